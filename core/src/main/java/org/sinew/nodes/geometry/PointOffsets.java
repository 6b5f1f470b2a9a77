package org.sinew.nodes.geometry;

import java.util.Arrays;
import org.sinew.graph.Attribute;
import org.sinew.graph.Table;

/** Tables of per-point offsets, as tweaks are stored. */
public final class PointOffsets {
    private PointOffsets() {}

    /** Declares a table of distances along X, Y and Z, given the long and short names of its three columns. */
    public static Attribute table(String name, String shortName, String... columnNames) {
        Attribute[] columns = new Attribute[3];
        Arrays.setAll(columns, i -> Attribute.distance(columnNames[2 * i], columnNames[2 * i + 1]));
        return Attribute.table(name, shortName, columns).typed("float3");
    }

    /** Adds each row to the point with its index. */
    public static void add(Table offsets, double[] points) {
        for (int row = 0; row < offsets.rows() && 3L * offsets.index(row) < points.length; row++) {
            for (int axis = 0; axis < 3; axis++) {
                points[3 * offsets.index(row) + axis] += offsets.get(row, axis);
            }
        }
    }

    /** Whether no point moves by more than the rounding noise that Maya leaves in tweaks. */
    public static boolean areNegligible(Table offsets) {
        for (int row = 0; row < offsets.rows(); row++) {
            if (Math.abs(offsets.get(row, 0)) + Math.abs(offsets.get(row, 1)) + Math.abs(offsets.get(row, 2)) > 1e-4) {
                return false;
            }
        }
        return true;
    }
}
