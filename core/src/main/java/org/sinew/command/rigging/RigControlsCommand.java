package org.sinew.command.rigging;

import static org.sinew.command.Flag.Type.STRING;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Choices;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.foreign.AssignedControls;
import org.sinew.rigging.foreign.ForeignRig;
import org.sinew.rigging.foreign.RigPart;
import org.sinew.scene.Scene;

/** {@code rigControls}. */
final class RigControlsCommand implements Command {
    private static final Flag ASSIGN = Flag.of("assign", "a", STRING, STRING);
    private static final Flag RESET = Flag.of("reset", "r");
    private static final Flag PART = Flag.of("part", "p", STRING).withValuesInQuery();
    private static final Flag ASSIGNED = Flag.of("assigned", "asd");
    private static final Syntax SYNTAX = Syntax.of(
            "rigControls",
            "Assigns the controls that retargeting keys on a rig that Sinew did not build, or queries a part's controls, the assigned parts, or all parts.",
            Syntax.QUERY,
            ASSIGN,
            RESET,
            PART,
            ASSIGNED);
    private static final List<String> LABELS =
            RigPart.all().stream().map(RigPart::label).toList();

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        if (arguments.isQuery() && !arguments.has(PART) && !arguments.has(ASSIGNED)) {
            return LABELS.toArray(String[]::new);
        }
        Humanoid body = RiggingSubjects.skeleton(arguments, scene).humanoid();
        AssignedControls assigned = new AssignedControls(body);
        if (arguments.isQuery()) {
            return arguments
                    .string(PART)
                    .map(RigControlsCommand::part)
                    .map(part -> new ForeignRig(scene, body)
                            .controls().getOrDefault(part, List.of()).stream().map(scene::nameOf))
                    .orElseGet(() -> RigPart.all().stream()
                            .filter(assigned.all()::containsKey)
                            .map(RigPart::label))
                    .toArray(String[]::new);
        } else if (arguments.has(RESET)) {
            assigned.reset();
        } else if (!arguments.has(ASSIGN)) {
            throw SinewException.invalid("Say what to do, with -assign, -reset or -query.");
        }
        Map<RigPart, List<Node>> chosen = new LinkedHashMap<>();
        for (List<Object> assignment : arguments.uses(ASSIGN)) {
            List<Node> controls =
                    chosen.computeIfAbsent(part(assignment.get(0).toString()), unused -> new ArrayList<>());
            String name = assignment.get(1).toString();
            if (!name.isEmpty()) {
                controls.add(scene.node(name));
            }
        }
        chosen.forEach(assigned::assign);
        return null;
    }

    private static RigPart part(String label) {
        return RigPart.all().get(Choices.indexOf(label, LABELS));
    }
}
