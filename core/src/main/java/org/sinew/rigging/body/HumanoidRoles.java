package org.sinew.rigging.body;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.deformer.DeformerChain;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.deformer.SkinCluster;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** The roles of one skeleton's joints: those that a user assigned, and for the others those that are detected. */
public final class HumanoidRoles {
    private static final String ROLE = "sinewRole";

    private final Node top;

    private HumanoidRoles(Node top) {
        this.top = top;
    }

    /** The skeleton that a joint, a control, a skinned mesh or a group belongs to. */
    public static HumanoidRoles around(Node node) {
        Node joint = ControlLinks.jointOf(node)
                .or(() -> DagPath.of(node).nodes().stream()
                        .filter(each -> each.isA(Joint.TYPE))
                        .findFirst())
                .or(() -> skinningJoint(node))
                .or(() -> Hierarchy.subtree(node).stream()
                        .flatMap(below -> ControlLinks.jointOf(below).stream())
                        .findFirst())
                .or(() -> largestSkeleton(
                        Hierarchy.subtree(DagPath.of(node).nodes().get(0))))
                .orElseThrow(() -> SinewException.notFound("\"" + node + "\" belongs to no skeleton."));
        return new HumanoidRoles(topOf(joint));
    }

    /** The scene's largest skeleton. */
    public static HumanoidRoles in(Scene scene) {
        return new HumanoidRoles(largestSkeleton(scene.hierarchy().nodes())
                .orElseThrow(() -> SinewException.notFound("The scene has no skeleton.")));
    }

    /** The topmost joint. */
    public Node top() {
        return top;
    }

    /** The joints that were assigned or could be detected. */
    public Map<Role, Node> joints() {
        Map<Role, Node> joints = new EnumMap<>(Role.class);
        joints.putAll(HumanoidFinder.find(top).joints());
        joints.putAll(assigned());
        return joints;
    }

    /** The roles whose joint is missing or only a guess, and which a user should therefore look at. */
    public Set<Role> doubts() {
        Set<Role> doubts = EnumSet.allOf(Role.class);
        doubts.removeAll(HumanoidFinder.find(top).sure());
        doubts.removeAll(assigned().keySet());
        return doubts;
    }

    /** Whether a user has assigned any role. */
    public boolean isAssigned() {
        return !assigned().isEmpty();
    }

    public Humanoid humanoid() {
        return new Humanoid(joints());
    }

    public void assign(Role role, Node joint) {
        if (!joint.isA(Joint.TYPE) || !Hierarchy.contains(top, joint)) {
            throw SinewException.invalid("\"" + joint + "\" is not a joint of the skeleton under \"" + top + "\".");
        }
        Optional.ofNullable(assigned().get(role))
                .ifPresent(former -> former.removeAttribute(former.plug(ROLE).attribute()));
        Plug label = joint.findPlug(ROLE);
        (label != null ? label : joint.addAttribute(Attribute.string(ROLE, ROLE).hidden())).store(role.label());
    }

    /** Forgets what users assigned. */
    public void reset() {
        assigned()
                .values()
                .forEach(joint -> joint.removeAttribute(joint.plug(ROLE).attribute()));
    }

    private Map<Role, Node> assigned() {
        Map<Role, Node> assigned = new EnumMap<>(Role.class);
        for (Node node : Hierarchy.subtree(top)) {
            Plug label = node.findPlug(ROLE);
            if (label != null) {
                Arrays.stream(Role.values())
                        .filter(role -> role.label().equals(label.asString()))
                        .forEach(role -> assigned.put(role, node));
            }
        }
        return assigned;
    }

    private static Optional<Node> skinningJoint(Node object) {
        return Shape.under(object).stream()
                .flatMap(shape -> DeformerChain.of(shape).stream())
                .filter(deformer -> deformer.isA(SkinCluster.TYPE))
                .flatMap(skin -> new Skin(skin).influences().values().stream())
                .findFirst();
    }

    static Node topOf(Node joint) {
        return DagPath.of(joint).nodes().stream()
                .filter(each -> each.isA(Joint.TYPE))
                .findFirst()
                .orElse(joint);
    }

    private static Optional<Node> largestSkeleton(List<Node> nodes) {
        return nodes.stream()
                .filter(node -> node.isA(Joint.TYPE) && topOf(node) == node)
                .max(Comparator.comparingInt(joint -> Hierarchy.subtree(joint).size()));
    }
}
