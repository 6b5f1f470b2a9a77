package org.sinew.nodes.geometry.mesh;

import java.util.function.BiPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.nodes.geometry.Edges;
import org.sinew.nodes.geometry.Geometry;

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

    /** Ends the collecting. The test is given the two vertices of each edge. */
    public Geometry withHardEdges(BiPredicate<Integer, Integer> hard) {
        Geometry smooth = builder().build();
        Edges edges = smooth.mesh().edges();
        return new Geometry(
                smooth.mesh().withEdges(edges.smoothWhere(edge -> !hard.test(edges.start(edge), edges.end(edge)))),
                smooth.points());
    }

    /** Ends the collecting. */
    public MeshBuilder builder() {
        MeshBuilder builder = MeshBuilder.polygons(
                positions.build().toArray(),
                sizes.build().toArray(),
                corners.build().toArray());
        return keepsUvs ? builder.uvs(uvs.build().toArray(), cornerUvs.build().toArray()) : builder;
    }
}
