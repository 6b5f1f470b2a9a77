package org.sinew.io.ma.statement;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;

/** Bounds on what a file may ask for, far above real use, so that a small file cannot demand endless work. */
public final class Limits {
    static final int REFERENCE_DEPTH = 32;
    static final int REFERENCES = 10_000;
    static final int INSTANCES = 100_000;

    private Limits() {}

    /** Fails if instancing shows a node, or one below it, too often. */
    public static void checkInstances(Node instanced) {
        if (count(instanced, Hierarchy::parentsOf) * count(instanced, Hierarchy::childrenOf) > INSTANCES) {
            throw SinewException.invalid("\"" + instanced + "\" is instanced more than " + INSTANCES + " times.");
        }
    }

    /** How many ways lead from a node to an end, counted as far as the limit. */
    private static long count(Node start, Function<Node, List<Node>> next) {
        long ends = 0;
        Deque<Node> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && ends <= INSTANCES) {
            List<Node> further = next.apply(pending.pop());
            further.forEach(pending::push);
            ends += further.isEmpty() ? 1 : 0;
        }
        return ends;
    }
}
