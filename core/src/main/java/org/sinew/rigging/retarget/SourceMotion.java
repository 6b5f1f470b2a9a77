package org.sinew.rigging.retarget;

import java.util.List;
import org.sinew.anim.clip.Clip;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.scene.Scene;

/**
 * A humanoid's clip, sampled once so that it can be retargeted many times.
 *
 * @param times in seconds, one for each pose
 * @param doubts sentences that name what is unsure about the source
 */
public record SourceMotion(
        String name, Humanoid body, BodyPose rest, double[] times, List<BodyPose> poses, List<String> doubts) {
    /** Samples a clip at the frames of the scene that it is meant for. Neither scene is changed. */
    public static SourceMotion of(Scene scene, Humanoid body, Clip clip, Scene destination) {
        double[] times = ClipRecording.frames(destination.timeline(), clip.range());
        return new SourceMotion(
                clip.name(),
                body,
                BodyPose.atRest(scene, body),
                times,
                BodyPose.during(scene, body, clip, times),
                List.of());
    }
}
