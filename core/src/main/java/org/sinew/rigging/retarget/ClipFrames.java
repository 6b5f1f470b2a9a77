package org.sinew.rigging.retarget;

import java.util.List;
import java.util.stream.LongStream;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.rigging.recording.PoseWriter;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** The frames at which a motion is carried over, and the making of its clip. */
final class ClipFrames {
    private static final double WHOLE = 1e-2;

    private final FrameRate rate;
    private final double[] times;
    private final boolean setsRate;

    private ClipFrames(Timeline.Range range, FrameRate rate, boolean setsRate) {
        this.rate = rate;
        this.setsRate = setsRate;
        Timeline.Range whole = onWholeFrames(range, rate);
        times = LongStream.rangeClosed(
                        Math.round(whole.start() * rate.perSecond()), Math.round(whole.end() * rate.perSecond()))
                .mapToDouble(frame -> frame / rate.perSecond())
                .toArray();
    }

    /** The destination's frames; or the source's, which become the destination's, if that has no animation yet. */
    static ClipFrames retargeting(Scene source, Clip clip, Scene destination) {
        boolean unanimated =
                Clips.of(destination).all().stream().allMatch(own -> own.keys().isEmpty());
        return new ClipFrames(
                clip.range(), (unanimated ? source : destination).units().frameRate(), unanimated);
    }

    /** The same for one character. If that has no animation in a scene that has, it gets the source's frames as keys. */
    static ClipFrames retargeting(Scene source, Clip clip, Scene destination, Node joint) {
        Clips clips = Clips.of(destination);
        ClipFrames usual = retargeting(source, clip, destination);
        boolean first = clips.of(clips.ownerOf(joint)).stream()
                .allMatch(own -> own.keys().isEmpty());
        return first && !usual.setsRate ? importing(source, clip) : usual;
    }

    /** The source's frames. An import leaves the scene's rate alone. */
    static ClipFrames importing(Scene source, Clip clip) {
        return new ClipFrames(clip.range(), source.units().frameRate(), false);
    }

    FrameRate rate() {
        return rate;
    }

    /** In seconds. */
    double[] times() {
        return times.clone();
    }

    /** An empty clip whose range ends on whole frames of its scene. */
    Clip createClip(Scene scene, Node joint, String name) {
        if (setsRate) {
            scene.setUnits(scene.units().withFrameRate(rate));
        }
        Clips clips = Clips.of(scene);
        Timeline.Range range = new Timeline.Range(times[0], times[times.length - 1]);
        return clips.create(
                clips.ownerOf(joint), name, onWholeFrames(range, scene.units().frameRate()));
    }

    /** A clip that shows one pose on each frame. */
    Clip write(Scene scene, Node joint, String name, PoseWriter writer, List<BodyPose> poses, Progress progress) {
        ClipRecording recording = new ClipRecording(times);
        writer.whileRecording(() -> {
            for (int frame = 0; frame < times.length; frame++) {
                progress.reached((double) frame / times.length);
                writer.record(recording, frame, poses.get(frame));
            }
        });
        Clip created = createClip(scene, joint, name);
        recording.addTo(created);
        return created;
    }

    private static Timeline.Range onWholeFrames(Timeline.Range range, FrameRate rate) {
        double first = Math.floor(range.start() * rate.perSecond() + WHOLE);
        double last = Math.max(first, Math.ceil(range.end() * rate.perSecond() - WHOLE));
        return new Timeline.Range(first / rate.perSecond(), last / rate.perSecond());
    }
}
