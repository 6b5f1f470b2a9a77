package org.sinew.nodes.geometry.mesh;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Numbering;

/** Collects the vertices, UVs and faces of a generated mesh one by one. */
public final class PolygonList {
    private final DoubleStream.Builder positions = DoubleStream.builder();
    private final DoubleStream.Builder uvs = DoubleStream.builder();
    private final IntStream.Builder sizes = IntStream.builder();
    private final IntStream.Builder corners = IntStream.builder();
    private final IntStream.Builder cornerUvs = IntStream.builder();
    private final Vector3d placed = new Vector3d();
    private final Matrix4dc placement;
    private final boolean keepsUvs;
    private final List<int[]> edges = new ArrayList<>();
    private int vertexCount;
    private int uvCount;

    /** Vertices are put through the matrix. */
    public PolygonList(Matrix4dc placement, boolean keepsUvs) {
        this.keepsUvs = keepsUvs;
        this.placement = placement;
    }

    public int vertex(Vector3dc point) {
        return vertex(point.x(), point.y(), point.z());
    }

    public int vertex(double x, double y, double z) {
        placement.transformPosition(placed.set(x, y, z));
        positions.add(placed.x).add(placed.y).add(placed.z);
        return vertexCount++;
    }

    public int uv(double u, double v) {
        uvs.add(u).add(v);
        return uvCount++;
    }

    public void face(int[] vertices, int[] faceUvs) {
        sizes.add(vertices.length);
        for (int i = 0; i < vertices.length; i++) {
            corners.add(vertices[i]);
            cornerUvs.add(faceUvs[i]);
        }
    }

    /** Lists an edge. Each side of a face must be listed once. */
    public void edge(int start, int end) {
        edges.add(new int[] {start, end});
    }

    /** Ends the collecting. The test is given the two vertices of each edge. */
    public Geometry build(Numbering numbering, BiPredicate<Integer, Integer> hard) {
        EditableMesh mesh = EditableMesh.of(builder().build());
        List<MeshEdge> derived = List.copyOf(mesh.edges());
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        mesh.edges().clear();
        for (int[] ends : edges) {
            int number = mesh.addEdge(ends[0], ends[1], !hard.test(ends[0], ends[1]));
            numbers.put(List.of(ends[0], ends[1]), number);
            numbers.put(List.of(ends[1], ends[0]), number);
        }
        mesh.replaceCorners(corner -> corner.withEdge(requireNonNull(numbers.get(List.of(
                derived.get(corner.edge()).start(), derived.get(corner.edge()).end())))));
        mesh.setNumbering(numbering);
        return new EditedMesh(mesh).geometry();
    }

    /** Ends the collecting, for a mesh whose edges need no particular order. */
    MeshBuilder builder() {
        MeshBuilder builder = MeshBuilder.polygons(
                positions.build().toArray(),
                sizes.build().toArray(),
                corners.build().toArray());
        return keepsUvs ? builder.uvs(uvs.build().toArray(), cornerUvs.build().toArray()) : builder;
    }
}
