package org.sinew.tool;

import org.jspecify.annotations.Nullable;
import org.sinew.base.Plugin;
import org.sinew.base.Registrar;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Query;
import org.sinew.command.Session;
import org.sinew.command.Syntax;

/** Registers the select tool, {@code setToolTo} and {@code currentCtx}. */
public final class ToolCommands implements Plugin {
    @Override
    public void register(Registrar registrar) {
        registrar.addAll(Tools.SELECT, new SetToolTo(), new CurrentCtx());
    }

    private static final class SetToolTo implements Command {
        private static final Syntax SYNTAX = Syntax.of("setToolTo", "Makes a tool context the current one.");

        @Override
        public Syntax syntax() {
            return SYNTAX;
        }

        @Override
        public @Nullable Object run(Arguments arguments, Session session) {
            String name = arguments.name(0, "the name of a tool context");
            Tools tools = Tools.of(session);
            tools.choose(tools.named(name));
            return null;
        }
    }

    private static final class CurrentCtx implements Query {
        private static final Syntax SYNTAX = Syntax.of("currentCtx", "Returns the name of the current tool context.");

        @Override
        public Syntax syntax() {
            return SYNTAX;
        }

        @Override
        public Object run(Arguments arguments, Session session) {
            return Tools.of(session).current().name();
        }
    }
}
