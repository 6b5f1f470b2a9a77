package org.sinew.io.fbx;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.Tangent;
import org.sinew.anim.curve.TangentType;

/** Works out the tangents of FBX keys, many of which store a rule instead of a slope. */
final class FbxTangents {
    private static final double PERCENT = 100;

    /** From this bias on, it also adds a slope of its own, which grows with the square. */
    private static final double FREE_BIAS = 500;

    private static final double FREE_BIAS_SLOPE = 40;

    private final List<FbxKey> keys;
    private final boolean weighted;

    private FbxTangents(List<FbxKey> keys) {
        this.keys = keys;
        weighted = keys.stream().anyMatch(FbxKey::isWeighted);
    }

    /** The keys must rise in time. */
    static Keys toKeys(List<FbxKey> keys) {
        FbxTangents tangents = new FbxTangents(keys);
        return Keys.of(IntStream.range(0, keys.size()).mapToObj(tangents::key).toList())
                .withWeighted(tangents.weighted);
    }

    private Key key(int index) {
        FbxKey key = keys.get(index);
        FbxKey before = keys.get(Math.max(0, index - 1));
        FbxKey after = keys.get(Math.min(keys.size() - 1, index + 1));
        Tangent out = key.isCubic()
                ? fixed(slope(index, true), key.weightOut() * (after.time() - key.time()))
                : Tangent.of(
                        !key.has(FbxKey.CONSTANT)
                                ? TangentType.LINEAR
                                : key.has(FbxKey.CONSTANT_NEXT) ? TangentType.STEPNEXT : TangentType.STEP);
        Tangent in = before.isCubic()
                ? fixed(slope(index, index == 0), before.nextWeightIn() * (key.time() - before.time()))
                : Tangent.of(before.has(FbxKey.CONSTANT) ? TangentType.FLAT : TangentType.LINEAR);
        boolean broken =
                key.isCubic() && before.isCubic() && Math.abs(in.slope() - out.slope()) > 1e-6 * Math.abs(out.slope());
        return new Key(key.time(), key.value(), in, out, broken);
    }

    private Tangent fixed(double slope, double handleSeconds) {
        double length = weighted && handleSeconds > 0 ? 3 * handleSeconds : weighted ? Keys.SAME_TIME : 1;
        return Tangent.fixed(length, slope * length);
    }

    private double slope(int index, boolean out) {
        FbxKey key = keys.get(index);
        FbxKey before = index == 0 ? null : keys.get(index - 1);
        FbxKey after = index + 1 == keys.size() ? null : keys.get(index + 1);
        boolean storesNext = before != null && before.isCubic() && !before.has(FbxKey.TCB);
        double stored = out
                ? key.data().x()
                : before != null && storesNext ? before.data().y() : 0;
        if (key.isCubic() && key.has(FbxKey.TCB)) {
            return tcb(key, before, after, out);
        } else if (!key.isCubic() || key.has(FbxKey.USER)) {
            return stored;
        }
        double bias = out ? stored : -stored;
        if (before != null && after != null) {
            return automatic(key, before, after, bias);
        }
        FbxKey only = before != null ? before : after;
        if (only == null
                || key.has(FbxKey.NO_OVERSHOOT)
                || (key.has(FbxKey.FLAT_BESIDE_EQUAL) && only.value() == key.value())) {
            return 0;
        }
        return key.slopeTo(only) + (key.has(FbxKey.TIME_INDEPENDENT) ? 0 : Math.copySign(freeSlope(bias), bias));
    }

    private static double automatic(FbxKey key, FbxKey before, FbxKey after, double bias) {
        double left = key.slopeTo(before);
        double right = key.slopeTo(after);
        double slope = before.slopeTo(after);
        if (key.has(FbxKey.FLAT_BESIDE_EQUAL) && (left == 0 || right == 0)) {
            return 0;
        } else if (!key.has(FbxKey.TIME_INDEPENDENT)) {
            double along = (key.time() - before.time()) / (after.time() - before.time());
            slope = (slope + left + (right - left) * along) / 2;
            double pull = (bias > 0 ? right : left) - slope;
            slope += pull * Math.abs(bias) / PERCENT
                    + Math.copySign(freeSlope(bias), Math.abs(pull) > 1e-5 ? pull : bias);
        }
        if (!key.has(FbxKey.NO_OVERSHOOT)) {
            return slope;
        }
        double sign = slope < 0 ? -1 : 1;
        double steepest = Math.min(
                sign * left / (before.isCubic() ? before.nextWeightIn() : FbxKey.THIRD),
                sign * right / key.weightOut());
        return steepest > 0 ? sign * Math.min(Math.abs(slope), steepest) : 0;
    }

    private static double freeSlope(double bias) {
        double excess = Math.max(0, Math.abs(bias) - FREE_BIAS) / PERCENT;
        return FREE_BIAS_SLOPE * excess * excess;
    }

    /** Kochanek and Bartels' rule. */
    private static double tcb(FbxKey key, @Nullable FbxKey before, @Nullable FbxKey after, boolean out) {
        double continuity = out ? key.data().y() : -key.data().y();
        double bias = key.data().z();
        double left = before == null ? 0 : (1 + bias) * (1 + continuity) * key.slopeTo(before);
        double right = after == null ? 0 : (1 - bias) * (1 - continuity) * key.slopeTo(after);
        return (1 - key.data().x()) * (left + right) / (before == null || after == null ? 1 : 2);
    }
}
