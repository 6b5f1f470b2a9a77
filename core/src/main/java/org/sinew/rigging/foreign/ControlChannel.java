package org.sinew.rigging.foreign;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.ik.IkHandle;
import org.sinew.scene.ChannelLimits;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/**
 * A number that an animator may key on a control, with its limits.
 *
 * @param unit the change that turns the control by a radian or moves it by a leg's length
 */
record ControlChannel(Plug plug, double unit, double least, double most) {
    /** Attributes that stand for angles go below zero; switches and weights do not. */
    private static boolean isDial(Attribute attribute) {
        return !attribute.isArray()
                && (attribute.kind() == ValueKind.ANGLE
                        || (attribute.kind() == ValueKind.NUMBER && attribute.min() < 0));
    }

    static List<ControlChannel> turns(Node control) {
        return axes(control, Transform.ROTATE, Transform.ROTATE_LIMITS, 1);
    }

    static List<ControlChannel> shifts(Node control, double legLength) {
        double scale = Math.cbrt(Math.abs(Placement.of(control).parentMatrix().determinant3x3()));
        return scale > 0
                ? axes(control, Transform.TRANSLATE, Transform.TRANSLATE_LIMITS, legLength / scale)
                : List.of();
    }

    /** The other attributes that may hold an angle, such as a knee's twist. */
    static List<ControlChannel> dials(Node control) {
        return Stream.concat(
                        control.dynamicAttributes().stream(),
                        control.isA(IkHandle.TYPE) ? Stream.of(IkHandle.TWIST) : Stream.empty())
                .filter(ControlChannel::isDial)
                .map(each -> new ControlChannel(
                        control.plug(each),
                        each.kind() == ValueKind.ANGLE ? 1 : Math.min(Math.toDegrees(1), (each.max() - each.min()) / 2),
                        each.min(),
                        each.max()))
                .filter(ControlChannel::isFree)
                .toList();
    }

    double value() {
        return plug.asDouble();
    }

    /** Sets the nearest value within the limits. */
    void set(double wanted) {
        double value = Math.max(least, Math.min(most, wanted));
        if (!Double.isFinite(value) || value == value()) {
            return;
        } else if (plug.driver() == null) {
            plug.store(value);
        } else {
            plug.set(value);
        }
    }

    /** Takes its own axis of a vector. */
    void set(Vector3dc wanted) {
        set(wanted.get(requireNonNull(plug.parent()).children().indexOf(plug)));
    }

    private boolean isFree() {
        return plug.isSettable() && plug.is(Plug.Switch.KEYABLE) && most > least;
    }

    private static List<ControlChannel> axes(Node control, Attribute vector, ChannelLimits limits, double unit) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> new ControlChannel(
                        control.plug(vector).child(axis),
                        unit,
                        limits.lower(control, axis),
                        limits.upper(control, axis)))
                .filter(ControlChannel::isFree)
                .toList();
    }
}
