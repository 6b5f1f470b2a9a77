package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.editor.ui.Palette;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Stance;
import org.sinew.rigging.retarget.SourceMotion;
import org.sinew.scene.Scene;

/**
 * A body with a motion, ready to be drawn.
 *
 * @param floor the ground's height along the body's up
 * @param height from the ground to the top of the picture's subject
 */
record MovingFigure(Humanoid body, List<BodyPose> poses, Stance stance, double floor, double height, ClayModel clay) {
    record Bone(Node from, Node to, Color color) {}

    /** A character stands where it rests, so that a change of the feet's height shows. */
    static MovingFigure standing(Scene scene, Humanoid body, BodyPose rest) {
        Stance stance = Stance.of(body, rest);
        ClayModel clay = new ClayModel(scene, body, stance.legLength());
        DoubleSummaryStatistics heights = Stream.concat(
                        Arrays.stream(clay.posed(rest)),
                        body.joints().values().stream().map(rest::position))
                .mapToDouble(point -> point.dot(stance.up()))
                .summaryStatistics();
        double floor = stance.floor().dot(stance.up());
        return new MovingFigure(
                body, List.of(rest), stance, floor, Math.max(2 * stance.legLength(), heights.getMax() - floor), clay);
    }

    /** A performer's ground is where the feet come down. */
    static MovingFigure performing(Scene scene, SourceMotion motion) {
        MovingFigure figure = standing(scene, motion.body(), motion.rest());
        List<Bone> bones = figure.bones();
        double[] lows = motion.poses().stream()
                .mapToDouble(pose -> bones.stream()
                        .mapToDouble(bone -> pose.position(bone.to).dot(figure.stance.up()))
                        .min()
                        .orElseThrow())
                .sorted()
                .toArray();
        return new MovingFigure(
                figure.body, motion.poses(), figure.stance, lows[lows.length / 10], figure.height, figure.clay);
    }

    MovingFigure showing(List<BodyPose> motion) {
        return new MovingFigure(body, motion, stance, floor, height, clay);
    }

    /** Those of the body's parts, without helpers and props. */
    List<Bone> bones() {
        List<Bone> bones = new ArrayList<>();
        Node hips = body.joint(Role.HIPS);
        List<Node> back = Stream.concat(Stream.of(hips), body.spine().stream()).toList();
        addRun(bones, Stream.concat(back.stream(), body.neckAndHead().stream()), Palette.TEXT);
        for (BodyLimb limb : BodyLimb.values()) {
            Color color = SideColors.of(limb.upper);
            addRun(
                    bones,
                    Stream.of(
                                    Stream.of(limb.isLeg() ? hips : back.get(back.size() - 1)),
                                    body.collar(limb).stream(),
                                    Stream.of(limb.upper, limb.lower, limb.end)
                                            .filter(body::has)
                                            .map(body::joint),
                                    body.has(limb.end) ? body.toes(limb).stream() : Stream.<Node>empty())
                            .flatMap(joints -> joints),
                    color);
            body.fingers(limb)
                    .values()
                    .forEach(
                            finger -> addRun(bones, Stream.concat(Stream.of(body.last(limb)), finger.stream()), color));
        }
        return bones;
    }

    private static void addRun(List<Bone> bones, Stream<Node> run, Color color) {
        List<Node> joints = run.toList();
        IntStream.range(1, joints.size()).forEach(i -> bones.add(new Bone(joints.get(i - 1), joints.get(i), color)));
    }
}
