package org.sinew.command.anim;

import java.util.List;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.edit.InBetween;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Scene;

/** {@code inBetween}. */
final class InBetweenCommand implements Command {
    private static final Flag BIAS = Flag.of("bias", "b", Flag.Type.NUMBER);
    private static final Syntax SYNTAX = ChannelScope.syntax(
            "inBetween", "Keys a pose between the previous key (-bias 0) and the next (-bias 1).", BIAS, KeyScope.TIME);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        double time = arguments
                .string(KeyScope.TIME)
                .map(text -> Span.seconds(text, scene))
                .orElse(scene.timeline().seconds());
        List<Curve> curves = new ChannelScope(arguments, scene).required().curves();
        LayerLocks.requireUnlocked(scene, curves);
        int keyed = InBetween.key(
                curves,
                time,
                arguments.number(BIAS, 0.5),
                AnimationSettings.of(session).style());
        if (keyed == 0) {
            throw SinewException.failure("An in-between needs a key before this frame and one after it.");
        }
        return keyed;
    }
}
