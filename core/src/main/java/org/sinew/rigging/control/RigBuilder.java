package org.sinew.rigging.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.rigging.body.Sides;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;
import org.sinew.scene.Transform;

/** Builds the controls of a plan from ordinary nodes, with the skeleton at rest. */
final class RigBuilder {
    private final RigPlan plan;
    private final JointUse use;
    private final RigNodes nodes;

    private final ControlShapes shapes;

    RigBuilder(Scene scene, RigPlan plan, JointUse use) {
        this.plan = plan;
        this.use = use;

        nodes = new RigNodes(scene);
        shapes = new ControlShapes(scene, plan);
    }

    ControlRig build() {
        shapes.drawRoot(nodes.root);
        Map<Node, FkBuilder.Style> styles = new HashMap<>();
        List<Consumer<Spaces>> parts = new ArrayList<>();
        for (RigPlan.LimbPlan limb : plan.limbs) {
            LimbBuilder builder = new LimbBuilder(plan, limb, nodes);
            FootRoll roll = limb.isLeg() && limb.hasEndJoint() ? new FootRoll(plan, limb, nodes) : null;
            styles.putAll(builder.styles());
            styles.putAll(roll == null ? Map.of() : roll.styles());
            parts.add(spaces -> builder.build(spaces, shapes, roll));
        }
        for (RigPlan.HandPlan hand : plan.hands) {
            FingerRig fingers = new FingerRig(plan, hand, nodes);
            styles.putAll(fingers.styles());
            parts.add(spaces -> fingers.build(shapes));
        }
        Node head = plan.head;
        if (head != null && SkeletonJoints.above(head).isPresent() && JointUse.isFree(head, Transform.ROTATE)) {
            styles.put(head, new FkBuilder.Style(new Quaterniond(), true));
            parts.add(
                    spaces -> spaces.addToHead(FkControl.of(head).orElseThrow().node()));
        }
        FkBuilder fk = new FkBuilder(plan, nodes, shapes, use);
        // Those with a name in the plan get it before a joint that happens to be called so.
        Map<Boolean, List<Node>> byLabel = plan.joints.stream()
                .filter(this::needsControl)
                .collect(Collectors.partitioningBy(plan.labels::containsKey));
        List<Node> plain = requireNonNull(byLabel.get(false));
        Set<Node> idle = plain.stream().filter(this::movesNothing).collect(Collectors.toSet());
        requireNonNull(byLabel.get(true))
                .forEach(joint -> fk.build(joint, styles.getOrDefault(joint, FkBuilder.Style.PLAIN)));
        plan.limbs.forEach(limb -> List.of(limb.endName(), limb.poleName()).forEach(nodes::claim));
        plan.hands.forEach(hand -> nodes.claim(RigPlan.sided("fingers", hand.side())));
        plain.forEach(joint -> fk.build(joint, styles.getOrDefault(joint, FkBuilder.Style.PLAIN)));
        Spaces spaces = new Spaces(nodes, plan);
        parts.forEach(part -> part.accept(spaces));
        hideHelpers(plain.stream().filter(idle::contains).toList());
        pairByPlace(plain);
        noteUnskinnedLimbs();
        return new ControlRig(nodes.root);
    }

    private void noteUnskinnedLimbs() {
        String bare = plan.limbs.stream()
                .map(limb -> limb.chain().get(0))
                .filter(top ->
                        Hierarchy.subtree(top).stream().noneMatch(node -> node.isA(Mesh.TYPE) || isSkinned(node)))
                .map(SourceName::of)
                .collect(Collectors.joining(", "));
        if (!bare.isEmpty() && plan.joints.stream().anyMatch(this::isSkinned)) {
            plan.doubts.add("No skin is weighted to these limbs, so no mesh follows their controls: " + bare + ".");
        }
    }

    private boolean needsControl(Node joint) {
        boolean mereTip = FkBuilder.isTip(joint)
                && use.isStill(joint)
                && !isSkinned(joint)
                && !plan.labels.containsKey(joint)
                && SkeletonJoints.above(joint).isPresent();
        return joint.isA(Joint.TYPE) && JointUse.isFree(joint, Transform.ROTATE) && !mereTip;
    }

    /** Whether a joint of a skinned body carries neither skin nor a mesh, as the targets of another program's IK do. */
    private boolean movesNothing(Node joint) {
        return plan.joints.stream().anyMatch(this::isSkinned)
                && Hierarchy.subtree(joint).stream()
                        .noneMatch(node -> node.isA(DagNode.SHAPE) || isSkinned(node) || plan.labels.containsKey(node));
    }

    private boolean isSkinned(Node joint) {
        return plan.girth.radius(List.of(joint), plan.stance.floor(), plan.stance.up(), 0) > 0;
    }

    private void hideHelpers(List<Node> joints) {
        if (!joints.isEmpty()) {
            Plug shown = nodes.root.addAttribute(Attribute.flag("helperControls", "helperControls", false));
            shown.turn(Plug.Switch.CHANNEL_BOX, true);
            joints.forEach(joint ->
                    nodes.showWhile(shown, FkControl.of(joint).orElseThrow().node()));
        }
    }

    /** Names such as {@code ear_L_07} and {@code ear_R_09} do not tell that two controls mirror each other. */
    private void pairByPlace(List<Node> joints) {
        Vector3d left = plan.stance.left();
        for (Node joint : joints) {
            Node control = FkControl.of(joint).orElseThrow().node();
            int side = plan.sideOf(joint);
            if (side != 0
                    && Sides.opposite(control)
                            .filter(other -> Hierarchy.contains(nodes.root, other))
                            .isEmpty()) {
                Vector3d image = plan.rest
                        .position(joint)
                        .sub(plan.stance.floor())
                        .reflect(left)
                        .add(plan.stance.floor());
                joints.stream()
                        .filter(other -> plan.sideOf(other) == -side
                                && DagPath.of(other).depth()
                                        == DagPath.of(joint).depth())
                        .filter(other -> plan.rest.position(other).distance(image) < 0.05 * plan.size())
                        .min(Comparator.comparingDouble(
                                other -> plan.rest.position(other).distance(image)))
                        .ifPresent(other -> RigLinks.OPPOSITE.link(
                                control, FkControl.of(other).orElseThrow().node()));
            }
        }
    }
}
