package org.sinew.manip;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apiguardian.api.API;
import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;
import org.sinew.view.Pointer;
import org.sinew.view.View;

/** Turns about one of three rings, about the line of sight, or freely like a trackball. */
@API(status = STABLE)
public final class RotateManip extends AxesManip {
    /** What the rings are aligned with. */
    public enum Mode {
        OBJECT,
        WORLD,
        /** Each ring changes one Euler angle and no other. */
        GIMBAL
    }

    /**
     * The turn of a drag so far, about a unit axis in the world.
     *
     * @param ring 0 to 2 for the X, Y and Z rings, and -1 for the outer ring and the trackball
     */
    public record Turn(int ring, Vector3dc axis, double angle) {
        public Quaterniond rotation() {
            return Rotations.about(axis, angle, new Quaterniond());
        }
    }

    private static final int OUTER_RING = 4;
    private static final double RADIUS = 78;
    private static final double OUTER_RADIUS = 94;

    private final ManipValue<Vector3dc> rotation = vector(0, 0, 0);
    private final ManipValue<Vector3dc> rotationCenter = vector(0, 0, 0);
    private final ManipValue<Mode> mode = value(Mode.OBJECT, plug -> Mode.values()[Math.floorMod(plug.asInt(), 3)]);
    private final List<BiConsumer<Turn, Edits>> listeners = new ArrayList<>();
    private @Nullable Node owner;

    /** Euler angles in the order X, Y, Z, that act in the {@link #space}. */
    public ManipValue<Vector3dc> rotation() {
        return rotation;
    }

    /** Where the manipulator is shown; it has no effect on the value. */
    public ManipValue<Vector3dc> rotationCenter() {
        return rotationCenter;
    }

    public ManipValue<Mode> mode() {
        return mode;
    }

    /** Shows a transform's rotation at its pivot, with its rotate order, orient and parent taken into account. */
    public void showRotationOf(Node transform) {
        owner = transform;
        rotationCenter.plugToManip(Placement.of(transform)::worldPivot);
        rotation.plugToManip(() -> transform.plug(Transform.ROTATE).asVector(new Vector3d()));
    }

    /** As {@link #showRotationOf}, and sets the transform's {@code rotate} when dragged. */
    public void connectTo(Node transform) {
        showRotationOf(transform);
        rotation.connect(transform.plug(Transform.ROTATE));
    }

    /** Calls back with the turn itself, for turning several things or points. */
    public void onTurn(BiConsumer<Turn, Edits> listener) {
        listeners.add(listener);
    }

    /** The axes of the three rings in the world. */
    public Matrix3d ringAxes() {
        return switch (mode.get()) {
            case WORLD -> new Matrix3d();
            case GIMBAL -> MotionAxes.gimbal(frame(), order(), rotation.get());
            case OBJECT ->
                owner == null
                        ? frame().rotate(order().toQuaternion(rotation.get(), new Quaterniond()))
                        : MotionAxes.object(owner);
        };
    }

    @Override
    protected void draw(Sketch sketch) {
        Vector3d center = toWorld(rotationCenter.get());
        if (!sketch.view().isInFront(center)) {
            return;
        }
        boolean[] enabled = enabledAxes(rotation);
        boolean free = any(enabled) && mode.get() != Mode.GIMBAL;
        Vector3d sight = sketch.view().directionTo(center);
        Vector3d u = Decomposition.perpendicular(sight, new Vector3d()).mul(sketch.pixels(RADIUS, center));
        Vector3d v = sight.cross(u, new Vector3d());
        sketch.guide(Sketch.NEUTRAL.withAlpha(0.22)).width(1).arc(center, u, v, 0, 2 * Math.PI);
        if (sketch.isHighlighted(FREE)) {
            sketch.sector(center, u, v, 0, 2 * Math.PI, 0.4);
        }
        Matrix3d axes = ringAxes();
        for (int axis = 0; axis < 3; axis++) {
            boolean whole = sketch.isDragging() && sketch.isHighlighted(FIRST_AXIS + axis);
            sketch.part(FIRST_AXIS + axis, Sketch.AXES.get(axis), enabled[axis]);
            drawRing(sketch, center, column(axes, axis), whole);
        }
        if (free) {
            sketch.part(OUTER_RING, Sketch.NEUTRAL.withAlpha(0.85)).width(1.75).ring(center, OUTER_RADIUS);
            sketch.backdrop(FREE, center, RADIUS);
        }
        sketch.guide(Sketch.NEUTRAL).knob(center, 4);
    }

