package org.sinew.rigging.control;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.sinew.anim.clip.Clips;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.ik.IkHandle;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.recording.PoseWriter;
import org.sinew.scene.DagPath;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** The function set of a rig that {@link AutoRig} built, by its {@code root_ctl}. */
public record ControlRig(Node root) {
    /** The rig that a joint or a control belongs to. Rigs of the first release are not among these. */
    public static Optional<ControlRig> around(Node member) {
        return Stream.concat(
                        Stream.of(member),
                        SkeletonJoints.lineTo(member).stream()
                                .flatMap(joint -> FkControl.of(joint).stream())
                                .map(FkControl::node))
                .flatMap(control -> RigLinks.ROOT.find(control).stream())
                .findFirst()
                .map(ControlRig::new);
    }

    /** What keys a humanoid's one-click rig of any release, if it has one. {@code rest} is its pose in no clip. */
    public static Optional<PoseWriter> writerOf(Scene scene, Humanoid body, BodyPose rest) {
        return around(body.joint(Role.HIPS)).map(rig -> rig.writer(scene)).or(() -> FirstReleaseRig.of(body, rest));
    }

    /** What keys this rig's controls. Its poses must hold all of {@link #joints}. */
    public PoseWriter writer(Scene scene) {
        Clips clips = Clips.of(scene);
        Matrix4d place = clips.sampler()
                .atRest(clips.ownerOf(root), () -> Placement.of(root).worldMatrix());
        List<Node> joints = joints();
        RigRecorder recorder = new RigRecorder(this, place);
        return (recording, frame, pose) -> recorder.record(recording, frame, SkeletonPose.of(joints, pose));
    }

    /** The control of the other side, for one whose name does not tell. */
    public static Optional<Node> oppositeOf(Node control) {
        return RigLinks.OPPOSITE.find(control);
    }

    /** A control's own channels that are part of a pose, such as a roll, but not its space or its IK/FK state. */
    public static List<Plug> posingChannels(Node control) {
        return RigLinks.ROOT.find(control).isEmpty()
                ? List.of()
                : ownChannels(control)
                        .filter(plug -> !List.of(Spaces.ATTRIBUTE, IkHandle.IK_BLEND.name())
                                .contains(plug.attribute().name()))
                        .toList();
    }

    /** All but the root. */
    public List<Node> controls() {
        return RigLinks.ROOT.holdersOf(root);
    }

    /** Those that have a control, parents first, with the effectors that stand in for missing hands and feet. */
    public List<Node> joints() {
        return controls().stream()
                .flatMap(control -> RigLinks.JOINT.find(control).or(() -> RigLinks.END.find(control)).stream())
                .distinct()
                .sorted(Comparator.comparingInt(joint -> DagPath.of(joint).depth()))
                .toList();
    }

    public List<IkLimb> limbs() {
        return controls().stream().map(IkLimb::new).filter(IkLimb::isWhole).toList();
    }

    /** The controls that pose a joint now: those of IK or of FK, as its limb is switched. */
    public List<Node> controlsOf(Node joint) {
        return limbs().stream()
                .filter(limb -> limb.blend().asDouble() >= 1 && limb.joints().contains(joint))
                .findFirst()
                .map(IkLimb::ikControls)
                .orElseGet(
                        () -> FkControl.of(joint).map(FkControl::node).stream().toList());
    }

    /** Moves the controls so that they show a pose, and leaves spaces, rolls and IK/FK states as they are. */
    public void show(SkeletonPose pose) {
        ControlValues live = new ControlValues.Live();
        SkeletonPose before = SkeletonPose.of(pose.joints());
        List<IkLimb> limbs = limbs().stream()
                .filter(limb -> pose.joints().containsAll(limb.joints()))
                .toList();
        Set<Node> solved = limbs.stream()
                .filter(limb -> limb.blend().asDouble() >= 1)
                .flatMap(limb -> limb.joints().stream())
                .collect(Collectors.toSet());
        pose.joints().stream().filter(joint -> !solved.contains(joint)).forEach(joint -> FkControl.of(joint)
                .ifPresent(fk -> fk.show(pose, live)));
        for (IkLimb limb : limbs) {
            boolean moves = limb.joints().stream().anyMatch(joint -> !pose.state(joint)
                    .world()
                    .equals(before.state(joint).world(), 1e-7));
            if (moves && limb.blend().asDouble() > 0) {
                limb.show(pose, live);
            }
        }
    }

    /** The keyable numbers that the rig added to a control. */
    static Stream<Plug> ownChannels(Node control) {
        return control.dynamicAttributes().stream()
                .filter(attribute -> !attribute.isArray())
                .flatMap(attribute -> control.plug(attribute).leaves().stream())
                .filter(plug -> plug.attribute().kind().isNumeric() && plug.is(Plug.Switch.KEYABLE));
    }
}
