package org.sinew.rigging.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.math.Rotations;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.rigging.body.BodyGirth;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** Draws controls just outside the body, coloured by side. Outlines are given in the world. */
final class ControlShapes {
    /** Maya's colour indices. */
    private static final int BLUE = 18;

    private static final int RED = 13;
    private static final int YELLOW = 17;
    private static final int RING_POINTS = 8;
    /** A cubic passes inside its control points, by this factor on a ring of eight. */
    private static final double RING_OVERSHOOT = 1.108;

    private final Scene scene;
    private final RigPlan plan;
    private final BodyGirth girth;

    ControlShapes(Scene scene, RigPlan plan) {
        this.scene = scene;
        this.plan = plan;
        girth = plan.girth;
    }

    void drawRoot(Node control) {
        Matrix4d frame = new Matrix4d().translation(plan.stance.floor()).rotate(plan.stance.axes());
        List<Node> feet = plan.limbs.stream()
                .filter(RigPlan.LimbPlan::isLeg)
                .flatMap(leg -> SkeletonJoints.below(leg.end()).stream())
                .toList();
        List<Node> standing = feet.isEmpty() ? plan.joints : feet;
        double radius = Math.max(
                1.7
                        * girth.radius(
                                List.of(plan.hips),
                                plan.rest.position(plan.hips),
                                plan.stance.up(),
                                0.353 * plan.size()),
                1.25 * girth.radius(standing, plan.stance.floor(), plan.stance.up(), 0));
        ring(
                control,
                frame.translate(0, girth.extent(standing, frame).min().y(), 0).scale(radius),
                0);
    }

    void drawFk(Node control, Node joint) {
        RigPlan.Label label = plan.labels.get(joint);
        Vector3d position = plan.rest.position(joint);
        if (joint != plan.hips && Hierarchy.contains(joint, plan.hips)) {
            // Root bones lie in one place, so each gets a square smaller than the one above it.
            double size =
                    0.3 * plan.size() / Math.sqrt(SkeletonJoints.lineTo(joint).size());
            stroke(
                    control,
                    new Matrix4d()
                            .translation(position)
                            .rotate(plan.stance.axes())
                            .scale(size),
                    "xzXZx",
                    0);
            return;
        }
        Vector3d bone = plan.bone(joint);
        Vector3dc given = label == null ? null : label.axis();
        Vector3dc axis = given != null ? given : bone.normalize(new Vector3d());
        double least = label != null
                ? label.leastRadius() * plan.size()
                : Math.max(0.02 * plan.size(), Math.min(0.25 * bone.length(), 0.06 * plan.size()));
        Matrix4d frame = frameAbout(position, axis);
        int side = label != null ? label.side() : plan.sideOf(joint);
        List<Node> carried = List.of(joint);
        if (joint == plan.hips) {
            ring(control, frame.scale(1.25 * girth.radius(carried, position, axis, least)), side);
            return;
        }
        // Halfway along what the joint carries, so that joints in one place still get rings of their own.
        Bounds extent = girth.extent(carried, frame);
        extent.add(0, SkeletonJoints.children(joint).isEmpty() ? 0 : bone.dot(axis), 0);
        // A humanoid's head ring sits as a crown does, clear of the face.
        double height =
                joint == plan.head && given != null ? 0.85 * extent.max().y() : extent.center().y;
        ring(control, frame.translate(0, height, 0).scale(girth.radius(carried, position, axis, least)), side);
    }

    void drawWrist(Node control, RigPlan.LimbPlan arm) {
        Vector3d wrist = plan.rest.position(arm.end());
        Vector3d axis = new Vector3d(wrist)
                .sub(plan.rest.position(arm.benders().get(0)))
                .normalize();
        List<Node> hand = arm.hasEndJoint()
                ? Stream.concat(Stream.of(arm.end()), SkeletonJoints.children(arm.end()).stream())
                        .toList()
                : arm.benders();
        ring(control, frameAbout(wrist, axis).scale(girth.radius(hand, wrist, axis, 0.08 * plan.size())), arm.side());
    }

