package org.sinew.command.anim;

import java.util.BitSet;
import java.util.Map;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.edit.EulerFilter;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Timeline;

/** {@code filterCurve}. */
final class FilterCurve implements Command {
    private static final Flag FILTER = Flag.of("filter", "f", Flag.Type.STRING);
    private static final Flag START = Flag.of("startTime", "s", Flag.Type.NUMBER);
    private static final Flag END = Flag.of("endTime", "e", Flag.Type.NUMBER);
    private static final Flag TOLERANCE = Flag.of("tolerance", "tol", Flag.Type.NUMBER);
    private static final Syntax SYNTAX = Syntax.of(
            "filterCurve",
            "Removes the flips of rotation curves (euler), or needless keys (simplify).",
            FILTER,
            START,
            END,
            TOLERANCE,
            ChannelScope.CHARACTER);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Timeline timeline = session.scene().timeline();
        double start = timeline.toSeconds(arguments.number(START, Double.NEGATIVE_INFINITY));
        double end = timeline.toSeconds(arguments.number(END, Double.POSITIVE_INFINITY));
        Map<Curve, BitSet> chosen = new KeyScope(arguments, session.scene()).toChange();
        String filter = arguments.string(FILTER).orElse("euler");
        if (filter.equals("euler")) {
            return EulerFilter.apply(chosen.keySet(), start, end);
        } else if (!filter.equals("simplify")) {
            throw SinewException.invalid("Flag -filter takes euler or simplify, not \"" + filter + "\".");
        }
        chosen.forEach((curve, indices) -> indices.and(KeyEdits.between(curve.keys(), start, end)));
        return Simplify.apply(chosen, arguments.number(TOLERANCE, Simplify.USUAL_TOLERANCE), session);
    }
}
