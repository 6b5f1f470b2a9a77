package org.sinew.nodes.deformer;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The weights of some neighbouring points as one column for each influence. Where the points share their influences,
 * as in a fine mesh, Java turns the loops over such columns into vector instructions.
 */
final class WeightBlock {
    static final int SIZE = 512;
    /** Columns repay up to this many cells for each weight that is not zero. */
    private static final double MOST_CELLS_PER_WEIGHT = 1.5;

    private final int first;
    private final int[] influences;
    private final double[][] columns;

    /** Room for the coordinates of one block's points, axis by axis, before and after. */
    record Scratch(double[][] before, double[][] after) {
        Scratch() {
            this(new double[3][SIZE], new double[3][SIZE]);
        }
    }

    private WeightBlock(SkinWeights weights, int first, int[] influences) {
        this.first = first;
        this.influences = influences;
        columns = new double[influences.length][SIZE];
        for (int point = 0; point < SIZE; point++) {
            for (int entry = weights.start(first + point); entry < weights.start(first + point + 1); entry++) {
                columns[Arrays.binarySearch(influences, weights.influence(entry))][point] += weights.weight(entry);
            }
        }
    }

    /** The block from a point on; null if its points have too little in common, or one of them has no weights. */
    static @Nullable WeightBlock from(SkinWeights weights, int first) {
        for (int point = first; point < first + SIZE; point++) {
            if (weights.start(point) == weights.start(point + 1)) {
                return null;
            }
        }
        BitSet used = new BitSet();
        int end = weights.start(first + SIZE);
        for (int entry = weights.start(first); entry < end; entry++) {
            used.set(weights.influence(entry));
        }
        boolean repays = used.cardinality() * SIZE <= MOST_CELLS_PER_WEIGHT * (end - weights.start(first));
        return repays ? new WeightBlock(weights, first, used.stream().toArray()) : null;
    }

    /** Skins the block's points by a palette that is laid out as {@link Skinning#STRIDE} says. */
    void blend(double[] palette, double[] input, double[] output, Scratch scratch) {
        split(input, scratch.before[0], scratch.before[1], scratch.before[2]);
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(scratch.after[axis], 0);
            for (int i = 0; i < influences.length; i++) {
                addRow(
                        palette,
                        Skinning.STRIDE * influences[i] + 4 * axis,
                        columns[i],
                        scratch.before,
                        scratch.after[axis]);
            }
        }
        join(scratch.after[0], scratch.after[1], scratch.after[2], output);
    }

    private void split(double[] points, double[] x, double[] y, double[] z) {
        for (int i = 0, at = 3 * first; i < SIZE; i++, at += 3) {
            x[i] = points[at];
            y[i] = points[at + 1];
            z[i] = points[at + 2];
        }
    }

    private void join(double[] x, double[] y, double[] z, double[] points) {
        for (int i = 0, at = 3 * first; i < SIZE; i++, at += 3) {
            points[at] = x[i];
            points[at + 1] = y[i];
            points[at + 2] = z[i];
        }
    }

    /** One row at a time: a loop over all three is too long for Java to vectorise. */
    private static void addRow(double[] palette, int at, double[] weights, double[][] points, double[] sums) {
        double[] x = points[0];
        double[] y = points[1];
        double[] z = points[2];
        double a = palette[at];
        double b = palette[at + 1];
        double c = palette[at + 2];
        double d = palette[at + 3];
        for (int i = 0; i < weights.length; i++) {
            sums[i] += weights[i] * (a * x[i] + b * y[i] + c * z[i] + d);
        }
    }
}
