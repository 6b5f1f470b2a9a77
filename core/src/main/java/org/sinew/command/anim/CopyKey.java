package org.sinew.command.anim;

import java.util.BitSet;
import java.util.Map;
import java.util.Set;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.History;
import org.sinew.scene.Scene;

/** {@code copyKey}. */
final class CopyKey implements Command {
    static final Flag OPTION = Flag.of("option", "o", Flag.Type.STRING);
    private static final Syntax SYNTAX =
            KeyScope.syntax("copyKey", "Copies keys for pasteKey, and returns from how many curves.", OPTION);

    /** For {@code -option curve}, adds keys at both ends of the range, so that its shape is kept. */
    static void addEndKeys(Arguments arguments, Scene scene) {
        String option = arguments.string(OPTION).orElse("keys");
        if (!option.equals("keys") && !option.equals("curve")) {
            throw SinewException.invalid("Flag -option takes keys or curve, not \"" + option + "\".");
        }
        KeyScope scope = new KeyScope(arguments, scene);
        for (Curve curve : option.equals("curve") ? scope.keys().keySet() : Set.<Curve>of()) {
            scope.spans(curve.isTimed()).stream()
                    .filter(Span::isClosed)
                    .forEach(span ->
                            curve.setKeys(KeyEdits.insert(KeyEdits.insert(curve.keys(), span.start()), span.end())));
        }
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        History.Transaction endKeys = scene.history().begin("copyKey");
        try {
            addEndKeys(arguments, scene);
            Map<Curve, BitSet> keys = new KeyScope(arguments, scene).nonEmpty();
            KeyClipboard.of(session).copy(keys, arguments, scene);
            return keys.size();
        } finally {
            endKeys.cancel();
        }
    }
}
