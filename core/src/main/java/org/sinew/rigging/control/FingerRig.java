package org.sinew.rigging.control;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.rigging.body.Finger;
import org.sinew.scene.DagNode;
import org.sinew.scene.Placement;

/** The control that curls and spreads a hand's fingers, on top of what their own controls do. */
final class FingerRig {
    private static final double THUMB_CURL = 0.5;

    private final RigPlan plan;
    private final RigPlan.HandPlan hand;
    private final RigNodes nodes;
    /** The middle of the knuckles, without the thumb's. */
    private final Vector3d knuckles = new Vector3d();
    /** The unit direction that the palm faces. */
    private final Vector3d palm;
    /** The unit direction from the little finger to the thumb. */
    private final Vector3d thumbwards;

    FingerRig(RigPlan plan, RigPlan.HandPlan hand, RigNodes nodes) {
        this.plan = plan;
        this.hand = hand;
        this.nodes = nodes;
        List<Finger> all = hand.fingers().keySet().stream().sorted().toList();
        List<Finger> row = all.size() == 1
                ? all
                : all.stream().filter(finger -> finger != Finger.THUMB).toList();
        row.forEach(finger -> knuckles.fma(1.0 / row.size(), knuckle(finger)));
        Vector3d along = new Vector3d(knuckles).sub(plan.rest.position(hand.hand()));
        if (along.length() < 1e-6 * plan.size()) {
            along.set(plan.stance.left()).mul(hand.side());
        }
        List<Finger> spanning = row.size() > 1 ? row : all;
        Vector3d across = knuckle(spanning.get(0)).sub(knuckle(spanning.get(spanning.size() - 1)));
        // A mitten is taken to rest with its thumb forward.
        palm = Stream.of(across, plan.stance.forward(), plan.stance.up())
                .map(direction -> along.cross(direction, new Vector3d()).mul(hand.side()))
                .filter(normal -> normal.length() > 1e-6 * along.length())
                .findFirst()
                .orElseThrow()
                .normalize();
        thumbwards = palm.cross(along, new Vector3d()).mul(hand.side()).normalize();
    }

    static String wordFor(Finger finger) {
        return finger.name().toLowerCase(Locale.ROOT);
    }

    /** Each joint's control curls about its Z. */
    Map<Node, FkBuilder.Style> styles() {
        Map<Node, FkBuilder.Style> styles = new HashMap<>();
        hand.fingers()
                .forEach((finger, chain) ->
                        chain.forEach(joint -> styles.put(joint, new FkBuilder.Style(axesOf(finger, joint), true))));
        return styles;
    }

    void build(ControlShapes shapes) {
        String name = RigPlan.sided("fingers", hand.side());
        Node group = nodes.follower(
                name + "_grp", hand.hand().plug(DagNode.WORLD_MATRIX).element(0));
        Placement.of(group).setWorldMatrix(new Matrix4d().translation(knuckles));
        Node control = nodes.control(name, group, hand.hand(), List.of());
        shapes.drawFingers(control, hand, palm, thumbwards);
        Plug curl = RigNodes.addNumber(control, "curl");
        if (hand.fingers().size() == 1) {
            hand.fingers().forEach((finger, chain) -> curl(finger, chain, curl));
            return;
        }
        Plug spread = RigNodes.addNumber(control, "spread");
        double widest = hand.fingers().keySet().stream()
                .filter(finger -> finger != Finger.THUMB)
                .mapToDouble(finger -> Math.abs(offCentre(finger)))
                .max()
                .orElse(0);
        new TreeMap<>(hand.fingers()).forEach((finger, chain) -> {
            Plug own = RigNodes.addNumber(control, wordFor(finger) + "Curl");
            curl(finger, chain, nodes.sum(RigPlan.sided(wordFor(finger), hand.side()), true, curl, own));
            Node first = chain.get(0);
            double share = finger == Finger.THUMB ? 1 : widest > 1e-6 * plan.size() ? offCentre(finger) / widest : 0;

            Vector3d swing =
                    axesOf(finger, first).transform(new Vector3d(0, 1, 0)).cross(plan.bone(first));
            offsetOf(first)
                    .ifPresent(offset -> nodes.turnBy(
                            spread, share * Math.copySign(1, swing.dot(thumbwards)), offset.plug("rotateY")));
        });
    }

    private void curl(Finger finger, List<Node> chain, Plug degrees) {
        chain.forEach(joint -> offsetOf(joint)
                .ifPresent(offset ->
                        nodes.turnBy(degrees, finger == Finger.THUMB ? THUMB_CURL : 1, offset.plug("rotateZ"))));
    }

    private Quaterniond axesOf(Finger finger, Node joint) {
        Vector3d towards = finger == Finger.THUMB ? new Vector3d(palm).sub(thumbwards) : palm;
        Vector3d firstBone =
                plan.bone(requireNonNull(hand.fingers().get(finger)).get(0));
        return FkBuilder.boneAxes(plan.bone(joint), firstBone.normalize().cross(towards), hand.side());
    }

    private double offCentre(Finger finger) {
        return knuckle(finger).sub(knuckles).dot(thumbwards);
    }

    private Vector3d knuckle(Finger finger) {
        return plan.rest.position(requireNonNull(hand.fingers().get(finger)).get(0));
    }

    private static Optional<Node> offsetOf(Node joint) {
        return FkControl.of(joint).flatMap(control -> RigLinks.OFFSET.find(control.node()));
    }
}
