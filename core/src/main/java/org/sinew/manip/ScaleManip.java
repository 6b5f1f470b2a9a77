package org.sinew.manip;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.view.Pointer;

/** Scales along an axis, in a plane, or evenly. */
@API(status = STABLE)
public final class ScaleManip extends AxesManip {
    private static final double REACH = LENGTH - 10;

    /** A drag of the centre by this many pixels doubles the size. */
    private static final double DOUBLING = 110;

    private final ManipValue<Vector3dc> scale = vector(1, 1, 1);
    private final ManipValue<Vector3dc> scaleCenter = vector(0, 0, 0);
    private final Vector3d factors = new Vector3d(1);

    /** The absolute scale, at first 1, 1, 1. Its axes are those of the {@link #space}. */
    public ManipValue<Vector3dc> scale() {
        return scale;
    }

    /** Where the manipulator is shown; it has no effect on the value. */
    public ManipValue<Vector3dc> scaleCenter() {
        return scaleCenter;
    }

    @Override
    protected void draw(Sketch sketch) {
        Vector3d center = toWorld(scaleCenter.get());
        if (!sketch.view().isInFront(center)) {
            return;
        }
        Matrix3d axes = MotionAxes.along(space().get());
        boolean[] enabled = enabledAxes(scale);
        PlaneHandles.draw(sketch, center, axes, enabled);
        for (int axis : backToFront(axes, sketch.view().directionTo(center))) {
            Vector3d pixel = column(axes, axis).mul(sketch.pixels(1, center));
            Vector3d end = new Vector3d(center).fma(REACH * (sketch.isDragging() ? factors.get(axis) : 1), pixel);
            sketch.part(FIRST_AXIS + axis, Sketch.AXES.get(axis), enabled[axis])
                    .line(new Vector3d(center).fma(16, pixel), end)
                    .cube(end, axes, 12);
        }
        sketch.part(FREE, Sketch.NEUTRAL, any(enabled)).knob(center, 6).cube(center, axes, 13);
    }

    @Override
    Drag startDrag(int part, Pointer pointer) {
        ToDoubleFunction<Pointer> factor = factor(part, pointer);
        factors.set(1);
        return (moved, edits) -> {
            double stepped = 1 + stepped(factor.applyAsDouble(moved) - 1);
            Vector3d result = new Vector3d(scale.atPress());
            for (int axis = 0; axis < 3; axis++) {
                if (PlaneHandles.affects(part, axis)) {
                    factors.setComponent(axis, stepped);
                    // No factor brings a flattened axis back.
                    result.setComponent(axis, result.get(axis) == 0 ? stepped - 1 : result.get(axis) * stepped);
                }
            }
            scale.drag(result, edits);
        };
    }

    private ToDoubleFunction<Pointer> factor(int part, Pointer press) {
        if (part == FREE) {
            return moved -> Math.pow(2, (moved.x() - press.x() + moved.y() - press.y()) / DOUBLING);
        }
        Vector3d center = toWorld(scaleCenter.get());
        Matrix3d axes = MotionAxes.along(space().get());
        Vector3d direction = part < PlaneHandles.FIRST
                ? column(axes, part - FIRST_AXIS)
                : column(axes, part - PlaneHandles.FIRST + 1)
                        .add(column(axes, part - PlaneHandles.FIRST + 2))
                        .normalize();
        Slide slide = Slide.alongLine(press, center, direction);
        double reach = REACH * press.view().pixelSize(center);
        return moved -> 1 + slide.offset(moved).dot(direction) / reach;
    }
}
