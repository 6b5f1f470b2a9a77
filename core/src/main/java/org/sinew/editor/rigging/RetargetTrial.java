package org.sinew.editor.rigging;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.editor.ui.NumberField;
import org.sinew.graph.ValueKind;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.DeformingSkeleton;
import org.sinew.rigging.foreign.ForeignRig;
import org.sinew.rigging.retarget.RetargetOptions;
import org.sinew.rigging.retarget.RetargetedMotion;
import org.sinew.rigging.retarget.SourceMotion;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** What the retarget dialog has been told so far, and what would come of it. The open scene stays as it is. */
final class RetargetTrial {
    /** A figure, or else why there is none. */
    record Side(@Nullable MovingFigure figure, String problem) {
        static Side of(Supplier<MovingFigure> work) {
            try {
                return new Side(work.get(), "");
            } catch (SinewException fault) {
                return new Side(null, withoutMenuAdvice(fault));
            }
        }
    }

    final Path file;
    final Scene motionScene;
    final List<Clip> clips;
    final Set<Clip> ticked = new HashSet<>();

    private final Scene scene;
    private final HumanoidRoles foundSource;
    private RoleChoice sourceRoles;
    private RoleChoice targetRoles;
    private Optional<ControlChoice> controls = Optional.empty();
    private RetargetOptions options = RetargetOptions.NONE;
    private Clip shown;

    private Side source = new Side(null, "");
    private Side character = new Side(null, "");
    private Side result = new Side(null, "");
    private @Nullable SourceMotion motion;
    private List<String> motionDoubts = List.of();
    private List<String> rigDoubts = List.of();
    private boolean foreign;

    /** Fails if the file has no skeleton or no animation. */
    RetargetTrial(Scene scene, RoleChoice target, Path file, Scene motionScene) {
        this.scene = scene;
        this.file = file;
        this.motionScene = motionScene;
        Clips all = Clips.of(motionScene);
        clips = all.all();
        if (clips.isEmpty() || motionScene.graph().nodes(Joint.TYPE).isEmpty()) {
            throw SinewException.notFound(
                    file.getFileName() + " has no " + (clips.isEmpty() ? "animation." : "skeleton."));
        }
        shown = all.active().orElse(clips.get(0));
        ticked.add(shown);
        foundSource = DeformingSkeleton.in(motionScene);
        sourceRoles = RoleChoice.of(foundSource);
        targetRoles = target;
        readCharacter();
        readMotion();
    }

    /** A menu is out of reach while a dialog is open. */
    static String withoutMenuAdvice(SinewException fault) {
        return withoutMenuAdvice(String.valueOf(fault.getMessage()));
    }

    private static String withoutMenuAdvice(String sentences) {
        return sentences.replaceAll(" [^.]* in Skeleton > [^.]*\\.", "");
    }

    Side source() {
        return source;
    }

    Side result() {
        return result;
    }

    Clip shown() {
        return shown;
    }

    RetargetOptions options() {
        return options;
    }

    RoleChoice sourceRoles() {
        return sourceRoles;
    }

    RoleChoice targetRoles() {
        return targetRoles;
    }

    /** The character, if it has a rig that Sinew did not build. */
    Optional<Humanoid> foreignBody() {
        return Optional.ofNullable(character.figure).map(MovingFigure::body).filter(body -> foreign);
    }

    ControlChoice controls(Humanoid body) {
        return controls.orElseGet(() -> ControlChoice.savedOn(body));
    }

    /** In seconds, one for each pose. */
    double[] times() {
        return motion == null ? new double[1] : motion.times();
    }

    /** About the clip that is shown. */
    List<String> doubts() {
        return Stream.concat(motionDoubts.stream(), rigDoubts.stream())
                .map(RetargetTrial::withoutMenuAdvice)
                .toList();
    }

    boolean isReady() {
        return result.figure != null && !ticked.isEmpty();
    }

    void show(Clip clip) {
        if (!clip.equals(shown)) {
            shown = clip;
            readMotion();
        }
    }

    void chooseSource(RoleChoice roles) {
        sourceRoles = roles;
        readMotion();
    }

    void chooseTarget(RoleChoice roles) {
        controls = controls.filter(
                unused -> roles.skeleton().top() == targetRoles.skeleton().top());
        targetRoles = roles;
        readCharacter();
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
        List<Invocation> commands = new ArrayList<>(targetRoles.commands(scene));
        foreignBody().ifPresent(body -> commands.addAll(controls(body).commands(body)));
        List<Object> flags = new ArrayList<>(List.of("-file", new Text(file.toString())));
        if (sourceRoles.skeleton().top() != foundSource.top()
                || !sourceRoles.joints().isEmpty()) {
            flags.addAll(List.of(
                    "-source",
                    new Text(motionScene.nameOf(sourceRoles.skeleton().top())),
                    sourceRoles.flags("-sourceRole", motionScene)));
        }
        if (options.armSpacing() != 0) {
            flags.addAll(List.of("-armSpacing", shownValue(ValueKind.ANGLE, options.armSpacing())));
        }
        if (options.footHeight() != 0) {
            flags.addAll(List.of("-footHeight", shownValue(ValueKind.DISTANCE, options.footHeight())));
        }
        for (Clip clip : clips.stream().filter(ticked::contains).toList()) {
            commands.add(Invocation.of(
                    "retarget",
                    flags,
                    "-clip",
                    new Text(Clips.of(motionScene).nameOf(clip)),
                    targetRoles.skeleton().top()));
        }
        return commands;
    }

    private double shownValue(ValueKind kind, double value) {
        return Double.parseDouble(NumberField.format(scene.units().toShown(kind, value), 6));
    }

    private void readCharacter() {
        character = Side.of(() -> {
            Humanoid body = targetRoles.look(HumanoidRoles::humanoid);
            foreign = ControlLinks.controlOf(body.joint(Role.HIPS)).isEmpty() && ForeignRig.holds(scene, body);
            return MovingFigure.standing(scene, body, BodyPose.atRest(scene, body));
        });
    }

    private void readMotion() {
        motion = null;
        source = Side.of(() -> {
            SourceMotion sampled =
                    SourceMotion.of(motionScene, sourceRoles.look(HumanoidRoles::humanoid), shown, scene);
            motion = sampled;
            return MovingFigure.performing(motionScene, sampled);
        });
        retarget();
        checkRig();
    }

    private void retarget() {
        MovingFigure figure = character.figure;
        SourceMotion sampled = motion;
        motionDoubts = List.of();
        if (figure == null || sampled == null) {
            result = figure == null ? character : new Side(null, "Choose the motion's joints first.");
            return;
        }
        result = Side.of(() -> {
            RetargetedMotion retargeted = RetargetedMotion.of(sampled, scene, figure.body(), options);
            motionDoubts = retargeted.doubts();
            return figure.showing(retargeted.poses());
        });
    }

    private void checkRig() {
        MovingFigure figure = result.figure;
        try {
            rigDoubts = figure == null || !foreign
                    ? List.of()
                    : controls(figure.body()).look(scene, figure.body(), rig -> rig.doubtsAbout(figure.poses()));
        } catch (SinewException fault) {
            rigDoubts = List.of(String.valueOf(fault.getMessage()));
        }
    }
}
