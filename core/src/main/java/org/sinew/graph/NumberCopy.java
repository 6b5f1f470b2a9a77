package org.sinew.graph;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A connection between plain numbers that lie side by side at both ends. */
record NumberCopy(double[] from, int fromOffset, double[] to, int toOffset, int count) implements Fusible {
    @Override
    public void run() {
        System.arraycopy(from, fromOffset, to, toOffset, count);
    }

    /** This copy and the next as one; null unless that goes on where this ends. */
    @Nullable
    NumberCopy joinedWith(NumberCopy next) {
        boolean follows = next.from == from
                && next.to == to
                && next.fromOffset == fromOffset + count
                && next.toOffset == toOffset + count;
        return follows ? new NumberCopy(from, fromOffset, to, toOffset, count + next.count) : null;
    }

    @Override
    public Fused fuse(List<Runnable> works) {
        List<NumberCopy> copies = works.stream()
                .map(NumberCopy.class::cast)
                .flatMap(NumberCopy::singles)
                .toList();
        double[][] sources = copies.stream().map(NumberCopy::from).toArray(double[][]::new);
        double[][] targets = copies.stream().map(NumberCopy::to).toArray(double[][]::new);
        int[] sourceOffsets = copies.stream().mapToInt(NumberCopy::fromOffset).toArray();
        int[] targetOffsets = copies.stream().mapToInt(NumberCopy::toOffset).toArray();
        return () -> {
            for (int i = 0; i < sources.length; i++) {
                targets[i][targetOffsets[i]] = sources[i][sourceOffsets[i]];
            }
        };
    }

    private Stream<NumberCopy> singles() {
        return IntStream.range(0, count).mapToObj(i -> new NumberCopy(from, fromOffset + i, to, toOffset + i, 1));
    }
}
