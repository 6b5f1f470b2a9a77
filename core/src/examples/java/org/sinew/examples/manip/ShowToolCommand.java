package org.sinew.examples.manip;

import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.tool.ContextType;
import org.sinew.tool.Tools;

/** Shows or removes an example's manipulator. That changes no node, so the command records its own undo. */
final class ShowToolCommand implements Command {
    private static final Flag CREATE = Flag.of("create", "c");
    private static final Flag DELETE = Flag.of("delete", "d");

    private final String example;
    private final Syntax syntax;

    ShowToolCommand(String example) {
        this.example = example;
        syntax = Syntax.of(
                example + "Cmd", "Creates or deletes the " + example + " of the selected objects.", CREATE, DELETE);
    }

    @Override
    public Syntax syntax() {
        return syntax;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        if (arguments.has(CREATE) == arguments.has(DELETE)) {
            throw SinewException.invalid("Give either -create or -delete.");
        }
        Tools tools = Tools.of(session);
        ContextType before = tools.current();
        ContextType after = arguments.has(CREATE) ? tools.named(example + "Context") : Tools.SELECT;
        session.scene().history().applyTransient(() -> tools.choose(after), () -> tools.choose(before));
        return null;
    }
}
