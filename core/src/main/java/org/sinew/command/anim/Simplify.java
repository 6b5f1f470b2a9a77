package org.sinew.command.anim;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.anim.curve.RotationMode;
import org.sinew.anim.edit.Simplifier;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;

/** {@code simplify}. */
final class Simplify implements Command {
    static final double USUAL_TOLERANCE = 0.01;

    private static final Flag TOLERANCE = Flag.of("valueTolerance", "vt", Flag.Type.NUMBER);

    /** No key is ever moved in time, so any such tolerance is met. */
    private static final Flag TIME_TOLERANCE = Flag.of("timeTolerance", "tt", Flag.Type.NUMBER);

    private static final Syntax SYNTAX = KeyScope.syntax(
            "simplify",
            "Removes keys as long as each curve stays within a tolerance, in its own unit, of what it was.",
            TOLERANCE,
            TIME_TOLERANCE);

    /** Thins out each curve from its first chosen key to its last, and returns the number of curves. */
    static int apply(Map<Curve, BitSet> chosen, double tolerance, Session session) {
        if (!(tolerance >= 0)) {
            throw SinewException.invalid("A tolerance cannot be " + tolerance + ".");
        }
        Set<Curve> done = new HashSet<>();
        chosen.forEach((curve, indices) -> {
            session.progress().checkInterrupt();
            if (indices.isEmpty() || !done.add(curve)) {
                return;
            }
            Keys keys = curve.keys();
            int first = indices.nextSetBit(0);
            int last = indices.length() - 1;
            double internal = session.scene().units().toInternal(curve.valueKind(), tolerance);
            RotationCurves rotation = RotationCurves.inQuaternionMode(curve.node());
            if (rotation == null) {
                curve.setKeys(Simplifier.simplify(keys, first, last, internal));
                return;
            }
            done.addAll(rotation.axes());
            if (curve.rotationMode() == RotationMode.SLERP) {
                Simplifier.simplify(rotation, keys.time(first), keys.time(last), internal);
            } else {
                session.messages()
                        .warning(
                                "\"" + rotation.rotation()
                                        + "\" has cubic quaternion keys and was left as it is; switch it to Euler or slerp first.");
            }
        });
        return done.size();
    }

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        return apply(
                new KeyScope(arguments, session.scene()).toChange(),
                arguments.number(TOLERANCE, USUAL_TOLERANCE),
                session);
    }
}
