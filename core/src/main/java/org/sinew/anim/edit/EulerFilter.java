package org.sinew.anim.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.graph.ValueKind;
import org.sinew.math.RotateOrder;

/** Respells keyed rotations so that no curve jumps from one key to the next. Every keyed pose stays the same. */
public final class EulerFilter {
    private EulerFilter() {}

    /** Filters the angle curves among these between two times, with the other axes of their rotations. Returns how many. */
    public static int apply(Collection<Curve> curves, double start, double end) {
        Set<Curve> done = new HashSet<>();
        for (Curve curve : curves) {
            if (curve.isTimed() && curve.valueKind() == ValueKind.ANGLE && !done.contains(curve)) {
                RotationCurves rotation = RotationCurves.of(curve);
                List<Curve> axes = rotation == null ? List.of(curve) : rotation.axes();
                if (rotation != null && shareTimes(axes)) {
                    filter(rotation, start, end);
                } else {
                    axes.forEach(axis -> axis.setKeys(unwrapped(axis.keys(), start, end)));
                }
                done.addAll(axes);
            }
        }
        return done.size();
    }

    private static boolean shareTimes(List<Curve> axes) {
        int all = KeyTimes.of(axes).size();
        return axes.stream().allMatch(axis -> axis.keys().size() == all);
    }

    private static void filter(RotationCurves rotation, double start, double end) {
        List<List<Key>> axes =
                rotation.axes().stream().map(axis -> axis.keys().toList()).toList();
        IntFunction<Vector3d> anglesAt = i -> new Vector3d(
                axes.get(0).get(i).value(),
                axes.get(1).get(i).value(),
                axes.get(2).get(i).value());
        Keys times = rotation.axes().get(0).keys();
        int middle = rotation.order().axis(1);
        for (int i = Math.max(1, times.ceiling(start)); i <= times.floor(end); i++) {
            Vector3d previous = anglesAt.apply(i - 1);
            Vector3d straight = unwrap(anglesAt.apply(i), previous);
            Vector3d flipped = anglesAt.apply(i).add(Math.PI, Math.PI, Math.PI);
            unwrap(flipped.setComponent(middle, Math.PI - straight.get(middle)), previous);
            boolean flips = flipped.distance(previous) < straight.distance(previous) - 1e-9;
            for (int axis = 0; axis < 3; axis++) {
                Key key = axes.get(axis).get(i);
                double value = (flips ? flipped : straight).get(axis);
                axes.get(axis).set(i, KeyEdits.scaled(key, key.time(), value, 1, flips && axis == middle ? -1 : 1));
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            Curve curve = rotation.axes().get(axis);
            curve.setKeys(curve.keys().withKeys(axes.get(axis)));
        }
    }

    private static Vector3d unwrap(Vector3d angles, Vector3dc near) {
        return angles.set(
                RotateOrder.unwrap(angles.x, near.x()),
                RotateOrder.unwrap(angles.y, near.y()),
                RotateOrder.unwrap(angles.z, near.z()));
    }

    private static Keys unwrapped(Keys keys, double start, double end) {
        List<Key> list = keys.toList();
        for (int i = Math.max(1, keys.ceiling(start)); i <= keys.floor(end); i++) {
            list.set(
                    i,
                    list.get(i)
                            .at(
                                    keys.time(i),
                                    RotateOrder.unwrap(
                                            keys.value(i), list.get(i - 1).value())));
        }
        return keys.withKeys(list);
    }
}
