package org.sinew.rigging.control;

import java.util.List;
import org.joml.Matrix4dc;
import org.sinew.graph.Plug;
import org.sinew.rigging.recording.ClipRecording;

/** Records the values with which both IK and FK show a pose, with every space, roll and curl at its default. */
final class RigRecorder {
    private final List<Plug> settings;
    private final List<FkControl> controls;
    private final List<IkLimb> limbs;
    private final Matrix4dc rootPlace;

    /** {@code rootPlace} is the world matrix that root_ctl has in the clip. */
    RigRecorder(ControlRig rig, Matrix4dc rootPlace) {
        this.rootPlace = rootPlace;
        settings = rig.controls().stream()
                .flatMap(ControlRig::ownChannels)
                .filter(plug -> plug.parent() == null)
                .toList();
        controls = rig.joints().stream()
                .flatMap(joint -> FkControl.of(joint).stream())
                .toList();
        limbs = rig.limbs();
    }

    void record(ClipRecording recording, int frame, SkeletonPose pose) {
        settings.forEach(plug -> recording.put(frame, plug, plug.attribute().defaultNumber()));
        ControlValues values = new ControlValues.Recorded(recording, frame, rootPlace);
        controls.stream()
                .filter(control -> pose.joints().contains(control.joint()))
                .forEach(control -> control.show(pose, values));
        limbs.stream()
                .filter(limb -> pose.joints().containsAll(limb.joints()))
                .forEach(limb -> limb.show(pose, values));
    }
}
