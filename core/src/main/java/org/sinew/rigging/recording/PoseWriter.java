package org.sinew.rigging.recording;

import java.util.List;
import org.sinew.rigging.body.BodyPose;

/** Works out the keys by which a character shows a pose: on its joints, or on the controls of its rig. */
public interface PoseWriter {
    /** Frames are recorded in order, from 0. */
    void record(ClipRecording recording, int frame, BodyPose pose);

    /** Runs the recording of all frames, in whatever state the writer needs the scene to be meanwhile. */
    default void whileRecording(Runnable frames) {
        frames.run();
    }

    /** What the frames recorded so far may not show as asked, as sentences that name the joints. */
    default List<String> doubts() {
        return List.of();
    }
}
