package org.sinew.command.anim;

import java.util.BitSet;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.edit.KeySelection;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Timeline;

/** {@code snapKey}. */
final class SnapKey implements Command {
    private static final Flag MULTIPLE = Flag.of("timeMultiple", "tm", Flag.Type.NUMBER);
    private static final Syntax SYNTAX =
            KeyScope.syntax("snapKey", "Moves keys to the nearest whole frames.", MULTIPLE);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        double multiple = arguments.number(MULTIPLE, 1);
        if (!(multiple > 0)) {
            throw SinewException.invalid("Flag -timeMultiple must be above zero.");
        }
        Timeline timeline = session.scene().timeline();
        DoubleUnaryOperator snap =
                time -> timeline.toSeconds(multiple * Math.floor(timeline.toFrames(time) / multiple + 0.5));
        Map<Curve, BitSet> chosen = new KeyScope(arguments, session.scene()).toChange();
        chosen.keySet().removeIf(curve -> !curve.isTimed());
        chosen.forEach((curve, indices) -> {
            Keys keys = curve.keys();
            KeySelection.of(session.scene()).follow(curve, indices, snap);
            curve.setKeys(KeyEdits.change(
                    keys, indices, i -> keys.key(i).at(snap.applyAsDouble(keys.time(i)), keys.value(i))));
        });
        return chosen.size();
    }
}
