package org.sinew.anim.curve;

import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;

/** The node types that turn a time into a plain number and back. */
public final class TimeConversions {
    /** Their factors count time in these ticks: at 24 frames a second, a frame is 250. */
    private static final double TICKS_PER_SECOND = 6000;

    private static final Attribute FACTOR =
            Attribute.number("conversionFactor", "cf").defaultValue(1);

    public static final NodeType TIME_TO_UNIT =
            declare("timeToUnitConversion", ValueKind.TIME, ValueKind.GENERIC, TICKS_PER_SECOND);
    public static final NodeType UNIT_TO_TIME =
            declare("unitToTimeConversion", ValueKind.GENERIC, ValueKind.TIME, 1 / TICKS_PER_SECOND);

    private TimeConversions() {}

    private static NodeType declare(String name, ValueKind from, ValueKind to, double scale) {
        Attribute input = Attribute.of(from, "input", "i");
        Attribute output = Attribute.of(to, "output", "o").output();
        return NodeType.named(name)
                .attributes(input, output, FACTOR)
                .computes(Computation.of(output)
                        .from(input, FACTOR)
                        .by(data -> data.set(output, data.number(input) * (data.number(FACTOR) * scale))))
                .build();
    }
}
