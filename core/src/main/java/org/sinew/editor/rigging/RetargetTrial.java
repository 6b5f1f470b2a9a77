package org.sinew.editor.rigging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.editor.ui.NumberField;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.DeformingSkeleton;
import org.sinew.rigging.foreign.ForeignRig;
import org.sinew.rigging.recording.ClipRecording;
import org.sinew.rigging.retarget.MotionTransfer;
import org.sinew.rigging.retarget.RetargetOptions;
import org.sinew.rigging.retarget.RetargetedMotion;
import org.sinew.rigging.retarget.SourceMotion;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** What the retarget dialog has been told so far, and what would come of it. The open scene stays as it is. */
final class RetargetTrial {
    final Path file;
    final Scene motionScene;
    final List<Clip> clips;
    final Set<Clip> ticked = new HashSet<>();

    private final Scene scene;
    private final HumanoidRoles foundSource;
    private PreviewSide source;
    private PreviewSide target;
    private Optional<ControlChoice> controls = Optional.empty();
    private RetargetOptions options = RetargetOptions.NONE;
    private Clip shown;

    private Optional<Humanoid> foreignBody = Optional.empty();
    private Optional<SourceMotion> motion = Optional.empty();
    private Optional<MovingFigure> performance = Optional.empty();
    private Optional<MovingFigure> result = Optional.empty();
    private double[] times = new double[1];
    private final List<String> motionDoubts = new ArrayList<>();
    private final List<String> rigDoubts = new ArrayList<>();
    private String motionProblem = "";

    /** Fails if the file has no skeleton or no animation. */
    RetargetTrial(Scene scene, RoleChoice character, Path file, Scene motionScene) {
        this.scene = scene;
        this.file = file;
        this.motionScene = motionScene;
        Clips all = Clips.of(motionScene);
        clips = all.all();
        if (clips.isEmpty() || motionScene.graph().nodes(Joint.TYPE).isEmpty()) {
            throw SinewException.notFound(
                    file.getFileName() + " has no " + (clips.isEmpty() ? "animation." : "skeleton."));
        }
        foundSource = DeformingSkeleton.in(motionScene);
        shown = all.active(all.ownerOf(foundSource.top()))
                .filter(clips::contains)
                .orElse(clips.get(0));
        ticked.add(shown);
        source = new PreviewSide(motionScene, RoleChoice.of(foundSource));
        target = new PreviewSide(scene, character);
        findRig();
        readMotion();
    }

    /** A menu is out of reach while a dialog is open. */
    static String withoutMenuAdvice(String sentences) {
        return sentences.replaceAll(" [^.]* in Skeleton > [^.]*\\.", "");
    }

    Optional<MovingFigure> performance() {
        return performance;
    }

    /** Empty if the motion cannot be carried over, which the doubts explain. */
    Optional<MovingFigure> result() {
        return result;
    }

    Clip shown() {
        return shown;
    }

    RetargetOptions options() {
        return options;
    }

    RoleChoice sourceRoles() {
        return source.roles;
    }

    RoleChoice targetRoles() {
        return target.roles;
    }

    /** The character, if it has a rig that Sinew did not build. */
    Optional<Humanoid> foreignBody() {
        return foreignBody;
    }

    ControlChoice controls(Humanoid body) {
        return controls.orElseGet(() -> ControlChoice.savedOn(body));
    }

    /** In seconds, one for each pose. */
    double[] times() {
        return times;
    }

    /** About the clip that is shown. */
    List<String> doubts() {
        return Stream.concat(motionDoubts.stream(), rigDoubts.stream())
                .map(RetargetTrial::withoutMenuAdvice)
                .toList();
    }

    boolean isReady() {
        return result.isPresent() && !ticked.isEmpty();
    }

    void show(Clip clip) {
        if (!clip.equals(shown)) {
            shown = clip;
            readMotion();
        }
    }

    void chooseSource(RoleChoice roles) {
        source = new PreviewSide(motionScene, roles);
        readMotion();
    }

    void chooseTarget(RoleChoice roles) {
        controls = controls.filter(
                unused -> roles.skeleton().top() == target.roles.skeleton().top());
        target = new PreviewSide(scene, roles);
        findRig();
        retarget();
        checkRig();
    }

