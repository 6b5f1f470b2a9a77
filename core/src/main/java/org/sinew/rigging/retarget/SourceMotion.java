package org.sinew.rigging.retarget;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinew.anim.clip.Clip;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Scene;
import org.sinew.view.UpAxis;

/** A humanoid's clip, sampled once so that it can be retargeted many times. */
public final class SourceMotion {
    private final String name;
    private final ClipFrames frames;
    private final double[] times;
    private final List<BodyPose> poses;
    private final Ground ground;
    private final StandingBody figure;

    SourceMotion(Scene scene, Humanoid body, Clip clip, ClipFrames frames) {
        this.frames = frames;
        name = clip.name();
        times = frames.times();
        poses = BodyPose.during(scene, body, clip, times);
        Vector3d up = UpAxis.of(scene).direction();
        StandingBody standing = TrueRest.of(scene, body).asSource(poses, up);
        ground = Ground.of(standing, poses, times, up);
        figure = ground.withFlatFeet(standing, poses);
    }

    /** Samples a clip at the frames of the scene that it is meant for. Neither scene is changed. */
    public static SourceMotion of(Scene scene, Humanoid body, Clip clip, Scene destination) {
        return new SourceMotion(scene, body, clip, ClipFrames.retargeting(scene, clip, destination));
    }

    public String name() {
        return name;
    }

    public Humanoid body() {
        return figure.body();
    }

    /** The figure standing in the motion's world, so that its up and forward are the motion's. */
    public BodyPose rest() {
        StandingBody turned = figure.moved(
                new Matrix4d().rotation(Directions.inverse(figure.axes()).premul(ground.axes())));
        Vector3d ankles = Directions.across(turned.points().pelvis(turned.stand()), ground.up())
                .fma(turned.ankleLevel(), ground.up());
        return turned.moved(new Matrix4d().translation(ankles.negate().add(ground.origin())))
                .stand();
    }

    /** In seconds, one for each pose. */
    public double[] times() {
        return times.clone();
    }

    public FrameRate rate() {
        return frames.rate();
    }

    public List<BodyPose> poses() {
        return poses;
    }

    /** Sentences that name what is unsure about the source. */
    public List<String> doubts() {
        return ResultCheck.ofRoles("motion", body());
    }

    ClipFrames frames() {
        return frames;
    }

    StandingBody figure() {
        return figure;
    }

    Ground ground() {
        return ground;
    }
}
