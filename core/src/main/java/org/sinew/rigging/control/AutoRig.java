package org.sinew.rigging.control;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3dc;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.JointName;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.scene.Transform;

/** Rigs a skeleton in one go, moves its clips onto the controls, and checks that they play as before. */
public final class AutoRig {
    /** Keys farther outside a clip's range than this many frames are not followed. */
    private static final double FARTHEST_KEY = 5000;

    private final Scene scene;
    private final Clips clips;
    private final Progress progress;
    private final List<Take> takes = new ArrayList<>();

    /** A clip as the bare skeleton played it. */
    private record Take(Clip clip, double[] times, List<SkeletonPose> poses) {}

    private AutoRig(Scene scene, Progress progress) {
        this.scene = scene;
        this.progress = progress;
        clips = Clips.of(scene);
    }

    /**
     * Returns {@code root_ctl}.
     *
     * @param up the scene's up axis, by which a creature's legs are found
     * @param asCreature whether to ignore any humanoid roles
     */
    public static Node build(Scene scene, HumanoidRoles skeleton, Vector3dc up, boolean asCreature, Progress progress) {
        return new AutoRig(scene, progress).rig(skeleton, up, asCreature);
    }

    /** Whether a skeleton is rigged by its humanoid roles, and not as a creature. */
    public static boolean isHumanoid(Scene scene, HumanoidRoles skeleton) {
        Clips clips = Clips.of(scene);
        return clips.sampler().atRest(clips.ownerOf(skeleton.top()), () -> {
            new BuildPose(skeleton.top()).take();
            return isHumanoidAtRest(skeleton);
        });
    }

    private static boolean isHumanoidAtRest(HumanoidRoles skeleton) {
        if (skeleton.isAssigned()) {
            return true;
        }
        Map<Role, Node> roles = skeleton.joints();
        return HumanoidPlanner.standsUpright(roles)
                && !hasLegsForArms(skeleton, requireNonNull(roles.get(Role.LEFT_ARM)));
    }

    /** Whether four limbs are named as legs, so that what was taken for an arm is a feeler or a feather. */
    private static boolean hasLegsForArms(HumanoidRoles skeleton, Node arm) {
        Predicate<Node> isThigh = joint -> {
            JointName name = JointName.of(joint);
            return List.of(JointName.Part.THIGH, JointName.Part.LEG).contains(name.part())
                    && !name.helper()
                    && !name.twist();
        };
        long legs = skeleton.allJoints().stream()
                .filter(joint -> isThigh.test(joint)
                        && SkeletonJoints.lineTo(joint).stream().filter(isThigh).count() == 1)
                .filter(joint -> SkeletonJoints.below(joint).size() >= 3)
                .count();
        return legs >= 4
                && !List.of(JointName.Part.UPPER_ARM, JointName.Part.ARM, JointName.Part.SHOULDER)
                        .contains(JointName.of(arm).part());
    }

    private RigPlan plan(HumanoidRoles skeleton, List<Node> joints, Vector3dc up) {
        if (!isHumanoidAtRest(skeleton)) {
            return CreaturePlanner.plan(scene, joints, up);
        }
        try {
            return HumanoidPlanner.plan(scene, joints, skeleton.humanoid());
        } catch (SinewException incomplete) {
            if (skeleton.isAssigned()) {
                throw incomplete;
            }
            RigPlan plan = CreaturePlanner.plan(scene, joints, up);
            plan.doubts.add("\"" + skeleton.top() + "\" is rigged as a creature. " + incomplete.getMessage());
            return plan;
        }
    }

    private Node rig(HumanoidRoles skeleton, Vector3dc up, boolean asCreature) {
        List<Node> joints = SkeletonJoints.around(scene, skeleton);
        SceneCharacter character = clips.ownerOf(skeleton.top());
        // Keys without a clip need one, to be moved like the others.
        if (!clips.of(character).isEmpty()) {
            character = clips.keepKeysOf(character);
        }
        Optional<Clip> active = clips.active(character);
        List<Clip> all = clips.of(character);
        if (!all.isEmpty()) {
            clips.rest(character);
        }
        BuildPose built = new BuildPose(skeleton.top());
        built.take();
        RigPlan plan = asCreature ? CreaturePlanner.plan(scene, joints, up) : plan(skeleton, joints, up);
        checkIsBare(plan);
        built.leave();
        SkeletonPose shown = SkeletonPose.of(plan.joints);
        for (Clip clip : all) {
            progress.reached(0.3 * takes.size() / all.size());
            takes.add(sample(clip, plan.joints));
        }
        JointUse use = new JointUse(
                plan, Stream.concat(Stream.of(shown), takes.stream().flatMap(take -> take.poses.stream())));
        List<Node> driven = joints.stream()
                .filter(joint -> !JointUse.isFree(joint, Transform.ROTATE))
                .toList();
        if (!driven.isEmpty()) {
            plan.doubts.add(
                    "These joints are locked or driven already, and get no control: " + RigCheck.names(driven) + ".");
        }
        noteOtherSkeletons(plan);
        removeKeys(
                plan, joints.stream().filter(joint -> !driven.contains(joint)).toList());
        built.take();
        ControlRig rig = new RigBuilder(scene, plan, use).build();
        if (built.differs()) {
            ControlValues live = new ControlValues.Live();
            shown.joints().forEach(joint -> FkControl.of(joint).ifPresent(control -> control.show(shown, live)));
            rig.limbs().forEach(limb -> limb.show(shown, live));
        }
        clips.regrouping().addRig(rig.root(), character);
        Set<Node> behind = new RigCheck(scene, plan).notCarriedBy(rig.root(), shown);
        if (!behind.isEmpty()) {
            plan.doubts.add("\"" + rig.root() + "\" does not carry these joints in their rest pose: "
                    + RigCheck.names(behind) + ".");
        }
        moveClips(plan, rig);
        active.ifPresent(clips::connect);
        plan.doubts.forEach(scene.messages()::warning);
        return rig.root();
    }

