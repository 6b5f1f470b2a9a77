package org.sinew.command.rigging;

import static org.sinew.command.Flag.Type.STRING;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.character.SceneCharacter;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.ValueKind;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.DeformingSkeleton;
import org.sinew.rigging.retarget.MotionTransfer;
import org.sinew.rigging.retarget.RetargetOptions;
import org.sinew.scene.Scene;

/** {@code retarget}. */
final class RetargetCommand implements Command {
    private static final Flag FILE = Flag.of("file", "f", STRING);
    private static final Flag SOURCE = Flag.of("source", "s", STRING);
    private static final Flag SOURCE_ROLE = Flag.of("sourceRole", "sr", STRING, STRING);
    private static final Flag CLIP = Flag.of("clip", "c", STRING);
    private static final Flag ALL_CLIPS = Flag.of("allClips", "ac");
    private static final Flag NAME = Flag.of("name", "n", STRING);
    private static final Flag ARM_SPACING = Flag.of("armSpacing", "as", Flag.Type.NUMBER);
    private static final Flag FOOT_HEIGHT = Flag.of("footHeight", "fh", Flag.Type.NUMBER);
    private static final Syntax SYNTAX = Syntax.of(
            "retarget",
            "Gives a character new clips with the motion of another, from files, a folder or this scene. Returns the clip's name, or their names if several could be meant.",
            FILE,
            SOURCE,
            SOURCE_ROLE,
            CLIP,
            ALL_CLIPS,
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

    private static Object retarget(Arguments arguments, Session session, Progress progress) {
        Scene scene = session.scene();
        HumanoidRoles target = RiggingSubjects.skeleton(arguments, scene);
        List<Path> given = arguments.strings(FILE).stream().map(Path::of).toList();
        List<Path> files = given.stream()
                .flatMap(path -> MotionFiles.in(path, session.registry()).stream())
                .toList();
        boolean several = given.size() > 1
                || !files.equals(given)
                || arguments.has(ALL_CLIPS)
                || arguments.strings(CLIP).size() > 1;
        if (several && arguments.has(NAME)) {
            throw SinewException.invalid("-name names one clip, and cannot be used with several.");
        }
        List<Clip> added =
                new ArrayList<>(files.isEmpty() ? take(scene, arguments, scene, target, progress) : List.of());
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            Progress part = progress.part((double) i / files.size(), (i + 1.0) / files.size());
            try {
                added.addAll(take(read(file, session, part.part(0, 0.3)), arguments, scene, target, part.part(0.3, 1)));
            } catch (SinewException failure) {
                // One stray file in a folder should not cost the others.
                if (given.contains(file) || failure.status() == Status.CANCELLED) {
                    throw failure;
                }
                session.messages().warning(file.getFileName() + " is left out. " + failure.getMessage());
            }
        }
        if (added.isEmpty()) {
            throw SinewException.failure("None of the files has a motion that the character can take.");
        }
        Clips.of(scene).activate(added.get(0));
        String[] names = added.stream().map(Clips.of(scene)::nameOf).toArray(String[]::new);
        return several ? names : names[0];
    }

    private static List<Clip> take(
            Scene from, Arguments arguments, Scene scene, HumanoidRoles target, Progress progress) {
        HumanoidRoles source = arguments
                .string(SOURCE)
                .map(from::node)
                .map(node -> DeformingSkeleton.around(from, node))
                .orElseGet(() -> DeformingSkeleton.in(from));
        for (List<Object> use : arguments.uses(SOURCE_ROLE)) {
            Role role = HumanoidCommand.role(use.get(0).toString());
            if (use.get(1).toString().isEmpty()) {
                source.assignNone(role);
            } else {
                source.assign(role, from.node(use.get(1).toString()));
            }
        }
        RetargetOptions options = new RetargetOptions(
                scene.units().toInternal(ValueKind.ANGLE, arguments.number(ARM_SPACING, 0)),
                scene.units().toInternal(ValueKind.DISTANCE, arguments.number(FOOT_HEIGHT, 0)));
        List<Clip> clips = chosen(Clips.of(from), source, arguments);
        if (clips.isEmpty()) {
            throw SinewException.notFound("The source has no animation.");
        }
        MotionTransfer transfer = new MotionTransfer(from, scene);
        return IntStream.range(0, clips.size())
                .mapToObj(i -> transfer.retarget(
                        clips.get(i),
                        source,
                        target,
                        options,
                        arguments.string(NAME).orElse(clips.get(i).name()),
                        progress.part((double) i / clips.size(), (i + 1.0) / clips.size())))
                .toList();
    }

    private static List<Clip> chosen(Clips clips, HumanoidRoles source, Arguments arguments) {
        SceneCharacter owner = clips.ownerOf(source.top());
        if (arguments.has(ALL_CLIPS)) {
            return clips.of(owner).isEmpty() ? clips.all() : clips.of(owner);
        }
        return arguments.has(CLIP)
                ? arguments.strings(CLIP).stream().map(clips::find).toList()
                : clips.active(owner).or(clips::active).stream().toList();
    }

    private static Scene read(Path file, Session session, Progress progress) {
        Scene scene = session.newScene();
        SceneFiles.read(file, scene, new ReadOptions(false, null, progress));
        return scene;
    }
}
