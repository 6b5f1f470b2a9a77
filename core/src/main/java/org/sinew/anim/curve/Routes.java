package org.sinew.anim.curve;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Graph;
import org.sinew.graph.Plug;
import org.sinew.nodes.utility.UnitConversion;

/** Follows a channel through the nodes that stand between it and its curve. */
public final class Routes {
    /** Ends a walk through nodes that feed each other in a ring. */
    public static final int LONGEST = 256;

    private Routes() {}

    /** The plug whose value a channel takes unchanged through character sets and mute nodes; else the channel. */
    public static Plug passedThrough(Plug channel) {
        Plug plug = channel;
        for (int step = 0; step < LONGEST; step++) {
            Plug driver = plug.driver();
            if (driver != null && driver.node().isA(CharacterSet.TYPE)) {
                plug = driver;
            } else if (driver != null && driver.attribute() == Mute.OUTPUT) {
                plug = driver.node().plug(Mute.INPUT);
            } else {
                break;
            }
        }
        return plug;
    }

    /** The way back from {@link #passedThrough}. */
    public static Plug channelOf(Plug target) {
        Plug plug = target;
        for (int step = 0; step < LONGEST; step++) {
            Plug outlet = plug.attribute() == Mute.INPUT ? plug.node().plug(Mute.OUTPUT) : plug;
            boolean passes = outlet != plug || plug.node().isA(CharacterSet.TYPE);
            Optional<Plug> next = passes
                    ? outlet.destinations().stream()
                            .filter(each -> each.driver() == outlet)
                            .findFirst()
                    : Optional.empty();
            if (next.isEmpty()) {
                break;
            }
            plug = next.get();
        }
        return plug;
    }

    /** What drives a plug, looking past a unit conversion. */
    public static @Nullable Plug unconvertedDriver(Plug plug) {
        Plug driver = plug.driver();
        return driver != null && driver.attribute() == UnitConversion.OUTPUT
                ? driver.node().plug(UnitConversion.INPUT).driver()
                : driver;
    }

    /** Leads what drives a plug through a node's input and output. */
    public static void insert(Plug plug, Plug input, Plug output) {
        Graph graph = plug.node().graph();
        Plug driver = plug.driver();
        if (plug.source() != null) {
            graph.unlink(plug);
        }
        if (driver != null) {
            graph.connect(driver, input);
        }
        graph.connect(output, plug);
    }

    /** Hands what an output feeds to whatever is behind the input: its driver, or else its value. */
    public static void bypass(Plug input, Plug output) {
        Graph graph = input.node().graph();
        Plug driver = input.driver();
        for (Plug fed : List.copyOf(output.destinations())) {
            graph.unlink(fed);
            if (driver == null) {
                fed.store(input.asDouble());
            } else {
                graph.connectUnchecked(driver, fed);
            }
        }
    }
}