    private Take sample(Clip clip, List<Node> joints) {
        Set<Node> own = Set.copyOf(joints);
        double reach = scene.timeline().toSeconds(FARTHEST_KEY);
        Timeline.Range range = clip.range();
        DoubleSummaryStatistics keyed = clip.keys().stream()
                .filter(track ->
                        own.contains(track.channel().node()) && track.keys().size() > 1)
                .flatMapToDouble(track -> DoubleStream.of(
                        track.keys().time(0), track.keys().time(track.keys().size() - 1)))
                .filter(time -> time > range.start() - reach && time < range.end() + reach)
                .summaryStatistics();
        Timeline.Range whole =
                new Timeline.Range(Math.min(range.start(), keyed.getMin()), Math.max(range.end(), keyed.getMax()));
        double[] times = ClipRecording.frames(scene.timeline(), whole);
        return new Take(clip, times, clips.sampler().during(clip, () -> Arrays.stream(times)
                .mapToObj(time -> {
                    scene.graph().setTime(time);
                    return SkeletonPose.of(joints);
                })
                .toList()));
    }

    private void noteOtherSkeletons(RigPlan plan) {
        SceneCharacter character = clips.around(plan.hips);
        List<Node> others = scene.graph().nodes(Joint.TYPE).stream()
                .filter(joint -> SkeletonJoints.above(joint).isEmpty()
                        && !plan.joints.contains(joint)
                        && ControlLinks.controlOf(joint).isEmpty())
                .filter(top -> !character.isScene() && clips.around(top).equals(character))
                .toList();
        if (!others.isEmpty()) {
            plan.doubts.add("The character has other skeletons that share no skin with this one, and are not rigged: "
                    + RigCheck.names(others) + ".");
        }
    }

    private void removeKeys(RigPlan plan, List<Node> joints) {
        Set<Plug> replaced = new HashSet<>();
        for (Node joint : joints) {
            Stream.of(Transform.TRANSLATE, Transform.ROTATE, Transform.SCALE, Joint.PREFERRED_ANGLE)
                    .filter(channel -> JointUse.isFree(joint, channel))
                    .forEach(channel -> replaced.addAll(joint.plug(channel).children()));
        }
        for (Take take : takes) {
            List<String> layers = take.clip.layers().stream()
                    .filter(layer -> !layer.isBase() && !Collections.disjoint(take.clip.channelsOn(layer), replaced))
                    .map(clips.layers()::nameOf)
                    .toList();
            if (!layers.isEmpty()) {
                plan.doubts.add("The controls play \"" + take.clip
                        + "\" as its layers were mixed, in one layer. The joints' keys on " + String.join(", ", layers)
                        + " are gone, muted ones too.");
            }
            take.clip.remove(replaced);
        }
    }

    private void moveClips(RigPlan plan, ControlRig rig) {
        RigCheck check = new RigCheck(scene, plan);
        RigRecorder recorder = new RigRecorder(rig, new Matrix4d());
        List<String> inFk = new ArrayList<>();
        Set<Node> unsolved = new LinkedHashSet<>();
        for (int place = 0; place < takes.size(); place++) {
            progress.reached(0.3 + 0.7 * place / takes.size());
            Take take = takes.get(place);
            ClipRecording recording = new ClipRecording(take.times);
            for (int frame = 0; frame < take.times.length; frame++) {
                recorder.record(recording, frame, take.poses.get(frame));
            }
            recording.addTo(take.clip);
            Set<Node> straying = check.strayingIn(take.clip, take.times, take.poses);
            List<IkLimb> failed = rig.limbs().stream()
                    .filter(limb -> !Collections.disjoint(limb.joints(), straying))
                    .toList();
            if (!failed.isEmpty()) {
                playInFk(take.clip, failed);
                inFk.add("\"" + take.clip + "\"");
                failed.forEach(limb -> unsolved.add(limb.control()));
            }
            Set<Node> left = failed.isEmpty() ? straying : check.strayingIn(take.clip, take.times, take.poses);
            if (!left.isEmpty()) {
                plan.doubts.add(
                        "In \"" + take.clip + "\" these joints do not play as before: " + RigCheck.names(left) + ".");
            }
        }
        if (!inFk.isEmpty()) {
            plan.doubts.add("IK cannot show all that the limbs of " + RigCheck.names(unsolved)
                    + " do, so some of them play in FK in " + String.join(", ", inFk) + ".");
        }
    }

    private void playInFk(Clip clip, List<IkLimb> limbs) {
        clips.connect(clip);
        limbs.forEach(limb -> clips.channels().set(limb.blend(), 0));
        clips.rest(clip.character());
    }

    private static void checkIsBare(RigPlan plan) {
        Stream<Node> limbs =
                plan.limbs.stream().flatMap(limb -> Stream.concat(limb.chain().stream(), Stream.of(limb.end())));
        Stream.concat(
                        plan.joints.stream()
                                .filter(joint -> ControlLinks.controlOf(joint).isPresent()),
                        Stream.concat(Stream.of(plan.hips), limbs)
                                .filter(joint -> !JointUse.isFree(joint, Transform.ROTATE)))
                .findFirst()
                .ifPresent(joint -> {
                    throw SinewException.failure("\"" + joint + "\" is already driven by a rig, or locked.");
                });
    }
}
