package org.sinew.command.rigging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.control.Spaces;
import org.sinew.rigging.pose.SpaceSwitch;

/** {@code spaceSwitch}. */
final class SpaceSwitchCommand implements Command {
    private static final Flag TO = Flag.of("to", "to", Flag.Type.STRING);
    private static final Flag KEY = Flag.of("key", "k");
    private static final Flag LIST = Flag.of("list", "l");
    private static final Syntax SYNTAX = Syntax.of(
            "spaceSwitch",
            "Changes what a hand, foot, pole or head control follows, keeping its pose: in the whole clip, or keyed from this frame on. A query returns its space, or lists them.",
            Syntax.QUERY,
            TO,
            KEY,
            LIST);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        List<Node> controls = arguments.nodes();
        List<SpaceSwitch> switches = controls.stream()
                .map(control -> new SpaceSwitch(session.scene(), control))
                .toList();
        if (arguments.has(LIST)) {
            return Spaces.of(controls.get(0)).values().toArray(String[]::new);
        } else if (arguments.isQuery()) {
            return switches.get(0).current();
        }
        String space = arguments.string(TO).orElseThrow(() -> SinewException.invalid("Say which space, with -to."));
        switches.forEach(each -> each.to(space, arguments.has(KEY)));
        return null;
    }
}
