package org.sinew.command.rigging;

import static org.sinew.command.Flag.Type.STRING;

import java.nio.file.Path;
import java.util.List;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.ValueKind;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.foreign.DeformingSkeleton;
import org.sinew.rigging.retarget.RetargetOptions;
import org.sinew.rigging.retarget.RetargetedMotion;
import org.sinew.rigging.retarget.SourceMotion;
import org.sinew.scene.Scene;

/** {@code retarget}. */
final class RetargetCommand implements Command {
    private static final Flag FILE = Flag.of("file", "f", STRING);
    private static final Flag SOURCE = Flag.of("source", "s", STRING);
    private static final Flag SOURCE_ROLE = Flag.of("sourceRole", "sr", STRING, STRING);
    private static final Flag CLIP = Flag.of("clip", "c", STRING);
    private static final Flag NAME = Flag.of("name", "n", STRING);
    private static final Flag ARM_SPACING = Flag.of("armSpacing", "as", Flag.Type.NUMBER);
    private static final Flag FOOT_HEIGHT = Flag.of("footHeight", "fh", Flag.Type.NUMBER);
    private static final Syntax SYNTAX = Syntax.of(
            "retarget",
            "Gives a humanoid a new clip with the motion of another, from a file or from this scene. Returns the clip's name.",
            FILE,
            SOURCE,
            SOURCE_ROLE,
            CLIP,
            NAME,
            ARM_SPACING,
            FOOT_HEIGHT);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        if (!arguments.has(FILE) && !arguments.has(SOURCE)) {
            throw SinewException.invalid("Say whose motion to take, with -file or -source.");
        }
        return session.progress().call("Retargeting", progress -> retarget(arguments, session, progress));
    }

    private static String retarget(Arguments arguments, Session session, Progress progress) {
        Scene scene = session.scene();
        Humanoid target = RiggingSubjects.skeleton(arguments, scene).humanoid();
        Scene from = arguments
                .string(FILE)
                .map(file -> read(Path.of(file), session, progress.part(0, 0.3)))
                .orElse(scene);
        HumanoidRoles source = arguments
                .string(SOURCE)
                .map(from::node)
                .map(node -> DeformingSkeleton.around(from, node))
                .orElseGet(() -> DeformingSkeleton.in(from));
        for (List<Object> role : arguments.uses(SOURCE_ROLE)) {
            source.assign(
                    HumanoidCommand.role(role.get(0).toString()),
                    from.node(role.get(1).toString()));
        }
        Clip clip = arguments
                .string(CLIP)
                .map(Clips.of(from)::find)
                .or(Clips.of(from)::active)
                .orElseThrow(() -> SinewException.notFound("The source has no animation."));

        RetargetOptions options = new RetargetOptions(
                scene.units().toInternal(ValueKind.ANGLE, arguments.number(ARM_SPACING, 0)),
                scene.units().toInternal(ValueKind.DISTANCE, arguments.number(FOOT_HEIGHT, 0)));
        Clip created = RetargetedMotion.of(
                        SourceMotion.of(from, source.humanoid(), clip, scene), scene, target, options)
                .addTo(
                        scene,
                        arguments.string(NAME).orElse(clip.name()),
                        progress.part(0.3, 1),
                        session.messages()::warning);
        Clips.of(scene).activate(created);
        return Clips.of(scene).nameOf(created);
    }

    private static Scene read(Path file, Session session, Progress progress) {
        Scene scene = session.newScene();
        SceneFiles.read(file, scene, new ReadOptions(false, null, progress));
        return scene;
    }
}
