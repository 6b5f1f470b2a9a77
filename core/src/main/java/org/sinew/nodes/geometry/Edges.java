package org.sinew.nodes.geometry;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.sinew.graph.Table;

/** The edges of a mesh, and which of them leaves each corner of each face. */
public final class Edges {
    /** Start vertex, end vertex and 1 if smooth, as a mesh's {@code edge} attribute has them. */
    private final Table table;

    /** An edge's number, or its complement where the face runs along it backwards. */
    private final int[] ofCorners;

    Edges(Table table, int[] ofCorners) {
        this.table = table;
        this.ofCorners = ofCorners;
    }

    /** Finds the edges of faces. They are numbered as the faces first meet them. */
    static Edges derive(int vertexCount, int[] faceStarts, int[] corners, boolean smooth) {
        int[] latest = new int[vertexCount];
        Arrays.fill(latest, -1);
        int[] earlier = new int[corners.length];
        int[] starts = new int[corners.length];
        int[] ends = new int[corners.length];
        int[] ofCorners = new int[corners.length];
        int count = 0;
        for (int face = 0; face + 1 < faceStarts.length; face++) {
            for (int corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
                int from = corners[corner];
                int to = corners[corner + 1 < faceStarts[face + 1] ? corner + 1 : faceStarts[face]];
                int edge = latest[Math.min(from, to)];
                while (edge >= 0 && starts[edge] + ends[edge] != from + to) {
                    edge = earlier[edge];
                }
                if (edge < 0) {
                    edge = count++;
                    starts[edge] = from;
                    ends[edge] = to;
                    earlier[edge] = latest[Math.min(from, to)];
                    latest[Math.min(from, to)] = edge;
                }
                ofCorners[corner] = starts[edge] == from ? edge : ~edge;
            }
        }
        double[] rows = new double[3 * count];
        Arrays.setAll(rows, i -> i % 3 == 0 ? starts[i / 3] : i % 3 == 1 ? ends[i / 3] : smooth ? 1 : 0);
        return new Edges(Table.wrap(3, rows), ofCorners);
    }

    public int count() {
        return table.rows();
    }

    public int start(int edge) {
        return (int) table.get(edge, 0);
    }

    public int end(int edge) {
        return (int) table.get(edge, 1);
    }

    public boolean isSmooth(int edge) {
        return table.get(edge, 2) != 0;
    }

    /** The edge from a corner to the next one of its face. */
    public int leaving(int corner) {
        return ofCorners[corner] < 0 ? ~ofCorners[corner] : ofCorners[corner];
    }

    public Table table() {
        return table;
    }

    int[] ofCorners() {
        return ofCorners;
    }

    /** The same edges, of which those that pass the test are smooth. */
    public Edges smoothWhere(IntPredicate smooth) {
        double[] rows = table.toArray();
        for (int edge = 0; edge < count(); edge++) {
            rows[3 * edge + 2] = smooth.test(edge) ? 1 : 0;
        }
        return new Edges(Table.wrap(3, rows), ofCorners);
    }
}
