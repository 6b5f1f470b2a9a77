package org.sinew.command.anim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.character.Characters;
import org.sinew.character.SceneCharacter;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;

/** {@code clipCharacter}. It names a character by its name, or by any node of it. */
final class ClipCharacterCommand implements Command {
    private static final Flag NAME = Flag.of("name", "n", Flag.Type.STRING);
    private static final Flag ADD_TO = Flag.of("addTo", "add", Flag.Type.STRING);
    private static final Flag REMOVE = Flag.of("remove", "rm");
    private static final Flag RENAME = Flag.of("rename", "rn", Flag.Type.STRING);
    private static final Flag DISSOLVE = Flag.of("dissolve", "dis");
    private static final Flag LIST = Flag.of("list", "ls");
    private static final Flag MEMBERS = Flag.of("members", "m");
    private static final Syntax SYNTAX = Syntax.of(
            "clipCharacter",
            "Makes a character of some objects, corrects which belong to one, or tells whose an object is. Their keys move along.",
            Syntax.QUERY,
            Syntax.EDIT,
            NAME,
            ADD_TO,
            REMOVE,
            RENAME,
            DISSOLVE,
            LIST,
            MEMBERS);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Clips clips = Clips.of(scene);
        Characters characters = clips.characters();
        if (arguments.has(LIST)) {
            return characters.all().stream().map(characters::nameOf).toArray(String[]::new);
        } else if (arguments.has(MEMBERS)) {
            return named(arguments, clips).members().stream().map(scene::nameOf).toArray(String[]::new);
        } else if (arguments.isQuery()) {
            return characters.nameOf(named(arguments, clips));
        } else if (arguments.has(DISSOLVE)) {
            clips.regrouping()
                    .dissolve(
                            named(arguments, clips),
                            arguments.string(ADD_TO).map(clips::character).orElse(SceneCharacter.SCENE));
            return null;
        } else if (arguments.has(RENAME)) {
            SceneCharacter character = clips.regrouping().keep(named(arguments, clips));
            if (character.isScene()) {
                throw SinewException.invalid("The scene is no character, and keeps its name.");
            }
            characters.rename(character, requireName(arguments.string(RENAME).orElse("")));
            return characters.nameOf(character);
        } else if (arguments.has(ADD_TO) || arguments.has(REMOVE)) {
            clips.regrouping()
                    .give(
                            members(arguments),
                            arguments.string(ADD_TO).map(clips::character).orElse(SceneCharacter.SCENE));
            return null;
        }
        List<Node> members = members(arguments);
        return characters.nameOf(clips.regrouping()
                .create(requireName(arguments.string(NAME).orElse(members.get(0).name())), members));
    }

    private static List<Node> members(Arguments arguments) {
        for (Node node : arguments.nodes()) {
            if (node.isA(SceneNodes.NETWORK)
                    || DefaultNode.is(node)
                    || node.type().yieldsToEdits()
                    || Layer.is(node)) {
                throw SinewException.invalid("\"" + node + "\" cannot be a member of a character.");
            }
        }
        return arguments.nodes();
    }

    private static SceneCharacter named(Arguments arguments, Clips clips) {
        return arguments.objects().isEmpty()
                ? clips.around(arguments.nodes().get(0))
                : clips.character(arguments.name(0, "a character"));
    }

    private static String requireName(String name) {
        if (name.isBlank()) {
            throw SinewException.invalid("A character needs a name.");
        }
        return name;
    }
}
