package org.sinew.command.anim;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.anim.curve.RotationMode;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;

/** {@code rotationInterpolation}. */
final class RotationInterpolation implements Command {
    private static final Flag CONVERT = Flag.of("convert", "c", Flag.Type.STRING);
    private static final Syntax SYNTAX = Syntax.of(
            "rotationInterpolation",
            "Has rotation curves move between keys as Euler angles or as quaternions.",
            Syntax.QUERY,
            CONVERT,
            ChannelScope.CHARACTER);

    /** In the order of {@link RotationMode}. */
    private static final List<String> MODES = List.of("none", "quaternion", "quaternionSlerp", "quaternionSquad");

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        List<Curve> curves = new KeyScope(arguments, session.scene())
                .keys().keySet().stream()
                        .flatMap(curve -> Stream.ofNullable(RotationCurves.of(curve)))
                        .flatMap(rotation -> rotation.axes().stream())
                        .distinct()
                        .toList();
        if (curves.isEmpty()) {
            throw SinewException.invalid("Choose a rotation that has keys on all three axes.");
        } else if (arguments.isQuery()) {
            return MODES.get(curves.get(0).rotationMode().ordinal());
        }
        String name = arguments.string(CONVERT).orElse("");
        int mode = name.equals("euler") ? 0 : MODES.indexOf(name);
        if (mode < 0) {
            throw SinewException.invalid("Flag -convert takes " + String.join(", ", MODES) + " or euler.");
        }
        LayerLocks.requireUnlocked(session.scene(), curves);
        curves.forEach(curve -> curve.setRotationMode(RotationMode.values()[mode]));
        return null;
    }
}
