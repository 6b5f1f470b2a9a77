package org.sinew.graph;

import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/** A value that one pass of a cycle hands to the next. */
final class CutValue {
    private static final double[] NO_NUMBERS = {};

    private final Plug leaf;
    private final Cell cell;
    private double[] numbers = NO_NUMBERS;
    private double[] earlier = NO_NUMBERS;
    private @Nullable Object data;

    CutValue(Plug leaf, Cell cell) {
        this.leaf = leaf;
        this.cell = cell;
    }

    void returnToSaved() {
        cell.load(leaf.stored);
        double unused = change();
    }

    /** How far the value has moved since the last call; infinite where that cannot be told. */
    double change() {
        double[] spare = earlier;
        earlier = numbers;
        Object earlierData = data;
        data = null;
        if (cell.object instanceof Matrix4dc matrix) {
            numbers = matrix.get(sized(spare, 16));
        } else if (cell.object instanceof double[] generic) {
            numbers = copy(generic, spare);
        } else if (cell.object instanceof PointData geometry) {
            numbers = copy(geometry.points(), spare);
        } else {
            numbers = sized(spare, 1);
            numbers[0] = cell.number();
            data = cell.object;
        }
        // Other data may be changed in place, so the same object proves nothing.
        boolean sameData = data == null ? earlierData == null : data instanceof String && data.equals(earlierData);
        return sameData && numbers.length == earlier.length ? distance() : Double.POSITIVE_INFINITY;
    }

    private double distance() {
        double most = 0;
        for (int i = 0; i < numbers.length; i++) {
            most = Math.max(most, Math.abs(numbers[i] - earlier[i]));
        }
        return Double.isNaN(most) ? Double.POSITIVE_INFINITY : most;
    }

    private static double[] copy(double[] values, double[] spare) {
        double[] copy = sized(spare, values.length);
        System.arraycopy(values, 0, copy, 0, values.length);
        return copy;
    }

    private static double[] sized(double[] spare, int length) {
        return spare.length == length ? spare : new double[length];
    }
}
