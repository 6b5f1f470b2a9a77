package org.sinew.rigging.foreign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Stance;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.rigging.recording.JointWriter;
import org.sinew.rigging.recording.PoseWriter;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** A rig that Sinew did not build, keyed through its own controls. */
public final class ForeignRig implements PoseWriter {
    private static final int SAMPLED_POSES = 24;

    private final Scene scene;
    private final Humanoid body;
    private final double legLength;
    private final FollowCheck check;
    private List<ControlFit> fits = List.of();

    public ForeignRig(Scene scene, Humanoid body) {
        this.scene = scene;
        this.body = body;
        BodyPose rest = BodyPose.atRest(scene, body);
        // Legs of one joint have no length to measure by.
        legLength = Math.max(
                Stance.of(body, rest).legLength(),
                rest.position(body.joint(Role.LEFT_UP_LEG)).distance(rest.position(body.joint(Role.LEFT_ARM))) / 2);
        check = new FollowCheck(body, legLength);
    }

    /** Whether keys on the joints would not do: a rig drives some, they are locked, or a user has chosen controls. */
    public static boolean holds(Scene scene, Humanoid body) {
        return !new AssignedControls(body).all().isEmpty()
                || atRest(scene, body, () -> Stream.of(body.joints().values(), body.spine(), body.neckAndHead())
                        .flatMap(Collection::stream)
                        .anyMatch(ForeignRig::isDriven));
    }

    /** The controls of every part that has any: the assigned ones, or else those that are found. Changes nothing. */
    public Map<RigPart, List<Node>> controls() {
        return atRest(scene, body, () -> ControlFinder.find(scene, body, trials(), legLength));
    }

    /** The controls that could move the body, those first that an animator is meant to hold. */
    public List<Node> candidates() {
        return atRest(scene, body, () -> {
            ControlCandidates candidates = new ControlCandidates(scene, body.allJoints());
            return Arrays.stream(ControlCandidates.Grade.values())
                    .flatMap(grade -> candidates.of(grade).stream())
                    .toList();
        });
    }

    /** What keying a motion would warn of, judged by some of its poses. Changes nothing. */
    public List<String> doubtsAbout(List<BodyPose> poses) {
        int stride = Math.max(1, poses.size() / SAMPLED_POSES);
        whilePlanned(() -> IntStream.iterate(0, frame -> frame < poses.size(), frame -> frame + stride)
                .forEach(frame -> valuesFor(poses.get(frame))));
        return doubts();
    }

    @Override
    public void whileRecording(Runnable frames) {
        whilePlanned(frames);
        // A control that lies outside the character's group joins it.
        channels().forEach(channel -> Clips.of(scene).channels().aboutToKey(channel.plug()));
    }

    @Override
    public void record(ClipRecording recording, int frame, BodyPose pose) {
        valuesFor(pose).forEach((channel, value) -> recording.put(frame, channel, value));
    }

    @Override
    public List<String> doubts() {
        List<String> doubts = new ArrayList<>(check.doubts());
        String bare = channels()
                .map(channel -> channel.plug().node())
                .distinct()
                .filter(node -> node.isA(Joint.TYPE) && Hierarchy.shapesOf(node).isEmpty())
                .map(joint -> "\"" + joint + "\"")
                .collect(Collectors.joining(", "));
        if (!bare.isEmpty()) {
            doubts.add("No control turns " + bare + ", so the keys are on the joints themselves.");
        }
        return doubts;
    }

    private void whilePlanned(Runnable work) {
        fits = atRest(scene, body, () -> {
            ControlTrials trials = trials();
            fits = FitPlan.of(body, ControlFinder.find(scene, body, trials, legLength), trials, legLength);
            if (fits.isEmpty()) {
                throw SinewException.failure("No control was found that moves \"" + body.joint(Role.HIPS)
                        + "\" or its limbs. Assign them in Skeleton > Rig Controls.");
            }
            work.run();
            return fits;
        });
    }

    private Map<Plug, Double> valuesFor(BodyPose pose) {
        return scene.history().tentatively(() -> {
            fits.forEach(fit -> fit.pose(pose));
            check.compare(pose);
            Map<Plug, Double> values = new LinkedHashMap<>();
            channels().forEach(channel -> values.put(channel.plug(), channel.value()));
            return values;
        });
    }

    private Stream<ControlChannel> channels() {
        return fits.stream().flatMap(fit -> fit.channels().stream());
    }

    private ControlTrials trials() {
        return new ControlTrials(body.allJoints(), legLength);
    }

    private static boolean isDriven(Node joint) {
        return !JointWriter.isFree(joint, Transform.ROTATE)
                || joint.isDriven(List.of(Transform.OFFSET_PARENT_MATRIX))
                || joint.plug(Transform.TRANSLATE).children().stream()
                        .anyMatch(axis -> axis.driver() != null && !axis.isSettable());
    }

    private static <T> T atRest(Scene scene, Humanoid body, Supplier<T> work) {
        Clips clips = Clips.of(scene);
        return clips.sampler().atRest(clips.ownerOf(body.joint(Role.HIPS)), work);
    }
}
