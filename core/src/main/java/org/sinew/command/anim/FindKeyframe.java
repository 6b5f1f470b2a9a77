package org.sinew.command.anim;

import java.util.List;
import java.util.OptionalDouble;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.anim.edit.KeySelection;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.command.Query;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Scene;

/** {@code findKeyframe}. */
final class FindKeyframe implements Query {
    private static final Flag WHICH = Flag.of("which", "w", Flag.Type.STRING);
    private static final Flag CURVE = Flag.of("curve", "c");
    private static final Flag TIME_SLIDER = Flag.of("timeSlider", "ts");
    private static final Syntax SYNTAX = ChannelScope.syntax(
            "findKeyframe",
            "Gives the time of the next, previous, first or last key, wrapping around at the ends.",
            WHICH,
            CURVE,
            TIME_SLIDER,
            KeyScope.TIME,
            KeyScope.ANIMATION,
            ChannelScope.CHARACTER);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        KeyScope scope = new KeyScope(arguments, scene);
        List<Curve> curves = scope.usesSelectedKeys() && !arguments.has(TIME_SLIDER)
                ? List.copyOf(KeySelection.of(scene).keys().keySet())
                : new ChannelScope(arguments, scene).curves();
        if (arguments.has(CURVE)) {
            return curves.stream().map(curve -> scene.nameOf(curve.node())).toArray(String[]::new);
        }
        KeyTimes times = KeyTimes.of(curves);
        if (arguments.has(TIME_SLIDER)) {
            times = times.within(scene.timeline().playbackRange());
        }
        double from = scope.spans(true).stream()
                .mapToDouble(Span::start)
                .findFirst()
                .orElse(scene.timeline().seconds());
        String which = arguments.string(WHICH).orElse("next");
        OptionalDouble found =
                switch (which) {
                    case "next" -> times.next(from);
                    case "previous" -> times.previous(from);
                    case "first" -> times.next(Double.NEGATIVE_INFINITY);
                    case "last" -> times.previous(Double.POSITIVE_INFINITY);
                    default ->
                        throw SinewException.invalid(
                                "Flag -which takes next, previous, first or last, not \"" + which + "\".");
                };
        return scene.timeline().toFrames(found.orElse(from));
    }
}
