package org.sinew.nodes.geometry;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Table;

/**
 * The normals of a mesh. Corners share one where only smooth edges lie between them, and normals are numbered as the
 * faces first meet them. One that an artist or a file gave turns with the surface as the mesh deforms.
 */
public final class MeshNormals {
    /** Files mark a normal that was not given with a huge number. */
    private static final double NOT_GIVEN = 1e10;

    private final MeshTopology mesh;
    private final int[] ofCorners;
    private final Table given;
    private final int[] vertexOf;
    private final int count;

    /** The average normal around each vertex at rest; null if no normal is given. */
    private final float @Nullable [] restAverages;

    MeshNormals(MeshTopology mesh, PolyFaces.Corners meaning, Table stored) {
        this.mesh = mesh;
        boolean anyGiven = IntStream.range(0, stored.rows()).anyMatch(row -> stored.get(row, 0) < NOT_GIVEN);
        ofCorners = numberNormals(mesh, meaning, anyGiven ? stored.rows() : 0);
        count = countOf(ofCorners);
        given = anyGiven && stored.index(stored.rows() - 1) < count ? stored : Table.empty(3);
        vertexOf = new int[count];
        for (int corner = 0; corner < ofCorners.length; corner++) {
            vertexOf[ofCorners[corner]] = mesh.cornerVertex(corner);
        }
        restAverages = given.rows() == 0 ? null : averages(mesh.restPoints().toArray());
    }

    public int count() {
        return count;
    }

    boolean anyGiven() {
        return given.rows() > 0;
    }

    public int ofCorner(int corner) {
        return ofCorners[corner];
    }

    /** The unit normals (x, y, z each) of the mesh with these points. */
    public float[] compute(double[] points) {
        float[] normals = new float[3 * count];
        accumulate(points, this::ofCorner, normals);
        if (restAverages != null) {
            turnGiven(restAverages, averages(points), normals);
        }
        return normals;
    }

    /** Renumbers values below {@code limit} in the order of their first appearance. */
    public static int[] byFirstUse(int length, IntUnaryOperator values, int limit) {
        int[] numbers = new int[limit];
        int[] result = new int[length];
        int used = 0;
        for (int i = 0; i < length; i++) {
            int value = values.applyAsInt(i);
            if (numbers[value] == 0) {
                numbers[value] = ++used;
            }
            result[i] = numbers[value] - 1;
        }
        return result;
    }

    /** A vector across a face, twice as long as its area. */
    public static Vector3d faceNormal(MeshTopology mesh, int face, double[] points, Vector3d dest) {
        dest.zero();
        for (int corner = mesh.faceStart(face); corner < mesh.faceStart(face + 1); corner++) {
            int a = 3 * mesh.cornerVertex(corner);
            int b = 3 * mesh.cornerVertex(mesh.next(face, corner));
            dest.add(
                    (points[a + 1] - points[b + 1]) * (points[a + 2] + points[b + 2]),
                    (points[a + 2] - points[b + 2]) * (points[a] + points[b]),
                    (points[a] - points[b]) * (points[a + 1] + points[b + 1]));
        }
        return dest;
    }

    private static int[] numberNormals(MeshTopology mesh, PolyFaces.Corners meaning, int givenCount) {
        int corners = mesh.cornerCount();
        int[] byVertex = byFirstUse(corners, mesh::cornerVertex, mesh.pointCount());
        if (meaning == PolyFaces.Corners.VERTICES_OF_SMOOTH_EDGES || givenCount == countOf(byVertex)) {
            return byVertex;
        } else if (meaning == PolyFaces.Corners.VERTICES_OF_HARD_EDGES || givenCount == corners) {
            return IntStream.range(0, corners).toArray();
        }
        return byFans(mesh);
    }

    private static int[] byFans(MeshTopology mesh) {
        Edges edges = mesh.edges();
        int[] leaders = IntStream.range(0, mesh.cornerCount()).toArray();
        int[] atEdgeEnds = new int[2 * edges.count()];
        Arrays.fill(atEdgeEnds, -1);
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int corner = mesh.faceStart(face); corner < mesh.faceStart(face + 1); corner++) {
                int edge = edges.leaving(corner);
                for (int side = 0; side < 2 && edges.isSmooth(edge); side++) {
                    int each = side == 0 ? corner : mesh.next(face, corner);
                    int end = 2 * edge + (mesh.cornerVertex(each) == edges.start(edge) ? 0 : 1);
                    if (atEdgeEnds[end] >= 0) {
                        leaders[leaderOf(leaders, each)] = leaderOf(leaders, atEdgeEnds[end]);
                    }
                    atEdgeEnds[end] = each;
                }
            }
        }
        return byFirstUse(leaders.length, corner -> leaderOf(leaders, corner), leaders.length);
    }

    private static int leaderOf(int[] leaders, int corner) {
        int each = corner;
        while (leaders[each] != each) {
            leaders[each] = leaders[leaders[each]];
            each = leaders[each];
        }
        return each;
    }

    private static int countOf(int[] numbers) {
        return Arrays.stream(numbers).max().orElse(-1) + 1;
    }

    private float[] averages(double[] points) {
        float[] averages = new float[3 * mesh.pointCount()];
        accumulate(points, mesh::cornerVertex, averages);
        return averages;
    }

    private void accumulate(double[] points, IntUnaryOperator slotOfCorner, float[] sums) {
        Vector3d normal = new Vector3d();
        for (int face = 0; face < mesh.faceCount(); face++) {
            faceNormal(mesh, face, points, normal);
            for (int corner = mesh.faceStart(face); corner < mesh.faceStart(face + 1); corner++) {
                int at = 3 * slotOfCorner.applyAsInt(corner);
                sums[at] += (float) normal.x;
                sums[at + 1] += (float) normal.y;
                sums[at + 2] += (float) normal.z;
            }
        }
        for (int slot = 0; 3 * slot < sums.length; slot++) {
            putUnit(read(sums, slot, normal), sums, slot);
        }
    }

    private void turnGiven(float[] before, float[] after, float[] normals) {
        Vector3d from = new Vector3d();
        Vector3d to = new Vector3d();
        Vector3d normal = new Vector3d();
        Quaterniond turn = new Quaterniond();
        for (int row = 0; row < given.rows(); row++) {
            if (given.get(row, 0) < NOT_GIVEN) {
                int vertex = vertexOf[given.index(row)];
                normal.set(given.get(row, 0), given.get(row, 1), given.get(row, 2));
                if (!read(before, vertex, from).equals(read(after, vertex, to))) {
                    turn.rotationTo(from, to).transform(normal);
                }
                putUnit(normal, normals, given.index(row));
            }
        }
    }

    private static Vector3d read(float[] all, int slot, Vector3d dest) {
        return dest.set(all[3 * slot], all[3 * slot + 1], all[3 * slot + 2]);
    }

    private static void putUnit(Vector3d normal, float[] all, int slot) {
        double length = normal.length();
        boolean usable = length > 0 && Double.isFinite(length);
        all[3 * slot] = usable ? (float) (normal.x / length) : 0;
        all[3 * slot + 1] = usable ? (float) (normal.y / length) : 1;
        all[3 * slot + 2] = usable ? (float) (normal.z / length) : 0;
    }
}
