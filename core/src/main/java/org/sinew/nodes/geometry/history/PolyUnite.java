package org.sinew.nodes.geometry.history;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.Edges;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.MeshTopology;
import org.sinew.nodes.geometry.PolyFaces;
import org.sinew.nodes.geometry.mesh.PolygonList;

/** The {@code polyUnite} node type: several meshes, each through its matrix, as one. */
public final class PolyUnite {
    private static final Attribute MESHES =
            Attribute.data("inputPoly", "ip", "mesh").array();
    private static final Attribute MATRICES = Attribute.matrix("inputMat", "im").array();
    private static final Attribute OUTPUT =
            Attribute.data("output", "out", "mesh").output();

    public static final NodeType TYPE = NodeType.named("polyUnite")
            .attributes(MESHES, MATRICES, OUTPUT)
            .computes(Computation.of(OUTPUT).from(MESHES, MATRICES).by(PolyUnite::unite))
            .build();

    private final PolygonList united = new PolygonList(new Matrix4d(), true);
    private final Set<List<Integer>> hardEdges = new HashSet<>();
    private int firstVertex;
    private int firstUv;

    private PolyUnite() {}

    private static void unite(DataBlock data) {
        PolyUnite union = new PolyUnite();
        for (Plug input : data.plug(MESHES).elements()) {
            Geometry part = input.asData(Geometry.class);
            if (part != null && part.topology() instanceof MeshTopology) {
                union.add(part, data.plug(MATRICES).element(input.index()).asMatrix());
            }
        }
        data.setData(
                OUTPUT,
                union.united.withHardEdges(
                        (a, b) -> union.hardEdges.contains(List.of(a, b)) || union.hardEdges.contains(List.of(b, a))));
    }

    private void add(Geometry part, Matrix4dc matrix) {
        MeshTopology mesh = part.mesh();
        Vector3d point = new Vector3d();
        for (int vertex = 0; vertex < part.pointCount(); vertex++) {
            united.vertex(matrix.transformPosition(part.point(vertex, point)));
        }
        for (int row = 0; row < mesh.uvs().rows(); row++) {
            united.uv(mesh.uvs().get(row, 0), mesh.uvs().get(row, 1));
        }
        for (int face = 0; face < mesh.faceCount(); face++) {
            int[] corners = IntStream.range(mesh.faceStart(face), mesh.faceStart(face + 1))
                    .toArray();
            united.face(
                    Arrays.stream(corners)
                            .map(corner -> firstVertex + mesh.cornerVertex(corner))
                            .toArray(),
                    Arrays.stream(corners)
                            .map(mesh::cornerUv)
                            .map(row -> row < 0 ? PolyFaces.ABSENT : firstUv + row)
                            .toArray());
        }
        Edges edges = mesh.edges();
        IntStream.range(0, edges.count())
                .filter(edge -> !edges.isSmooth(edge))
                .forEach(
                        edge -> hardEdges.add(List.of(firstVertex + edges.start(edge), firstVertex + edges.end(edge))));
        firstVertex += part.pointCount();
        firstUv += mesh.uvs().rows();
    }
}
