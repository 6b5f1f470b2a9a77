package org.sinew.anim.curve;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.Signal;
import org.sinew.scene.Playable;

/** What a curve node keeps beside its plugs, and how a transform plays it. */
final class CurveComponent implements Playable {
    /** Where the X curve of a rotation in a quaternion mode leaves all three angles. */
    final double[] angles = new double[3];

    boolean stepped;

    private final Node node;

    CurveComponent(Node node) {
        this.node = node;
    }

    static CurveComponent of(Node curve) {
        return requireNonNull(curve.entity().getComponent(CurveComponent.class));
    }

    @Override
    public Plug output() {
        return new Curve(node).output();
    }

    @Override
    public @Nullable Signal bindNumber(DataBlock data) {
        CurveSignal signal = new CurveSignal(data.dependOn(node.plug(KeyTables.COMPILED)), stepped);
        return dependsOnTimeAlone() && rotation() == null ? signal : null;
    }

    @Override
    public @Nullable Rotation bindRotation(DataBlock data, Plug channel) {
        RotationCurves curves = rotation();
        if (curves == null || curves.rotation() != channel) {
            return null;
        }
        RotationSignal signal = new RotationSignal(data, curves);
        return curves.axes().stream().allMatch(axis -> of(axis.node()).dependsOnTimeAlone()) ? signal : null;
    }

    /** The rotation whose quaternion mode decides this curve's value, if any. */
    @Nullable
    RotationCurves rotation() {
        return stepped ? null : RotationCurves.inQuaternionMode(node);
    }

    boolean dependsOnTimeAlone() {
        return new Curve(node).isTimed() && node.incoming().isEmpty();
    }
}
