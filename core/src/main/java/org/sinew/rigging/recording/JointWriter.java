package org.sinew.rigging.recording;

import java.util.List;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.rigging.body.BodyPose;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** Keys the joints themselves. Channels that are locked, or that a rig drives, are passed over. */
public final class JointWriter implements PoseWriter {
    private final List<Node> turned;
    private final List<Node> moved;

    public JointWriter(List<Node> joints) {
        turned =
                joints.stream().filter(joint -> isFree(joint, Transform.ROTATE)).toList();
        moved = joints.stream()
                .filter(joint -> isFree(joint, Transform.TRANSLATE))
                .toList();
    }

    /** A writer that keys the joints' scales too. */
    public PoseWriter withScale() {
        List<Node> scaled =
                turned.stream().filter(joint -> isFree(joint, Transform.SCALE)).toList();
        return (recording, frame, pose) -> {
            record(recording, frame, pose);
            scaled.forEach(joint -> recording.put(
                    frame,
                    joint.plug(Transform.SCALE),
                    Placement.of(joint).channelsFor(pose.local(joint)).scale()));
        };
    }

    /** Whether keys on these channels would decide their values. */
    public static boolean isFree(Node joint, Attribute channels) {
        Plug plug = joint.plug(channels);
        return plug.isSettable() && !plug.child(0).isTakenOver();
    }

    @Override
    public void record(ClipRecording recording, int frame, BodyPose pose) {
        turned.forEach(joint -> recording.putJoint(frame, joint, Transform.ROTATE, pose));
        for (Node joint : moved) {
            recording.put(
                    frame,
                    joint.plug(Transform.TRANSLATE),
                    Placement.of(joint).channelsFor(pose.local(joint)).translate());
        }
    }
}
