package org.sinew.command.rigging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.rigging.pose.SwitchableLimb;

/** {@code ikFkSwitch}. */
final class IkFkSwitchCommand implements Command {
    private static final Flag IK = Flag.of("toIk", "ik");
    private static final Flag FK = Flag.of("toFk", "fk");
    private static final Flag KEY = Flag.of("key", "k");
    private static final Syntax SYNTAX = Syntax.of(
            "ikFkSwitch",
            "Switches the limb of a control, joint or handle between IK and FK, keeping its pose: in the whole clip, or keyed from this frame on. A query returns whether it is in IK.",
            Syntax.QUERY,
            IK,
            FK,
            KEY);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        List<SwitchableLimb> limbs = SwitchableLimb.of(session.scene(), arguments.nodes());
        if (arguments.isQuery()) {
            return limbs.get(0).isIk();
        }
        for (SwitchableLimb limb : limbs) {
            boolean toIk = arguments.has(IK) || (!arguments.has(FK) && !limb.isIk());
            if (arguments.has(KEY)) {
                limb.keySwitchTo(toIk);
            } else {
                limb.switchTo(toIk);
            }
        }
        return null;
    }
}
