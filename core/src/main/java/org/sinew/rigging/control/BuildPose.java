package org.sinew.rigging.control;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.BoundPose;
import org.sinew.rigging.body.Skeletons;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** The pose that a rig is built in: the one that the skin was bound in, where the joints' own values are another. */
final class BuildPose {
    /** Bind matrices that tip a body farther than this are in a space of their own. */
    private static final double MOST_TURN = Math.toRadians(60);

    private final Map<Node, Matrix4dc> bound = new LinkedHashMap<>();
    private final Map<Plug, Double> values = new LinkedHashMap<>();

    /** No clip may be playing. */
    BuildPose(Node top) {
        BodyPose now = BodyPose.of(Skeletons.nodesAround(top));
        BoundPose found = BoundPose.of(now);
        if (found.placings().isEmpty()) {
            return;
        }
        Vector3d place = now.position(top);
        Matrix4dc placing = found.placings().stream()
                .filter(motion -> turnOf(motion) < MOST_TURN && Math.abs(motion.determinant3x3() - 1) < 1e-3)
                .min(Comparator.comparingDouble(motion ->
                        motion.transformPosition(place, new Vector3d()).distance(place)))
                .orElseGet(Matrix4d::new);
        for (Node joint : now.nodes()) {
            if (joint.isA(Joint.TYPE) && JointUse.isFree(joint, Transform.ROTATE)) {
                bound.put(joint, placing.mul(found.pose().world(joint), new Matrix4d()));
                Stream.of(Transform.TRANSLATE, Transform.ROTATE)
                        .flatMap(channel -> joint.plug(channel).children().stream())
                        .filter(Plug::isSettable)
                        .forEach(plug -> values.put(plug, plug.asDouble()));
            }
        }
    }

    boolean differs() {
        return !bound.isEmpty();
    }

    void take() {
        bound.forEach((joint, world) -> {
            Placement placement = Placement.of(joint);
            Placement.Channels channels =
                    placement.channelsFor(Decomposition.invert(placement.parentMatrix(), new Matrix4d())
                            .mul(world));
            placement.setWhereFree(Transform.TRANSLATE, channels.translate());
            placement.setWhereFree(Transform.ROTATE, channels.rotate());
        });
    }

    /** Gives the joints their own values back. */
    void leave() {
        values.forEach(Plug::set);
    }

    private static double turnOf(Matrix4dc motion) {
        return Rotations.toVector(SkeletonPose.rotationOf(motion), new Vector3d())
                .length();
    }
}
