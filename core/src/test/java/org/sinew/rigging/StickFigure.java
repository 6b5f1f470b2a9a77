package org.sinew.rigging;

import java.util.List;
import org.joml.Vector3d;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.scene.Transform;

/** A bare humanoid unlike the sample: short, in a T-pose with straight limbs, with askew axes and meaningless names. */
final class StickFigure {
    private final Scene scene;
    private final java.util.Random random = new java.util.Random(7);

    private StickFigure(Scene scene) {
        this.scene = scene;
    }

    /** Its legs are 40 long and its ankles 5 above the floor. */
    static void build(Scene scene) {
        StickFigure figure = new StickFigure(scene);
        Node hips = figure.joint("b0", null, 0, 48, 0);
        Node chest = figure.joint("b2", figure.joint("b1", hips, 0, 58, 0), 0, 75, 0);
        figure.joint("b3", chest, 0, 85, 0);
        for (int side : new int[] {1, -1}) {
            String suffix = side > 0 ? "_L" : "_R";
            Node ankle = figure.joint(
                    "c2" + suffix,
                    figure.joint("c1" + suffix, figure.joint("c0" + suffix, hips, 9 * side, 45, 0), 9 * side, 27, 0),
                    9 * side,
                    5,
                    0);
            figure.joint("c3" + suffix, ankle, 9 * side, 0, 7);
            figure.joint(
                    "d2" + suffix,
                    figure.joint("d1" + suffix, figure.joint("d0" + suffix, chest, 12 * side, 76, 0), 28 * side, 76, 0),
                    43 * side,
                    76,
                    0);
        }
    }

    /** Adds a clip in which every joint turns about every axis, and the hips travel. */
    static Clip addFlailing(Scene scene, String name, long seed) {
        java.util.Random random = new java.util.Random(seed);
        Clip clip = Clips.of(scene).create(Clips.of(scene).ownerOf(scene.node("b0")), name, new Timeline.Range(0, 1));
        double[] times = {0, 0.5, 1};
        for (Node joint : scene.graph().nodes(Joint.TYPE)) {
            for (Plug plug : joint.plug(Transform.ROTATE).children()) {
                clip.add(List.of(new TrackKeys(
                        plug,
                        Keys.of(
                                times,
                                new double[] {0, random.nextDouble(-1, 1), random.nextDouble(-1, 1)},
                                TangentType.SPLINE))));
            }
        }
        clip.add(List.of(
                new TrackKeys(scene.plug("b0.tz"), Keys.of(times, new double[] {0, 20, 50}, TangentType.LINEAR))));
        return clip;
    }

    private Node joint(String name, Node parent, double x, double y, double z) {
        Node joint = scene.create(Joint.TYPE, name, parent);
        Joint.followParentScale(joint);
        joint.plug(Joint.JOINT_ORIENT)
                .set(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3));
        joint.plug(Transform.ROTATE_ORDER).set(random.nextInt(6));
        joint.plug(Transform.TRANSLATE).set(Placement.of(joint).translateFor(new Vector3d(x, y, z)));
        joint.plug(Joint.BIND_POSE).store(Placement.of(joint).worldMatrix());
        return joint;
    }
}
