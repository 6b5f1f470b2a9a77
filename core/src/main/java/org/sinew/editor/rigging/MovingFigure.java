package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.sinew.editor.ui.Palette;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Stance;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.view.UpAxis;

/**
 * A skeleton with a motion, ready to be drawn.
 *
 * @param middle the joints that the camera goes along with
 * @param axes turns +Y into the figure's up and +Z into its forward
 * @param floor the ground's height along that up
 * @param height of the figure as it stands
 */
record MovingFigure(
        List<Bone> bones,
        List<Node> middle,
        Quaterniondc axes,
        double floor,
        double height,
        ClayModel clay,
        List<BodyPose> poses) {
    record Bone(Node from, Node to, Color color) {}

    /** With the bones of the body's parts, and no helpers or props. */
    static MovingFigure ofBody(Humanoid body, BodyPose stand, ClayModel clay, List<BodyPose> poses) {
        Stance stance = Stance.of(body, stand);
        List<Vector3d> points = Stream.concat(
                        Arrays.stream(clay.posed(stand)),
                        body.joints().values().stream().map(stand::position))
                .toList();
        double floor = stance.floor().dot(stance.up());
        double top = points.stream()
                .mapToDouble(point -> point.dot(stance.up()))
                .max()
                .orElseThrow();
        return new MovingFigure(
                bonesOf(body),
                List.of(body.joint(Role.LEFT_UP_LEG), body.joint(Role.RIGHT_UP_LEG)),
                stance.axes(),
                floor,
                Math.max(2 * stance.legLength(), top - floor),
                clay,
                poses);
    }

    /** Of any build, as large as its first pose is. */
    static MovingFigure ofJoints(Scene scene, List<Node> joints, ClayModel clay, List<BodyPose> poses) {
        UpAxis up = UpAxis.of(scene);
        BodyPose first = poses.get(0);
        List<Bone> bones = joints.stream()
                .flatMap(joint -> Stream.ofNullable(Hierarchy.parentOf(joint))
                        .filter(joints::contains)
                        .map(parent -> new Bone(parent, joint, SideColors.of(joint))))
                .toList();
        double floor = joints.stream()
                .mapToDouble(joint -> first.position(joint).dot(up.direction()))
                .min()
                .orElseThrow();
        return new MovingFigure(bones, joints, up.fromYUp(), floor, ClayModel.sizeOf(joints, first), clay, poses);
    }

    private static List<Bone> bonesOf(Humanoid body) {
        List<Bone> bones = new ArrayList<>();
        Node hips = body.joint(Role.HIPS);
        addRun(bones, Stream.of(List.of(hips), body.spine(), body.neckAndHead()).flatMap(List::stream), Palette.TEXT);
        for (BodyLimb limb : BodyLimb.values()) {
            Color color = SideColors.of(limb.upper);
            addRun(
                    bones,
                    Stream.of(
                                    Stream.of(limb.isLeg() ? hips : body.chest()),
                                    body.collar(limb).stream(),
                                    Stream.of(limb.upper, limb.lower, limb.end)
                                            .filter(body::has)
                                            .map(body::joint),
                                    body.toes(limb).stream())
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
