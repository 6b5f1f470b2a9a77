package org.sinew.io.gltf;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.io.asset.Asset;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Sides;

/** What a glTF says about a skeleton besides its skins: VRM's humanoid, and the nodes that only animation shows to be joints. */
final class GltfSkeleton {
    /** A tree with fewer turning nodes than this is more likely a prop or a camera's crane. */
    private static final int LEAST_JOINTS = 8;

    private GltfSkeleton() {}

    /** The node of each role, by index. VRM 0 lists its bones, and VRM 1 and its animations name them. */
    static Map<Integer, Role> roles(Json root) {
        Json extensions = root.get("extensions");
        Map<Integer, Role> roles = new HashMap<>();
        for (Role role : Role.values()) {
            String name = vrmName(role);
            Stream.concat(
                            extensions.get("VRM").get("humanoid").get("humanBones").items().stream()
                                    .filter(bone -> bone.get("bone").text("").equals(name)),
                            Stream.of("VRMC_vrm", "VRMC_vrm_animation").map(each -> extensions
                                    .get(each)
                                    .get("humanoid")
                                    .get("humanBones")
                                    .get(name)))
                    .map(bone -> bone.get("node"))
                    .filter(node -> node.number(-1) >= 0)
                    .forEach(node -> roles.put(node.indexInto(root.get("nodes")), role));
        }
        return roles;
    }

    /** Nodes that have a role, and in a file without skins or meshes those that turn; with all below them but meshes. */
    static Set<Integer> unskinnedJoints(Json root, int[] parents) {
        Set<Integer> bones = new HashSet<>(roles(root).keySet());
        if (root.get("skins").size() > 0) {
            return bones;
        }
        Json nodes = root.get("nodes");
        Set<Integer> turned = root.get("animations").items().stream()
                .flatMap(animation -> animation.get("channels").items().stream())
                .map(channel -> channel.get("target"))
                .filter(target -> target.get("path").text("").equals("rotation")
                        && target.get("node").exists())
                .map(target -> target.get("node").indexInto(nodes))
                .collect(Collectors.toSet());
        boolean sided = Stream.of(1, -1).allMatch(side -> turned.stream()
                .anyMatch(node -> Sides.of(nodes.at(node).get("name").text("")) == side));
        if (turned.stream()
                                .filter(node -> isAtOrBelow(parents[node], turned, parents))
                                .count()
                        >= LEAST_JOINTS
                && (sided || root.get("meshes").size() == 0)) {
            bones.addAll(turned);
        }
        Set<Integer> forks = Arrays.stream(parents).boxed().collect(Collectors.toSet());
        return IntStream.range(0, parents.length)
                .filter(node -> isAtOrBelow(node, bones, parents)
                        && !nodes.at(node).get("camera").exists())
                .filter(node -> bones.contains(node)
                        || forks.contains(node)
                        || !nodes.at(node).get("mesh").exists())
                .boxed()
                .collect(Collectors.toSet());
    }

    private static boolean isAtOrBelow(int node, Set<Integer> tops, int[] parents) {
        return !tops.isEmpty()
                && IntStream.iterate(node, each -> each >= 0, each -> parents[each])
                        .limit(Asset.MAX_DEPTH)
                        .anyMatch(tops::contains);
    }

    private static String vrmName(Role role) {
        String label = role.label();
        String name = label.replace("UpLeg", "UpperLeg")
                .replace("ForeArm", "LowerArm")
                .replaceFirst("(?<=Left|Right)Leg", "LowerLeg")
                .replaceFirst("(?<=Left|Right)Arm", "UpperArm");
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }
}
