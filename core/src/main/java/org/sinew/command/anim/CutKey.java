package org.sinew.command.anim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.edit.Keying;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Scene;

/** {@code cutKey}. */
final class CutKey implements Command {
    private static final Flag CLEAR = Flag.of("clear", "cl");
    private static final Syntax SYNTAX = KeyScope.syntax(
            "cutKey",
            "Removes keys, keeping them for pasteKey unless -clear is given. A curve goes with its last key.",
            CLEAR,
            CopyKey.OPTION);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        CopyKey.addEndKeys(arguments, scene);
        Map<Curve, BitSet> keys = new KeyScope(arguments, scene).toChange();
        if (!arguments.has(CLEAR)) {
            KeyClipboard.of(session).copy(keys, arguments, scene);
        }
        List<Curve> emptied = new ArrayList<>();
        keys.forEach((curve, chosen) -> {
            if (chosen.cardinality() == curve.keys().size()) {
                emptied.add(curve);
            } else {
                curve.setKeys(KeyEdits.remove(curve.keys(), chosen));
            }
        });
        Keying.of(scene).delete(emptied);
        return keys.size();
    }
}