    void chooseControls(ControlChoice chosen) {
        controls = Optional.of(chosen);
        checkRig();
    }

    void adjust(RetargetOptions adjusted) {
        options = adjusted;
        retarget();
    }

    /** What does the work for good. */
    List<Invocation> commands() {
        List<Invocation> commands = new ArrayList<>(target.roles.commands(scene));
        foreignBody.ifPresent(body -> commands.addAll(controls(body).commands(body)));
        List<Object> flags = new ArrayList<>(List.of("-file", new Text(file.toString())));
        Node top = source.roles.skeleton().top();
        if (top != foundSource.top() || !source.roles.joints().isEmpty()) {
            flags.addAll(List.of(
                    "-source", new Text(motionScene.nameOf(top)), source.roles.flags("-sourceRole", motionScene)));
        }
        clips.stream()
                .filter(ticked::contains)
                .forEach(clip -> flags.addAll(
                        List.of("-clip", new Text(Clips.of(motionScene).nameOf(clip)))));
        if (options.armSpacing() != 0) {
            flags.addAll(List.of("-armSpacing", shownValue(ValueKind.ANGLE, options.armSpacing())));
        }
        if (options.footHeight() != 0) {
            flags.addAll(List.of("-footHeight", shownValue(ValueKind.DISTANCE, options.footHeight())));
        }
        commands.add(Invocation.of("retarget", flags, target.roles.skeleton().top()));
        return commands;
    }

    private double shownValue(ValueKind kind, double value) {
        return Double.parseDouble(NumberField.format(scene.units().toShown(kind, value), 6));
    }

    private void findRig() {
        foreignBody = target.body.filter(
                body -> ControlLinks.controlOf(body.joint(Role.HIPS)).isEmpty() && ForeignRig.holds(scene, body));
    }

    private void readMotion() {
        motionProblem = source.problem;
        try {
            motion = source.body.map(body -> SourceMotion.of(motionScene, body, shown, scene));
        } catch (SinewException fault) {
            motion = Optional.empty();
            motionProblem = String.valueOf(fault.getMessage());
        }
        times = motion.map(SourceMotion::times)
                .orElseGet(() -> ClipRecording.frames(motionScene.timeline(), shown.range()));
        performance = motion.map(
                        sampled -> MovingFigure.ofBody(sampled.body(), sampled.rest(), source.clay, sampled.poses()))
                .or(() -> Optional.of(MovingFigure.ofJoints(
                        motionScene,
                        source.joints,
                        source.clay,
                        BodyPose.during(motionScene, source.joints, shown, times))));
        retarget();
        checkRig();
    }

    private void retarget() {
        motionDoubts.clear();
        result = Optional.empty();
        try {
            result = byNames().or(this::byBody);
        } catch (SinewException fault) {
            motionDoubts.add(String.valueOf(fault.getMessage()));
        }
    }

    private Optional<MovingFigure> byNames() {
        MotionTransfer transfer = new MotionTransfer(motionScene, scene);
        return source.roles
                .look(from -> target.roles.look(
                        to -> transfer.previewByNames(shown, from, to, options, times, motionDoubts::add)))
                .map(poses -> MovingFigure.ofJoints(scene, target.joints, target.clay, poses));
    }

    private Optional<MovingFigure> byBody() {
        if (motion.isEmpty()) {
            motionDoubts.add("The motion: " + motionProblem);
        }
        if (target.body.isEmpty()) {
            motionDoubts.add("The character: " + target.problem);
        }
        return motion.flatMap(sampled -> target.body.map(body -> {
            RetargetedMotion retargeted = RetargetedMotion.of(sampled, scene, body, options);
            motionDoubts.addAll(retargeted.doubts());
            return MovingFigure.ofBody(body, retargeted.stand(), target.clay, retargeted.poses());
        }));
    }

    private void checkRig() {
        rigDoubts.clear();
        try {
            result.ifPresent(figure -> foreignBody.ifPresent(body ->
                    rigDoubts.addAll(controls(body).look(scene, body, rig -> rig.doubtsAbout(figure.poses())))));
        } catch (SinewException fault) {
            rigDoubts.add(String.valueOf(fault.getMessage()));
        }
    }
}