    /** An outline around a foot's print, wider at the toes. */
    void drawSole(Node control, Matrix4dc print, int side) {
        double margin = 0.04 * plan.size();
        Decomposition parts = new Decomposition().set(print);
        parts.scale.max(new Vector3d(margin, 0, 2 * margin)).add(margin, 0, margin);
        double[][] half = {{0.75, -1.05}, {0.85, -0.55}, {0.85, 0}, {1.15, 0.5}, {0.85, 1.1}};
        List<Vector3d> points = new ArrayList<>();
        for (double[] point : half) {
            points.add(new Vector3d(point[0], 0, point[1]));
            points.add(0, new Vector3d(-point[0], 0, point[1]));
        }
        add(control, parts.toMatrix(new Matrix4d()), 3, points, side);
    }

    /** The edges of an octahedron. */
    void drawPole(Node control, int side) {
        stroke(
                control,
                Placement.of(control).worldMatrix().rotate(plan.stance.axes()).scale(0.045 * plan.size()),
                "xyXYxzXZyzYZx",
                side);
    }

    /** A lozenge that floats over the back of the hand. */
    void drawFingers(Node control, RigPlan.HandPlan hand, Vector3dc palm, Vector3dc thumbwards) {
        Vector3d knuckles = Placement.of(control).worldPosition();
        Vector3d back = palm.negate(new Vector3d());
        Matrix4d frame = new Matrix4d(new Matrix3d(thumbwards, back, thumbwards.cross(back, new Vector3d())))
                .setTranslation(knuckles);
        double size = Math.max(0.03 * plan.size(), 0.4 * knuckles.distance(plan.rest.position(hand.hand())));
        stroke(
                control,
                frame.translate(
                                0,
                                girth.extent(List.of(hand.hand()), frame).max().y() + size,
                                0)
                        .scale(size),
                "xzXZxX",
                hand.side());
    }

    private static Matrix4d frameAbout(Vector3dc position, Vector3dc axis) {
        return new Matrix4d()
                .translation(position)
                .rotate(Rotations.between(new Vector3d(0, 1, 0), axis, new Quaterniond()));
    }

    /** A unit circle about the frame's Y axis. */
    private void ring(Node control, Matrix4dc frame, int side) {
        List<Vector3d> points = IntStream.range(0, RING_POINTS)
                .mapToObj(i -> new Vector3d(
                                Math.cos(2 * Math.PI * i / RING_POINTS), 0, Math.sin(2 * Math.PI * i / RING_POINTS))
                        .mul(RING_OVERSHOOT))
                .toList();
        add(control, frame, 3, points, side);
    }

    /** Straight lines through the ends of the frame's axes, with capitals for the negative ones. */
    private void stroke(Node control, Matrix4dc frame, String corners, int side) {
        List<Vector3d> points = corners.chars()
                .mapToObj(letter -> new Vector3d()
                        .setComponent(Character.toLowerCase(letter) - 'x', Character.isLowerCase(letter) ? 1 : -1))
                .toList();
        add(control, frame, 1, points, side);
    }

    private void add(Node control, Matrix4dc frame, int degree, List<Vector3d> points, int side) {
        Matrix4d toControl = Decomposition.invert(Placement.of(control).worldMatrix(), new Matrix4d())
                .mul(frame);
        double[] coordinates = points.stream()
                .map(toControl::transformPosition)
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .toArray();
        Node shape = Shape.create(
                        scene, Geometry.curve(degree, degree > 1, coordinates), control.name() + "Shape", control)
                .node();
        shape.plug(DagNode.VISIBILITY).turn(Plug.Switch.KEYABLE, false);
        shape.plug(DagNode.OVERRIDE_ENABLED).store(1);
        shape.plug(DagNode.OVERRIDE_COLOR).store(side > 0 ? BLUE : side < 0 ? RED : YELLOW);
    }
}
