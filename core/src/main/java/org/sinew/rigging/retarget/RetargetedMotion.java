package org.sinew.rigging.retarget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sinew.anim.clip.Clip;
import org.sinew.base.Progress;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.recording.PoseWriter;
import org.sinew.scene.Scene;
import org.sinew.view.UpAxis;

/**
 * A motion as another humanoid shows it. Working it out changes nothing in the scene.
 *
 * @param stand the target's pose that the motion's turns are measured from
 * @param poses the target's, one for each of the source's times
 * @param doubts sentences that name the joints which may be wrong
 */
public record RetargetedMotion(
        SourceMotion source, Humanoid body, BodyPose stand, List<BodyPose> poses, List<String> doubts) {
    public static RetargetedMotion of(SourceMotion source, Scene scene, Humanoid target, RetargetOptions options) {
        StandingBody figure =
                TrueRest.of(scene, target).asTarget(UpAxis.of(scene).direction());
        Retargeting retargeting = new Retargeting(source, figure, options);
        List<BodyPose> poses = source.poses().stream().map(retargeting::pose).toList();
        List<String> doubts = new ArrayList<>(source.doubts());
        doubts.addAll(ResultCheck.doubts(source, figure, poses, retargeting.facing(), options));
        return new RetargetedMotion(source, target, figure.stand(), poses, List.copyOf(doubts));
    }

    /** Adds the motion as a clip, on the controls if the character has any, and warns of every doubt. */
    public Clip addTo(Scene scene, String name, Progress progress, Consumer<String> warnings) {
        PoseWriter writer = PoseWriters.of(scene, body, BodyPose.atRest(scene, body));
        Clip created = source.frames().write(scene, body.joint(Role.HIPS), name, writer, poses, progress);
        doubts.forEach(warnings);
        List<String> unreached = writer.doubts();
        (unreached.isEmpty() ? ResultCheck.ofPlaying(scene, body, created, source.times(), poses) : unreached)
                .forEach(warnings);
        return created;
    }
}
