package org.sinew.rigging.retarget;

import java.util.List;
import java.util.function.Consumer;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.rigging.recording.PoseWriter;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/**
 * A motion as another humanoid shows it. Working it out changes nothing in the scene.
 *
 * @param poses the target's, one for each of the source's times
 * @param doubts sentences that name the joints which may be wrong
 */
public record RetargetedMotion(SourceMotion source, Humanoid body, List<BodyPose> poses, List<String> doubts) {
    public static RetargetedMotion of(SourceMotion source, Scene scene, Humanoid target, RetargetOptions options) {
        Retargeting retargeting = new Retargeting(
                source.body(), source.rest(), source.poses(), target, BodyPose.atRest(scene, target), options);
        return new RetargetedMotion(
                source, target, source.poses().stream().map(retargeting::pose).toList(), source.doubts());
    }

    /** Adds the motion as a clip, on the controls if the character has any, and warns of every doubt. */
    public Clip addTo(Scene scene, String name, Progress progress, Consumer<String> warnings) {
        double[] times = source.times();
        PoseWriter writer = PoseWriters.of(scene, body, BodyPose.atRest(scene, body));
        ClipRecording recording = new ClipRecording(times);
        writer.whileRecording(() -> {
            for (int frame = 0; frame < times.length; frame++) {
                progress.reached((double) frame / times.length);
                writer.record(recording, frame, poses.get(frame));
            }
        });
        Clips clips = Clips.of(scene);
        Clip created = clips.create(
                clips.ownerOf(body.joint(Role.HIPS)), name, new Timeline.Range(times[0], times[times.length - 1]));
        recording.addTo(created);
        doubts.forEach(warnings);
        writer.doubts().forEach(warnings);
        return created;
    }
}
