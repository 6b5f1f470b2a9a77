package org.sinew.anim.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.RotateOrder;

/** The curves of the three axes of one rotation. */
public record RotationCurves(Plug rotation, List<Curve> axes) {
    /** Holds no value. In a quaternion mode the X curve computes all three angles into its component. */
    static final Attribute ANGLES =
            Attribute.number("sinewAngles", "sinewAngles").hidden().output();

    /** The rotation that a curve is one axis of, if all three have time curves. */
    public static @Nullable RotationCurves of(Curve curve) {
        for (Plug target : curve.targets()) {
            Plug rotation = Routes.channelOf(target).parent();
            RotationCurves found = rotation == null ? null : driving(rotation);
            if (found == null && target.parent() != null) {
                found = driving(target.parent());
            }
            if (found != null && found.axes.contains(curve)) {
                return found;
            }
        }
        return null;
    }

    /** The time curves of a compound of three angles, if each has one of its own. */
    static @Nullable RotationCurves driving(Plug rotation) {
        List<Curve> axes = new ArrayList<>();
        for (Plug axis : rotation.children()) {
            Plug driver = Routes.passedThrough(axis).driver();
            if (driver != null && driver.node().type().findAttribute(ANGLES.name()) == ANGLES) {
                axes.add(new Curve(driver.node()));
            }
        }
        return Set.copyOf(axes).size() == 3 && rotation.children().size() == 3
                ? new RotationCurves(rotation, axes)
                : null;
    }

    /** The same, if all three curves are in one quaternion mode. */
    public static @Nullable RotationCurves inQuaternionMode(Node node) {
        Curve curve = new Curve(node);
        RotationMode mode = curve.rotationMode();
        RotationCurves found = mode == RotationMode.EULER ? null : of(curve);
        return found != null && found.axes.stream().allMatch(axis -> axis.rotationMode() == mode) ? found : null;
    }

    static Runnable bindAngles(DataBlock data, DoubleSupplier time) {
        RotationCurves curves = inQuaternionMode(data.node());
        if (curves == null) {
            return () -> {};
        }
        RotationSignal signal = new RotationSignal(data, curves);
        double[] output = CurveComponent.of(data.node()).angles;
        Vector3d angles = new Vector3d();
        return () -> {
            signal.refresh();
            signal.anglesAt(time.getAsDouble(), angles);
            output[0] = angles.x;
            output[1] = angles.y;
            output[2] = angles.z;
        };
    }

    public RotateOrder order() {
        Plug order = orderPlug();
        return order == null ? RotateOrder.XYZ : RotateOrder.of(order.asInt());
    }

    Runnable bindAxis(DataBlock data, Plug output) {
        Node first = axes.get(0).node();
        data.dependOn(first.plug(ANGLES));
        return data.copying(CurveComponent.of(first).angles, axes.indexOf(new Curve(data.node())), output);
    }

    DoubleUnaryOperator samplerOf(Curve curve) {
        QuaternionTrack track = newTrack();
        int axis = axes.indexOf(curve);
        Vector3d angles = new Vector3d();
        return time -> track.anglesAt(time, angles).get(axis);
    }

    QuaternionTrack newTrack() {
        return new QuaternionTrack(
                axes.get(0).rotationMode(),
                order(),
                axes.get(0).keys(),
                axes.get(1).keys(),
                axes.get(2).keys());
    }

    @Nullable
    Plug orderPlug() {
        Plug order = rotation.node().findPlug("rotateOrder");
        return order != null && order.attribute().kind().isNumeric() ? order : null;
    }
}
