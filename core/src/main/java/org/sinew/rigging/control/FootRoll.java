package org.sinew.rigging.control;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Rotations;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** The pivots on which a foot in IK rolls: its heel, its ball and the tips of its toes. */
final class FootRoll {
    /** The degrees of roll after which a foot leaves its ball for its tips. */
    private static final double BREAK = 35;

    private final RigNodes nodes;
    private final int side;
    /** At the ankle, with Y up and Z towards the toes. */
    private final Matrix4d frame;
    /** These and the ball are in the frame's space. */
    private final Bounds foot;

    private final Vector3d ball = new Vector3d();
    private final List<Node> toes;

    FootRoll(RigPlan plan, RigPlan.LimbPlan leg, RigNodes nodes) {
        this.nodes = nodes;
        side = leg.side();
        Vector3d ankle = plan.rest.position(leg.end());
        Vector3d up = plan.stance.up();
        toes = SkeletonJoints.children(leg.end()).stream()
                .filter(joint -> !FkBuilder.isTip(joint) && JointUse.isFree(joint, Transform.ROTATE))
                .filter(joint -> plan.rest.position(joint).sub(ankle).dot(plan.stance.forward()) > 0)
                .toList();
        toes.forEach(toe -> ball.fma(1.0 / toes.size(), plan.rest.position(toe).sub(ankle)));
        Vector3d heading = new Vector3d(ball).fma(-ball.dot(up), up);
        frame = new Matrix4d()
                .translation(ankle)
                .rotate(
                        heading.length() > 0.02 * plan.size()
                                ? Rotations.spin(up, plan.stance.forward(), heading, new Quaterniond())
                                : new Quaterniond())
                .rotate(plan.stance.axes());
        frame.invert(new Matrix4d()).transformDirection(ball);
        List<Node> carried = SkeletonJoints.below(leg.end());
        foot = plan.girth.extent(carried, frame);
        if (plan.girth.radius(carried, ankle, up, 0) == 0) {
            // With no skin to measure, a heel and toes of the usual proportions.
            double length = Math.max(ball.z, 0.08 * plan.size());
            foot.add(0, 0, -0.35 * length).add(0, 0, 1.4 * length);
        }
    }

    /** How the toes' controls lie, so that the roll can leave them on the floor. */
    Map<Node, FkBuilder.Style> styles() {
        return toes.stream()
                .collect(
                        Collectors.toMap(toe -> toe, toe -> new FkBuilder.Style(SkeletonPose.rotationOf(frame), true)));
    }

    /** Takes the square from -1 to 1 in X and Z to the foot's print. */
    Matrix4d sole() {
        Vector3d half = new Vector3d(foot.max()).sub(foot.min()).mul(0.5);
        return new Matrix4d(frame)
                .translate(foot.center().x, foot.min().y(), foot.center().z)
                .scale(half.x, 1, half.z);
    }

    /** Adds the attributes to a foot's control and the pivots below it. Returns the last of them. */
    Node build(String name, Node control, Plug blend) {
        Node sole = nodes.group(name + "_sole", control);
        Placement.of(sole).setWorldMatrix(frame);
        Vector3d tips = new Vector3d(0, foot.min().y(), foot.max().z());
        Node heel = pivot(
                name + "_heel", sole, new Vector3d(0, foot.min().y(), foot.min().z()));
        Node tip = pivot(name + "_tip", heel, tips);
        Node middle = pivot(name + "_ball", tip, toes.isEmpty() ? tips : ball);

        Plug roll = RigNodes.addNumber(control, "roll");
        Node clamp = nodes.utility("clamp", name + "_roll");
        nodes.connect(roll, clamp.plug("inputR"));
        nodes.connect(roll, clamp.plug("inputG"));
        clamp.plug("minR").store(-180.0);
        if (!toes.isEmpty()) {
            nodes.connect(
                    control.addAttribute(Attribute.number("rollBreak", "rollBreak")
                            .defaultValue(BREAK)
                            .range(0, 180)
                            .keyable()),
                    clamp.plug("maxG"));
        }
        Plug onHeel = clamp.plug("outputR");
        Plug onBall = clamp.plug("outputG");
        Plug onTips = nodes.sum(name + "_beyond", false, roll, onHeel, onBall);
        nodes.turnBy(
                nodes.sum(name + "_heel", false, onHeel, RigNodes.addNumber(control, "heelRoll")),
                1,
                heel.plug("rotateX"));
        nodes.turnBy(
                nodes.sum(name + "_tip", true, onTips, RigNodes.addNumber(control, "toeRoll")), 1, tip.plug("rotateX"));
        nodes.turnBy(RigNodes.addNumber(control, "heelTwist"), side < 0 ? -1 : 1, heel.plug("rotateY"));
        nodes.turnBy(RigNodes.addNumber(control, "toeTwist"), side < 0 ? -1 : 1, tip.plug("rotateY"));
        nodes.turnBy(onBall, 1, middle.plug("rotateX"));
        if (!toes.isEmpty()) {
            Node inIk = nodes.utility("multDoubleLinear", name + "_toesInIk");
            nodes.connect(onBall, inIk.plug("input1"));
            nodes.connect(blend, inIk.plug("input2"));
            toes.forEach(toe -> nodes.turnBy(
                    inIk.plug("output"),
                    -1,
                    RigLinks.OFFSET
                            .require(FkControl.of(toe).orElseThrow().node())
                            .plug("rotateX")));
        }
        return middle;
    }

    private Node pivot(String name, Node parent, Vector3dc point) {
        Node pivot = nodes.group(name, parent);
        pivot.plug(Transform.ROTATE_PIVOT).set(point);
        return pivot;
    }
}
