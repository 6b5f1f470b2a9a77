package org.sinew.command.rigging;

import static org.sinew.command.Flag.Type.STRING;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Choices;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Scene;

/** {@code humanoid}. */
final class HumanoidCommand implements Command {
    private static final Flag ASSIGN = Flag.of("assign", "a", STRING, STRING);
    private static final Flag RESET = Flag.of("reset", "r");
    private static final Flag ROLE = Flag.of("role", "ro", STRING).withValuesInQuery();
    private static final Flag DOUBTS = Flag.of("doubts", "d");
    private static final Syntax SYNTAX = Syntax.of(
            "humanoid",
            "Assigns joints to the roles of a humanoid (\"\" for none), or queries a role's joint, the roles in doubt, or all roles.",
            Syntax.QUERY,
            ASSIGN,
            RESET,
            ROLE,
            DOUBTS);

    private static final List<String> LABELS =
            Arrays.stream(Role.values()).map(Role::label).toList();

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        if (arguments.isQuery()) {
            return query(arguments, scene);
        }
        if (arguments.has(RESET)) {
            RiggingSubjects.skeleton(arguments, scene).reset();
        }
        for (List<Object> assignment : arguments.uses(ASSIGN)) {
            Role role = role(assignment.get(0).toString());
            String name = assignment.get(1).toString();
            if (name.isEmpty()) {
                RiggingSubjects.skeleton(arguments, scene).assignNone(role);
            } else {
                HumanoidRoles.around(scene.node(name)).assign(role, scene.node(name));
            }
        }
        return null;
    }

    private static Object query(Arguments arguments, Scene scene) {
        if (arguments.has(DOUBTS)) {
            return RiggingSubjects.skeleton(arguments, scene).doubts().stream()
                    .map(Role::label)
                    .toArray(String[]::new);
        }
        return arguments
                .string(ROLE)
                .<Object>map(label -> Optional.ofNullable(RiggingSubjects.skeleton(arguments, scene)
                                .joints()
                                .get(role(label)))
                        .map(scene::nameOf)
                        .orElse(""))
                .orElseGet(() -> LABELS.toArray(String[]::new));
    }

    static Role role(String label) {
        return Role.values()[Choices.indexOf(label, LABELS)];
    }
}
