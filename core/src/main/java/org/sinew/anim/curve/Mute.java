package org.sinew.anim.curve;

import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;

/** The {@code mute} node type: passes a channel's animation on, or holds one value instead. */
public final class Mute {
    public static final Attribute INPUT = Attribute.of(ValueKind.GENERIC, "input", "i");
    public static final Attribute OUTPUT =
            Attribute.of(ValueKind.GENERIC, "output", "o").output();
    public static final Attribute HOLD = Attribute.of(ValueKind.GENERIC, "hold", "h");
    public static final Attribute MUTE = Attribute.flag("mute", "m", false).keyable();

    public static final NodeType TYPE = NodeType.named("mute")
            .attributes(INPUT, HOLD, MUTE, OUTPUT)
            .computes(Computation.of(OUTPUT)
                    .from(INPUT, HOLD, MUTE)
                    .by(data -> data.set(OUTPUT, data.number(data.flag(MUTE) ? HOLD : INPUT))))
            .yieldingUntilTimeChanges()
            .build();

    private Mute() {}
}