    @Override
    Drag startDrag(int part, Pointer pointer) {
        Vector3d center = toWorld(rotationCenter.get());
        if (part == FREE) {
            return (moved, edits) -> apply(rolled(pointer, moved), edits);
        }
        int ring = part == OUTER_RING ? -1 : part - FIRST_AXIS;
        Vector3d axis = ring < 0 ? pointer.view().forward().negate(new Vector3d()) : column(ringAxes(), ring);
        double radius = (ring < 0 ? OUTER_RADIUS : RADIUS) * pointer.view().pixelSize(center);
        Turning turning = new Turning(pointer, center, axis, radius);
        return new Drag() {
            private double angle;

            @Override
            public void update(Pointer moved, Edits edits) {
                angle = stepped(turning.angle(moved));
                apply(new Turn(ring, axis, angle), edits);
            }

            @Override
            public void draw(Sketch sketch) {
                Vector3d u =
                        turning.grip().mul(sketch.pixels(ring < 0 ? OUTER_RADIUS : RADIUS, center), new Vector3d());
                Vector3d v = axis.cross(u, new Vector3d());
                sketch.guide(ring < 0 ? Sketch.NEUTRAL : Sketch.AXES.get(ring))
                        .sector(center, u, v, 0, angle, 0.3)
                        .polyline(List.of(
                                Sketch.onEllipse(center, u, v, 0), center, Sketch.onEllipse(center, u, v, angle)));
            }
        };
    }

    /** At rest only the half in front is drawn, and more of a ring as it comes to face the viewer. */
    private static void drawRing(Sketch sketch, Vector3dc center, Vector3dc axis, boolean whole) {
        Vector3d sight = sketch.view().directionTo(center);
        Vector3d front = new Vector3d(axis).mul(axis.dot(sight)).sub(sight);
        double tilt = front.length();
        Vector3d u = (tilt < 1e-6 ? Decomposition.perpendicular(axis, front) : front.div(tilt))
                .mul(sketch.pixels(RADIUS, center));
        double reach = whole ? Math.PI : Math.acos(Math.max(-1, -0.16 / tilt));
        sketch.arc(center, u, axis.cross(u, new Vector3d()), -reach, reach);
    }

    private Turn rolled(Pointer press, Pointer moved) {
        View view = press.view();
        Vector3d axis = view.up().mul(moved.x() - press.x(), new Vector3d()).fma(press.y() - moved.y(), view.right());
        double pixels = axis.length();
        return new Turn(-1, pixels == 0 ? view.up() : axis.div(pixels), stepped(pixels / RADIUS));
    }

    private void apply(Turn turn, Edits edits) {
        Vector3dc start = rotation.atPress();
        Matrix3d frame = frame();
        Vector3d angles = new Vector3d(start);
        if (mode.get() == Mode.GIMBAL && turn.ring >= 0) {
            angles.setComponent(turn.ring, start.get(turn.ring) + turn.angle * Math.signum(frame.determinant()));
        } else {
            Quaterniond before = order().toQuaternion(start, new Quaterniond());
            angles = EulerPath.follow(order(), start, turn.angle, share -> MotionAxes.seenFrom(
                            frame, Rotations.about(turn.axis, turn.angle * share, new Quaterniond()))
                    .mul(before));
        }
        listeners.forEach(listener -> listener.accept(turn, edits));
        rotation.drag(angles, edits);
    }

    private Matrix3d frame() {
        return owner == null ? MotionAxes.squared(space().get()) : MotionAxes.rotateSpace(owner);
    }

    private RotateOrder order() {
        return owner == null ? RotateOrder.XYZ : Placement.of(owner).rotateOrder();
    }
}
