package org.sinew.command.view;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.character.Pose;
import org.sinew.character.Poses;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;

/** {@code poseLibrary}. */
final class PoseLibrary implements Command {
    private static final Flag STORE = Flag.of("store", "s", Flag.Type.STRING);
    private static final Flag GROUP = Flag.of("group", "g", Flag.Type.STRING);
    private static final Flag APPLY = Flag.of("apply", "a", Flag.Type.STRING);
    private static final Flag WEIGHT = Flag.of("weight", "w", Flag.Type.NUMBER);
    private static final Flag LIST = Flag.of("list", "l");
    private static final Flag EXPORT = Flag.of("export", "ex", Flag.Type.STRING, Flag.Type.STRING);
    private static final Flag IMPORT = Flag.of("import", "im", Flag.Type.STRING);
    private static final Syntax SYNTAX = Syntax.of(
            "poseLibrary",
            "Stores the pose of some objects in the scene, applies or blends one, or exchanges one as a file.",
            STORE,
            GROUP,
            APPLY,
            WEIGHT,
            LIST,
            EXPORT,
            IMPORT);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Poses poses = new Poses(session.scene());
        if (arguments.has(STORE)) {
            String name = arguments.string(STORE).orElseThrow();
            return poses.add(poses.capture(name, arguments.string(GROUP).orElse(""), arguments.nodes()))
                    .name();
        } else if (arguments.has(APPLY)) {
            return apply(poses, arguments);
        } else if (arguments.has(LIST)) {
            return poses.all().stream()
                    .map(node -> node.plug(Poses.NAME).asString())
                    .toArray(String[]::new);
        } else if (arguments.has(IMPORT)) {
            Pose pose = PoseFile.read(Path.of(arguments.string(IMPORT).orElseThrow()));
            return poses.add(new Pose(pose.name(), arguments.string(GROUP).orElse(pose.group()), pose.values()))
                    .name();
        } else if (arguments.has(EXPORT)) {
            List<Object> words = arguments.uses(EXPORT).get(0);
            PoseFile.write(
                    poses.get(poses.find(words.get(0).toString())),
                    Path.of(words.get(1).toString()));
            return null;
        }
        throw SinewException.invalid("poseLibrary needs one of -store, -apply, -list, -import and -export.");
    }

    private static int apply(Poses poses, Arguments arguments) {
        Pose pose = poses.get(poses.find(arguments.string(APPLY).orElseThrow()));
        double weight = arguments.number(WEIGHT, 1);
        if (!(weight >= 0 && weight <= 1)) {
            throw SinewException.invalid("A pose's weight lies between 0 and 1.");
        }
        Predicate<Node> accepted =
                arguments.objects().isEmpty() ? node -> true : Set.copyOf(arguments.nodes())::contains;
        int count = poses.apply(pose, weight, accepted);
        if (count == 0) {
            throw SinewException.notFound("The pose \"" + pose.name() + "\" has values for none of these objects.");
        }
        return count;
    }
}
