package org.sinew.anim.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.anim.curve.RotationMixer;

/** Keys a pose that lies between the previous and the next key of each curve. */
public final class InBetween {
    private InBetween() {}

    /**
     * Returns how many curves had a key on both sides of the time.
     *
     * @param bias 0 for the previous pose and 1 for the next; beyond those it overshoots
     */
    public static int key(Collection<Curve> curves, double time, double bias, KeyStyle style) {
        Map<Curve, Double> values = new LinkedHashMap<>();
        for (Curve curve : curves) {
            RotationCurves rotation = RotationCurves.inQuaternionMode(curve.node());
            List<Curve> together = rotation == null ? List.of(curve) : rotation.axes();
            KeyTimes times = KeyTimes.of(together);
            double previous = times.previous(time).orElse(time);
            double next = times.next(time).orElse(time);
            if (previous < time - Keys.SAME_TIME && next > time + Keys.SAME_TIME) {
                Vector3d from = valuesAt(together, previous);
                Vector3d to = valuesAt(together, next);
                Vector3d mixed = from.lerp(to, bias, new Vector3d());
                if (rotation != null) {
                    new RotationMixer().between(rotation.order(), from, to, bias, mixed);
                }
                together.forEach(axis -> values.put(axis, mixed.get(together.indexOf(axis))));
            }
        }
        values.forEach((curve, value) -> {
            boolean discrete = curve.targets().stream()
                    .anyMatch(plug -> plug.attribute().kind().isDiscrete());
            curve.setKeys(style.key(curve.keys(), time, discrete ? Math.rint(value) : value, discrete));
        });
        return values.size();
    }

    private static Vector3d valuesAt(List<Curve> curves, double time) {
        Vector3d values = new Vector3d();
        for (int i = 0; i < curves.size(); i++) {
            values.setComponent(i, curves.get(i).keys().valueAt(time));
        }
        return values;
    }
}
