package org.sinew.io.fbx;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.sinew.io.asset.Asset;
import org.sinew.io.asset.AssetNode;
import org.sinew.rigging.body.Role;

/** What an FBX says about a skeleton besides its skins: HumanIK's character, and the bind pose of a file without meshes. */
final class FbxSkeleton {
    private FbxSkeleton() {}

    static void describe(FbxDocument document, Map<FbxObject, AssetNode> nodes) {
        nodes.forEach((model, node) -> Arrays.stream(Role.values())
                .filter(role -> model.outgoing.stream()
                        .anyMatch(link -> link.target().subtype.equals("Character")
                                && link.property().equals(role.label() + "Link")))
                .forEach(role -> node.role = role));
        if (nodes.values().stream().allMatch(node -> node.mesh == null)) {
            document.all("Pose").stream()
                    .filter(pose -> pose.subtype.equals("BindPose"))
                    .max(Comparator.comparingInt(pose -> pose.record.children.size()))
                    .ifPresent(pose -> keepBindMatrices(pose, document, nodes));
        }
    }

    /** A pose names a model as its record does: by number from version 7000, and by name before. */
    private static void keepBindMatrices(FbxObject pose, FbxDocument document, Map<FbxObject, AssetNode> nodes) {
        Map<Object, AssetNode> byId = new HashMap<>();
        nodes.forEach((model, node) -> model.record.values.stream().limit(1).forEach(id -> byId.put(id, node)));
        for (FbxRecord entry : pose.record.children) {
            double[] numbers = entry.child("Matrix").rows(16);
            entry.child("Node").values.stream()
                    .limit(1)
                    .map(byId::get)
                    .filter(node -> node != null && numbers.length == 16)
                    .forEach(node -> node.bindMatrix = document.toYUp().mul(Asset.affine(numbers, document.unit)));
        }
    }
}
