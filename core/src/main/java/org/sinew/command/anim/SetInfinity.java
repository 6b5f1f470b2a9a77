package org.sinew.command.anim;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.Keys;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;

/** {@code setInfinity}. */
final class SetInfinity implements Command {
    private static final Flag BEFORE = Flag.of("preInfinite", "pri", Flag.Type.STRING);
    private static final Flag AFTER = Flag.of("postInfinite", "poi", Flag.Type.STRING);
    private static final Syntax SYNTAX = ChannelScope.syntax(
            "setInfinity",
            "Says what curves do before their first key and after their last.",
            Syntax.QUERY,
            Syntax.EDIT,
            BEFORE,
            AFTER,
            ChannelScope.CHARACTER);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        List<String> answers = new ArrayList<>();
        Set<Curve> curves = new KeyScope(arguments, session.scene()).keys().keySet();
        if (!arguments.isQuery()) {
            LayerLocks.requireUnlocked(session.scene(), curves);
        }
        for (Curve curve : curves) {
            Keys keys = curve.keys();
            if (!arguments.isQuery()) {
                curve.setKeys(keys.withInfinity(
                        arguments.string(BEFORE).map(Infinity::named).orElse(keys.before()),
                        arguments.string(AFTER).map(Infinity::named).orElse(keys.after())));
            }
            if (arguments.has(BEFORE)) {
                answers.add(keys.before().melName());
            }
            if (arguments.has(AFTER)) {
                answers.add(keys.after().melName());
            }
        }
        return arguments.isQuery() ? answers.toArray(String[]::new) : null;
    }
}
