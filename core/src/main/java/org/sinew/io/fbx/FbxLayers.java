package org.sinew.io.fbx;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.anim.curve.Keys;
import org.sinew.io.asset.Allowance;
import org.sinew.io.asset.CurveFitter;
import org.sinew.io.asset.Curves;
import org.sinew.math.RotateOrder;

/** Merges what several animation layers do to one property. */
final class FbxLayers {
    private static final int ADDITIVE = 0;
    private static final int OVERRIDE = 1;

    /** One layer's curves for the property, and its weight in per cent. */
    record Entry(FbxObject layer, boolean base, Keys weight, List<Keys> curves) {}

    private FbxLayers() {}

    static List<Keys> merge(FbxTake.Property property, List<Entry> entries, Allowance allowance) {
        if (entries.size() == 1 && entries.get(0).base) {
            return entries.get(0).curves;
        }
        double[] breaks = Curves.keyTimes(
                entries.stream().flatMap(entry -> Stream.concat(Stream.of(entry.weight), entry.curves.stream())));
        Vector3dc rest =
                property.owner().vector(property.name(), property.name().equals(FbxTake.SCALING) ? 1 : 0);
        return CurveFitter.fit(
                breaks,
                CurveFitter.toArray(rest),
                (time, earlier) -> {
                    Vector3d value = new Vector3d(rest);
                    entries.forEach(entry -> apply(property, entry, time, value, new Vector3d(earlier)));
                    return CurveFitter.toArray(value);
                },
                allowance);
    }

    private static void apply(FbxTake.Property property, Entry entry, double time, Vector3d below, Vector3dc earlier) {
        Vector3d own = Curves.valueAt(entry.curves, time);
        int mode = (int) entry.layer.number("BlendMode", ADDITIVE);
        double weight = Math.max(0, Math.min(1, entry.weight.valueAt(time) / FbxMesh.PERCENT));
        double kept = mode == ADDITIVE ? 1 : 1 - weight;
        if (entry.base || mode == OVERRIDE) {
            below.set(own);
        } else if (property.name().equals(FbxTake.ROTATION) && entry.layer.number("RotationAccumulationMode", 0) == 0) {
            RotateOrder order = FbxTransform.rotateOrder(property.owner());
            Quaterniond lower = order.toQuaternion(below.mul(FbxTransform.RADIANS_PER_DEGREE), new Quaterniond());
            Quaterniond upper = order.toQuaternion(own.mul(FbxTransform.RADIANS_PER_DEGREE), new Quaterniond());
            Quaterniond both =
                    mode == ADDITIVE ? lower.mul(new Quaterniond().slerp(upper, weight)) : lower.slerp(upper, weight);
            order.toAnglesNear(both, earlier.mul(FbxTransform.RADIANS_PER_DEGREE, own), below)
                    .div(FbxTransform.RADIANS_PER_DEGREE);
        } else if (property.name().equals(FbxTake.SCALING) && entry.layer.number("ScaleAccumulationMode", 0) == 0) {
            for (int axis = 0; axis < 3; axis++) {
                below.setComponent(axis, power(below.get(axis), kept) * power(own.get(axis), weight));
            }
        } else {
            below.mul(kept).fma(weight, own);
        }
    }

    private static double power(double base, double exponent) {
        return exponent == 0 ? 1 : Math.copySign(Math.pow(Math.abs(base), exponent), base);
    }
}
