package org.sinew.ik;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/**
 * Poses a skeleton: pinned joints hold their place and orientation while another is dragged, and the
 * body between them follows within its limits. The result is plain channel values, ready to key.
 */
public final class PinnedPose {
    private static final String PINNED = "sinewPinned";
    private static final Pattern HIPS = Pattern.compile("(?i).*(hips|pelvis)[^a-z]*\\w{0,5}");
    /** How much more a pin counts than the drag. A second pass without the drag then makes the pins exact. */
    private static final double PIN_WEIGHT = 400;
    /** How readily the body moves as a whole, against a joint turning. */
    private static final double BODY_SLIDE = 0.35;
    /** The more limbs a joint carries, the less it turns: the shoulder gives before the hips do. */
    private static final double TRUNK_MOBILITY = 0.15;

    /** The angles of the joints that turn, and the translation of the one that carries them. */
    public record Solution(Map<Node, Vector3dc> angles, Node root, Vector3dc rootTranslate) {}

    private PinnedPose() {}

    public static boolean isPinned(Node joint) {
        Plug pinned = joint.findPlug(PINNED);
        return pinned != null && pinned.asBoolean();
    }

    public static void setPinned(Node joint, boolean on) {
        checkJoint(joint);
        Attribute pinned = joint.findAttribute(PINNED);
        if (on) {
            (pinned == null
                            ? joint.addAttribute(
                                    Attribute.flag(PINNED, PINNED, false).hidden())
                            : joint.plug(pinned))
                    .store(1);
        } else if (pinned != null) {
            joint.removeAttribute(pinned);
        }
    }

    /** Brings a joint as near to a point in the world as the pins of its skeleton and the joints' limits allow. */
    public static void drag(Node dragged, Vector3dc worldTarget) {
        Solution solution =
                solve(dragged, worldTarget, PinnedPose::holdDrivenAxes, body -> body.plug(Transform.TRANSLATE)
                        .isSettable());
        dragged.graph().history().inOneStep("dragJoint", () -> {
            solution.angles.forEach((joint, angles) -> Placement.of(joint).setWhereFree(Transform.ROTATE, angles));
            Placement.of(solution.root).setWhereFree(Transform.TRANSLATE, solution.rootTranslate);
        });
    }

    /** Works out the same drag for joints that a rig drives, and changes nothing. */
    public static Solution solveThroughRig(Node dragged, Vector3dc worldTarget, Predicate<Node> canSlide) {
        return solve(dragged, worldTarget, joint -> {}, canSlide);
    }

    private static Solution solve(
            Node dragged, Vector3dc worldTarget, Consumer<IkJoint> hold, Predicate<Node> canSlide) {
        checkJoint(dragged);
        List<Node> pins = Hierarchy.subtree(lineTo(dragged).get(0)).stream()
                .filter(node -> node != dragged && node.isA(Joint.TYPE) && isPinned(node))
                .toList();
        List<Node> ends = Stream.concat(pins.stream(), Stream.of(dragged)).toList();
        Node body = bodyRoot(ends);
        Map<Node, List<Node>> lines = new HashMap<>();
        for (Node end : ends) {
            List<Node> line = lineTo(end);
            lines.put(end, line.subList(line.indexOf(body), line.size()));
        }
        Skeleton skeleton = new Skeleton(lines.values().stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Hierarchy::pathOf))
                .toList());
        List<IkGoal> goals = ends.stream()
                .map(end -> skeleton.addGoal(end, requireNonNull(lines.get(end)), null))
                .toList();
        skeleton.measure(Transform.ROTATE);
        skeleton.place(
                Placement.of(body).parentMatrix(),
                body.plug(Transform.TRANSLATE).asVector(new Vector3d()));
        skeleton.holdLockedAxes();
        skeleton.joints().forEach(hold.andThen(PinnedPose::restrain));
        skeleton.returnToRest();
        skeleton.update();

        goals.forEach(PinnedPose::holdInPlace);
        IkGoal drag = goals.get(pins.size());
        drag.fromWorld.transformPosition(worldTarget, drag.target);
        if (!isPinned(dragged)) {
            drag.positionShare = 1;
        }
        drag.weight = 1;
        boolean slides = (!pins.isEmpty() || dragged == body) && canSlide.test(body);
        LeastSquares solve = new LeastSquares(goals, slides ? BODY_SLIDE : 0);
        solve.solve();
        if (!pins.isEmpty()) {
            drag.weight = 0;
            solve.solve();
        }
        Map<Node, Vector3dc> angles = new LinkedHashMap<>();
        skeleton.joints().forEach(joint -> angles.put(joint.node, joint.clamp(joint.angles(new Vector3d()))));
        return new Solution(angles, skeleton.root(), skeleton.rootTranslate(new Vector3d()));
    }

    private static void holdInPlace(IkGoal goal) {
        goal.target.set(goal.effector());
        goal.targetWorldMatrix = Placement.of(goal.handle()).worldMatrix();
        goal.weight = PIN_WEIGHT;
        goal.positionShare = 0.9;
    }

    private static void holdDrivenAxes(IkJoint joint) {
        Plug rotate = joint.node.plug(Transform.ROTATE);
        if (rotate.child(0).isTakenOver()) {
            throw SinewException.failure(
                    "\"" + joint.node + "\" is turned by an IK handle. Move that handle, or delete it.");
        }
        for (int axis = 0; axis < 3; axis++) {
            if (!rotate.child(axis).isSettable()) {
                joint.lower.setComponent(axis, joint.restAngles.get(axis));
                joint.upper.setComponent(axis, joint.restAngles.get(axis));
            }
        }
        joint.settleRest();
    }

    private static void restrain(IkJoint joint) {
        if (joint.parent == null || Hierarchy.subtree(joint.node).stream().anyMatch(PinnedPose::carriesLimbs)) {
            joint.mobility.mul(TRUNK_MOBILITY);
        }
    }

    /** The joint that moves the whole body: the hips by name, else the first that carries limbs, above all the ends. */
    private static Node bodyRoot(List<Node> ends) {
        List<Node> common = lineTo(ends.get(0)).stream()
                .filter(joint -> ends.stream().allMatch(end -> Hierarchy.contains(joint, end)))
                .toList();
        return common.stream()
                .filter(joint -> HIPS.matcher(joint.name()).matches())
                .findFirst()
                .or(() -> common.stream().filter(PinnedPose::carriesLimbs).findFirst())
                .orElse(common.get(0));
    }

    /** Whether two or more chains of several bones leave a joint, and make up more than a hand does. */
    private static boolean carriesLimbs(Node joint) {
        long limbs = Hierarchy.childrenOf(joint).stream()
                .filter(child ->
                        child.isA(Joint.TYPE) && Hierarchy.subtree(child).size() >= 3)
                .count();
        return limbs >= 2 && limbs <= 3;
    }

    /** The joints from the top of the skeleton down to this one. */
    private static List<Node> lineTo(Node joint) {
        return DagPath.of(joint).nodes().stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList();
    }

    private static void checkJoint(Node node) {
        if (!node.isA(Joint.TYPE)) {
            throw SinewException.invalid("\"" + node + "\" is not a joint.");
        }
    }
}
