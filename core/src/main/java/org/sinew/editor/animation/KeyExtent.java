package org.sinew.editor.animation;

import java.util.BitSet;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.Keys;
import org.sinew.scene.Units;

/** The least box around some keys, in frames and shown units. */
record KeyExtent(double first, double last, double low, double high) {
    static Optional<KeyExtent> of(Map<Curve, BitSet> keys, Units units) {
        DoubleSummaryStatistics times = new DoubleSummaryStatistics();
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        keys.forEach((curve, indices) -> {
            if (!indices.isEmpty()) {
                Keys all = curve.keys();
                DoubleSummaryStatistics own =
                        indices.stream().mapToDouble(all::value).summaryStatistics();
                times.accept(units.toShown(curve.inputKind(), all.time(indices.nextSetBit(0))));
                times.accept(units.toShown(curve.inputKind(), all.time(indices.length() - 1)));
                values.accept(units.toShown(curve.valueKind(), own.getMin()));
                values.accept(units.toShown(curve.valueKind(), own.getMax()));
            }
        });
        return times.getCount() == 0
                ? Optional.empty()
                : Optional.of(new KeyExtent(times.getMin(), times.getMax(), values.getMin(), values.getMax()));
    }

    static Map<Curve, BitSet> allKeysOf(Collection<Curve> curves) {
        Map<Curve, BitSet> keys = new LinkedHashMap<>();
        curves.forEach(curve ->
                keys.put(curve, KeyEdits.between(curve.keys(), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)));
        return keys;
    }
}
