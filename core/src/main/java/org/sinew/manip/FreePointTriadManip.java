package org.sinew.manip;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;
import org.sinew.view.Pointer;

/** Moves a point along an axis, in a plane, or across the screen. */
@API(status = STABLE)
public final class FreePointTriadManip extends AxesManip {
    private static final double CENTER_RADIUS = 10;

    private final ManipValue<Vector3dc> point = vector(0, 0, 0);
    private final ManipValue<Matrix3dc> axes = value(new Matrix3d(), plug -> MotionAxes.along(plug.asMatrix()));
    private final ManipValue<Double> grid = number(0);

    public ManipValue<Vector3dc> point() {
        return point;
    }

    /** The directions of the arrows in the world, as columns of length 1. At first those of the world. */
    public ManipValue<Matrix3dc> axes() {
        return axes;
    }

    /** The spacing of a grid in the world that the point lands on; 0 for none. */
    public ManipValue<Double> grid() {
        return grid;
    }

    /** Moves a transform: shows at its pivot, and sets its {@code translate}. */
    public void connectTo(Node transform) {
        Placement placement = Placement.of(transform);
        point.plugToManip(placement::worldPivot).manipToPlug(transform.plug(Transform.TRANSLATE), pivot -> {
            Vector3d translate = placement.translateFor(pivot);
            return new double[] {translate.x, translate.y, translate.z};
        });
    }

    @Override
    protected void draw(Sketch sketch) {
        Vector3d center = toWorld(point.get());
        if (!sketch.view().isInFront(center)) {
            return;
        }
        boolean[] enabled = enabledAxes(point);
        PlaneHandles.draw(sketch, center, axes.get(), enabled);
        for (int axis : backToFront(axes.get(), sketch.view().directionTo(center))) {
            Vector3d pixel = column(axes.get(), axis).mul(sketch.pixels(1, center));
            sketch.part(FIRST_AXIS + axis, Sketch.AXES.get(axis), enabled[axis])
                    .arrow(new Vector3d(center).fma(CENTER_RADIUS + 6, pixel), new Vector3d(center).fma(LENGTH, pixel));
        }
        sketch.part(FREE, Sketch.NEUTRAL, any(enabled))
                .width(1.75)
                .ring(center, CENTER_RADIUS)
                .knob(center, 4);
    }

    @Override
    Drag startDrag(int part, Pointer pointer) {
        Vector3dc start = toWorld(point.get());
        Matrix3dc frame = axes.get();
        Slide slide = part == FREE
                ? Slide.onScreen(pointer, start)
                : part < PlaneHandles.FIRST
                        ? Slide.alongLine(pointer, start, column(frame, part - FIRST_AXIS))
                        : PlaneHandles.slide(part, pointer, start, frame);

        return new Drag() {
            @Override
            public void update(Pointer moved, Edits edits) {
                point.drag(
                        directionFromWorld(snapped(slide.offset(moved), part, start, frame))
                                .add(point.atPress()),
                        edits);
            }

            @Override
            public void draw(Sketch sketch) {
                for (int axis = 0; part != FREE && axis < 3; axis++) {
                    if (PlaneHandles.affects(part, axis)) {
                        Vector3d reach = column(frame, axis).mul(sketch.pixels(1500, start));
                        sketch.guide(Sketch.AXES.get(axis).withAlpha(0.55))
                                .line(start.sub(reach, new Vector3d()), reach.add(start));
                    }
                }
                sketch.guide(Sketch.NEUTRAL.withAlpha(0.7)).knob(start, 5);
            }
        };
    }

    private Vector3d snapped(Vector3d offset, int part, Vector3dc start, Matrix3dc frame) {
        Matrix3d toAxes = frame.invert(new Matrix3d());
        Vector3d from = toAxes.transform(start, new Vector3d());
        toAxes.transform(offset);
        for (int axis = 0; axis < 3; axis++) {
            double change = grid.get() > 0
                    ? snap(from.get(axis) + offset.get(axis), grid.get()) - from.get(axis)
                    : stepped(offset.get(axis));
            offset.setComponent(axis, PlaneHandles.affects(part, axis) ? change : 0);
        }
        return frame.transform(offset);
    }
}
