package org.sinew.rigging.control;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;

/** Which joints a character's clips turn, move or scale. */
final class JointUse {
    /** Exchange files hold single precision, so less than this is no change. */
    private static final double NOISE = 2e-6;

    private final Set<Node> turned = new HashSet<>();
    private final Set<Node> moved = new HashSet<>();
    private final Set<Node> scaled = new HashSet<>();

    JointUse(RigPlan plan, Stream<SkeletonPose> poses) {
        poses.forEach(pose -> pose.joints().forEach(joint -> {
            SkeletonPose.State rest = plan.rest.state(joint);
            SkeletonPose.State now = pose.state(joint);
            if (rest.parent()
                            .transformDirection(now.translate().sub(rest.translate(), new Vector3d()))
                            .length()
                    > NOISE * plan.size()) {
                moved.add(joint);
            }
            if (now.scale().distance(rest.scale()) > NOISE * rest.scale().length()) {
                scaled.add(joint);
            }
            if (1 - Math.abs(now.rotation().dot(rest.rotation())) > NOISE * NOISE) {
                turned.add(joint);
            }
        }));
    }

    /** Whether nothing locks or drives a channel, with no clip playing. */
    static boolean isFree(Node joint, Attribute channel) {
        return joint.plug(channel).children().stream()
                .allMatch(plug -> plug.isSettable() && plug.driver() == null && !plug.isTakenOver());
    }

    boolean isMoved(Node joint) {
        return moved.contains(joint);
    }

    boolean isScaled(Node joint) {
        return scaled.contains(joint);
    }

    boolean isStill(Node joint) {
        return !turned.contains(joint) && !isMoved(joint) && !isScaled(joint);
    }
}
