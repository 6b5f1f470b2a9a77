package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.nodes.deformer.Skin;
import org.sinew.scene.Hierarchy;

/**
 * The pose that a skeleton was bound in. Bind matrices may be in a space of their own, so the pose is laid onto the
 * skeleton at its topmost bound joint.
 *
 * @param bound whether there were bind matrices; if not, the pose is the one given
 * @param placings motions that may take the pose to where it was bound; none if the skeleton shows that pose
 */
public record BoundPose(BodyPose pose, boolean bound, List<Matrix4dc> placings) {
    private static final String KEPT = "sinewBindMatrix";
    /** Matrices that give fewer of the bones their lengths are no pose of this skeleton. */
    private static final double LEAST_FITTING = 0.7;

    private static final double SAME = 1e-3;

    /** Each joint's matrix at binding, and the mesh's. */
    private record Binding(Map<Node, Matrix4dc> joints, Matrix4dc mesh) {}

    /** Notes a bind matrix of a file for a joint that has no skin to hold it. */
    public static void keep(Node joint, Matrix4dc matrix) {
        joint.addAttribute(Attribute.matrix(KEPT, KEPT).hidden()).store(matrix);
    }

    public static BoundPose of(BodyPose shown) {
        Map<Node, Matrix4dc> wanted = new HashMap<>();
        List<Matrix4dc> placings = new ArrayList<>();
        BodyPose pose = shown;
        for (Binding binding : bindings(shown.nodes())) {
            List<Node> joints =
                    shown.nodes().stream().filter(binding.joints::containsKey).toList();
            Node anchor =
                    joints.stream().filter(wanted::containsKey).findFirst().orElse(joints.get(0));
            Matrix4d toScene =
                    new Matrix4d(pose.world(anchor)).mul(inverse(requireNonNull(binding.joints.get(anchor))));
            Map<Node, Matrix4dc> worlds = new HashMap<>();
            joints.forEach(
                    joint -> worlds.put(joint, toScene.mul(requireNonNull(binding.joints.get(joint)), new Matrix4d())));
            // A skin of the two arms alone says nothing about how they lie to the trunk.
            boolean anchored = wanted.containsKey(anchor)
                    || Humanoid.below(Skeletons.topOf(anchor), anchor).size() < 2
                    || joints.stream().allMatch(joint -> Hierarchy.contains(anchor, joint));
            if (anchored && fits(worlds, shown) && !wanted.keySet().containsAll(joints)) {
                if (wanted.isEmpty()) {
                    Matrix4dc above = shown.parentWorld(Skeletons.topOf(anchor));
                    Stream.of(
                                    new Matrix4d(),
                                    inverse(binding.mesh),
                                    new Matrix4d(above),
                                    new Matrix4d(above).mul(inverse(binding.mesh)))
                            .forEach(space -> placings.add(space.mul(inverse(toScene))));
                }
                worlds.forEach(wanted::putIfAbsent);
                pose = posed(shown, wanted);
            }
        }
        BodyPose result = pose;
        boolean same = wanted.keySet().stream()
                .allMatch(joint -> Math.abs(result.turnSince(shown, joint).w) > 1 - SAME * SAME * 10);
        return new BoundPose(pose, !wanted.isEmpty(), same ? List.of() : placings);
    }

    /** The largest first. */
    private static List<Binding> bindings(List<Node> nodes) {
        List<Binding> bindings = new ArrayList<>();
        Set<Node> own = Set.copyOf(nodes);
        for (Skin skin : Skeletons.skinsOf(nodes)) {
            Map<Node, Matrix4dc> joints = new HashMap<>();
            skin.influences().forEach((index, joint) -> joints.put(joint, inverse(skin.bindPreMatrix(index))));
            joints.keySet().retainAll(own);
            bindings.add(new Binding(joints, skin.geomMatrix()));
        }
        Map<Node, Matrix4dc> kept = new HashMap<>();
        nodes.stream()
                .filter(node -> node.findPlug(KEPT) != null)
                .forEach(node -> kept.put(node, node.plug(KEPT).asMatrix()));
        bindings.add(new Binding(kept, new Matrix4d()));
        bindings.removeIf(binding -> binding.joints.size() < 2);
        bindings.sort(Comparator.comparingInt(binding -> -binding.joints.size()));
        return bindings;
    }

    private static boolean fits(Map<Node, Matrix4dc> worlds, BodyPose shown) {
        return worlds.keySet().stream()
                        .filter(joint -> worlds.containsKey(Hierarchy.parentOf(joint)))
                        .mapToInt(joint -> {
                            Node parent = requireNonNull(Hierarchy.parentOf(joint));
                            double length = shown.position(joint).distance(shown.position(parent));
                            double bound = requireNonNull(worlds.get(joint))
                                    .getTranslation(new Vector3d())
                                    .distance(requireNonNull(worlds.get(parent)).getTranslation(new Vector3d()));
                            return Math.abs(bound - length) <= 0.2 * length + SAME ? 1 : 0;
                        })
                        .average()
                        .orElse(1)
                >= LEAST_FITTING;
    }

    /** Scales stay as they are shown, and so does a bone that was made longer or shorter after binding. */
    private static BodyPose posed(BodyPose shown, Map<Node, Matrix4dc> wanted) {
        BodyPose pose = shown.copy();
        for (Node node : shown.nodes()) {
            Matrix4d world = new Matrix4d(pose.parentWorld(node)).mul(shown.local(node));
            Matrix4dc bound = wanted.get(node);
            if (bound != null) {
                Decomposition parts = new Decomposition().set(world);
                Decomposition atBinding = new Decomposition().set(bound);
                Vector3d origin = pose.parentWorld(node).getTranslation(new Vector3d());
                Node parent = Hierarchy.parentOf(node);
                boolean alongBone = parent != null
                        && parent != Skeletons.topOf(node)
                        && wanted.containsKey(parent)
                        && new Vector3d(parts.translation)
                                        .sub(origin)
                                        .angleCos(new Vector3d(atBinding.translation).sub(origin))
                                > 1 - SAME;
                // Files round their matrices, which must not count as a pose.
                if (Math.abs(parts.rotation.dot(atBinding.rotation)) < 1 - SAME * SAME / 8) {
                    parts.rotation.set(atBinding.rotation);
                }
                if (!alongBone && parts.translation.distance(atBinding.translation) > 10 * SAME) {
                    parts.translation.set(atBinding.translation);
                }
                parts.toMatrix(world);
            }
            pose.place(node, world);
        }
        return pose;
    }

    private static Matrix4d inverse(Matrix4dc matrix) {
        return Decomposition.invert(matrix, new Matrix4d());
    }
}
