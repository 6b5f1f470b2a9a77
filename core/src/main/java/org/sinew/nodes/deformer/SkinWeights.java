package org.sinew.nodes.deformer;

import java.util.Arrays;
import java.util.BitSet;
import org.sinew.base.SinewException;

/**
 * How much each influence moves each point: immutable, sparse and flat. An influence goes by its index in the skin
 * cluster's {@code matrix} array. The <em>entries</em> of a point run from {@code start(point)} to {@code start(point + 1)}.
 */
public final class SkinWeights {
    public static final SkinWeights NONE = new SkinWeights(new int[1], new int[0], new double[0]);

    final int[] starts;
    final int[] influences;
    final double[] weights;
    private final int influenceLimit;

    /** Takes the arrays over. {@code starts} has each point's first entry, and last the number of entries. */
    public SkinWeights(int[] starts, int[] influences, double[] weights) {
        int highest = -1;
        for (int influence : influences) {
            if (influence < 0) {
                throw SinewException.invalid("A skin weight names the influence " + influence + ".");
            }
            highest = Math.max(highest, influence);
        }
        if (influences.length != weights.length || starts[starts.length - 1] != weights.length) {
            throw SinewException.invalid("Skin weights and their influences differ in number.");
        }
        this.starts = starts;
        this.influences = influences;
        this.weights = weights;
        influenceLimit = highest + 1;
    }

    /** From the same number of entries for each point. Zeros are dropped, and an influence named twice is summed. */
    public static SkinWeights fixed(int perPoint, int[] influences, double[] weights) {
        int[] starts = new int[influences.length / perPoint + 1];
        int[] keptInfluences = new int[influences.length];
        double[] kept = new double[influences.length];
        int count = 0;
        for (int point = 0; point + 1 < starts.length; point++) {
            for (int entry = point * perPoint; entry < (point + 1) * perPoint; entry++) {
                if (weights[entry] != 0) {
                    int at = starts[point];
                    while (at < count && keptInfluences[at] != influences[entry]) {
                        at++;
                    }
                    keptInfluences[at] = influences[entry];
                    kept[at] += weights[entry];
                    count = Math.max(count, at + 1);
                }
            }
            starts[point + 1] = count;
        }
        return new SkinWeights(starts, Arrays.copyOf(keptInfluences, count), Arrays.copyOf(kept, count));
    }

    public int pointCount() {
        return starts.length - 1;
    }

    /** A point's first entry. Points beyond {@link #pointCount} have none. */
    public int start(int point) {
        return starts[Math.min(point, pointCount())];
    }

    public int influence(int entry) {
        return influences[entry];
    }

    public double weight(int entry) {
        return weights[entry];
    }

    /** One more than the highest influence. */
    public int influenceLimit() {
        return influenceLimit;
    }

    public BitSet usedInfluences() {
        BitSet used = new BitSet();
        for (int influence : influences) {
            used.set(influence);
        }
        return used;
    }

    /** The same weights without some influences. A point that loses any has its others scaled to sum to 1. */
    SkinWeights without(BitSet dropped) {
        Builder builder = new Builder();
        for (int point = 0; point < pointCount(); point++) {
            double sum = 0;
            boolean loses = false;
            for (int entry = starts[point]; entry < starts[point + 1]; entry++) {
                loses |= dropped.get(influences[entry]);
                sum += dropped.get(influences[entry]) ? 0 : weights[entry];
            }
            for (int entry = starts[point]; entry < starts[point + 1]; entry++) {
                if (!dropped.get(influences[entry])) {
                    builder.set(point, influences[entry], loses && sum != 0 ? weights[entry] / sum : weights[entry]);
                }
            }
        }
        return builder.build();
    }

    public double weightOf(int point, int influence) {
        for (int entry = start(point); entry < start(point + 1); entry++) {
            if (influences[entry] == influence) {
                return weights[entry];
            }
        }
        return 0;
    }

    /** The same weights, scaled so that each point's sum to 1. */
    public SkinWeights normalized() {
        double[] scaled = weights.clone();
        for (int point = 0; point < pointCount(); point++) {
            double sum = 0;
            for (int entry = starts[point]; entry < starts[point + 1]; entry++) {
                sum += weights[entry];
            }
            for (int entry = starts[point]; sum != 0 && entry < starts[point + 1]; entry++) {
                scaled[entry] /= sum;
            }
        }
        return new SkinWeights(starts, influences, scaled);
    }

    public Builder toBuilder() {
        Builder builder = new Builder();
        for (int point = 0; point < pointCount(); point++) {
            for (int entry = starts[point]; entry < starts[point + 1]; entry++) {
                builder.set(point, influences[entry], weights[entry]);
            }
        }
        return builder;
    }

    /** Collects weights in any order. The last one given for a point and influence counts, and zeros are dropped. */
    public static final class Builder {
        /** Bounds what a mistyped index can make us allocate. */
        private static final int MAX_POINTS = 50_000_000;

        private static final int MAX_INFLUENCES = 1_000_000;

        private int[] points = new int[16];
        private int[] influences = new int[16];
        private double[] weights = new double[16];
        private int count;
        private int pointCount;

        public Builder set(int point, int influence, double weight) {
            if (point < 0 || point >= MAX_POINTS || influence < 0 || influence >= MAX_INFLUENCES) {
                throw SinewException.invalid(
                        "There is no skin weight for point " + point + " and influence " + influence + ".");
            }
            if (count == points.length) {
                points = Arrays.copyOf(points, 2 * count);
                influences = Arrays.copyOf(influences, 2 * count);
                weights = Arrays.copyOf(weights, 2 * count);
            }
            points[count] = point;
            influences[count] = influence;
            weights[count++] = weight;
            pointCount = Math.max(pointCount, point + 1);
            return this;
        }

        public SkinWeights build() {
            int[] ends = new int[pointCount + 1];
            int[] order = sortByPoint(ends);
            int[] starts = new int[pointCount + 1];
            int[] kept = new int[count];
            int[] seenAt = new int[Arrays.stream(influences).max().orElse(0) + 1];
            int size = 0;
            for (int point = 0; point < pointCount; point++) {
                int first = point == 0 ? 0 : ends[point - 1];
                for (int i = first; i < ends[point]; i++) {
                    seenAt[influences[order[i]]] = i;
                }
                for (int i = first; i < ends[point]; i++) {
                    if (seenAt[influences[order[i]]] == i && weights[order[i]] != 0) {
                        kept[size++] = order[i];
                    }
                }
                starts[point + 1] = size;
            }
            return new SkinWeights(
                    starts,
                    Arrays.stream(kept, 0, size).map(i -> influences[i]).toArray(),
                    Arrays.stream(kept, 0, size).mapToDouble(i -> weights[i]).toArray());
        }

        /** A stable counting sort, which leaves in {@code ends} where each point's entries end. */
        private int[] sortByPoint(int[] ends) {
            for (int i = 0; i < count; i++) {
                ends[points[i] + 1]++;
            }
            for (int point = 0; point < pointCount; point++) {
                ends[point + 1] += ends[point];
            }
            int[] order = new int[count];
            for (int i = 0; i < count; i++) {
                order[ends[points[i]]++] = i;
            }
            return order;
        }
    }
}
