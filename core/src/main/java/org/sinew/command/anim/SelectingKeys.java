package org.sinew.command.anim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.anim.curve.Curve;
import org.sinew.command.Invocation;
import org.sinew.graph.Node;

/** Spells a selection of keys as commands. */
public final class SelectingKeys {
    private SelectingKeys() {}

    /** Curves with the same indices share a command, and so do runs of keys a flag. */
    public static List<Invocation> commands(Map<Curve, BitSet> keys) {
        Map<BitSet, List<Node>> byIndices = new LinkedHashMap<>();
        keys.forEach((curve, indices) -> {
            if (!indices.isEmpty()) {
                byIndices.computeIfAbsent(indices, unused -> new ArrayList<>()).add(curve.node());
            }
        });
        List<Invocation> commands = new ArrayList<>();
        byIndices.forEach((indices, curves) -> commands.add(
                Invocation.of("selectKey", commands.isEmpty() ? "-replace" : "-addTo", runsOf(indices), curves)));
        return commands.isEmpty() ? List.of(Invocation.of("selectKey", "-clear")) : commands;
    }

    private static List<String> runsOf(BitSet indices) {
        List<String> words = new ArrayList<>();
        for (int first = indices.nextSetBit(0); first >= 0; ) {
            int last = indices.nextClearBit(first) - 1;
            words.addAll(List.of("-index", first == last ? Integer.toString(first) : first + ":" + last));
            first = indices.nextSetBit(last + 1);
        }
        return words;
    }
}
