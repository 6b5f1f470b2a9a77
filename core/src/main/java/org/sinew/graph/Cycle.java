package org.sinew.graph;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Steps that all depend on each other, and so run as one. Each run starts from the saved values and repeats its pass
 * until they settle, so that nothing of an earlier run shows in the result.
 */
final class Cycle implements Runnable {
    private static final int MOST_PASSES = 256;
    /** A change, in centimetres or radians, after which another pass is not worth its time. */
    private static final double SETTLED = 1e-10;
    /** A change that is the rounding of solvers, if further passes do not lessen it. */
    private static final double NOISE = 1e-6;

    private static final int NAMES_IN_A_WARNING = 6;

    /** In the order of a pass. */
    final Step[] steps;
    /** The steps outside that it reads. */
    final Step[] upstream;

    private final Evaluator evaluator;
    private final List<Node> nodes;
    private final Step[] uncut;
    private final CutValue[] values;
    /** Progress is judged over this many passes, since a change may need one pass for each cut to get round. */
    private final int passesInARound;

    private boolean settled = true;

    private enum Outcome {
        /** The last pass changed nothing at all. */
        STILL,
        SETTLED,
        TOO_SLOW,
        NO_NEARER
    }

    Cycle(Evaluator evaluator, CycleOrder order) {
        this.evaluator = evaluator;
        steps = order.pass.toArray(Step.NONE);
        Set<Step> members = new HashSet<>(order.pass);
        Set<Step> cuts = new HashSet<>(order.cuts);
        upstream = order.pass.stream()
                .flatMap(step -> Arrays.stream(step.upstream))
                .filter(writer -> !members.contains(writer))
                .distinct()
                .toArray(Step[]::new);
        nodes = order.ranked.stream()
                .map(step -> requireNonNull(step.node))
                .distinct()
                .toList();
        uncut = order.pass.stream().filter(step -> !cuts.contains(step)).toArray(Step[]::new);
        values = order.cuts.stream()
                .flatMap(cut -> cut.written().stream().map(leaf -> new CutValue(leaf, cut.cellOf(leaf))))
                .toArray(CutValue[]::new);
        passesInARound = Math.min(8 + cuts.size(), MOST_PASSES / 4);
    }

    List<Node> nodes() {
        return nodes;
    }

    /** Whether the last run came to rest. */
    boolean isSettled() {
        return settled;
    }

    @Override
    public void run() {
        Outcome outcome = iterate();
        if (outcome == Outcome.NO_NEARER) {
            // One that runs away or swings is nearest to what its author saw after a single pass.
            returnToSaved();
            perform(steps);
        }
        if (outcome != Outcome.STILL) {
            // What was computed from the cuts, such as world matrices, has to agree with their last values.
            perform(uncut);
        }
        for (Step step : steps) {
            step.dirty = false;
        }
        settled = outcome == Outcome.STILL || outcome == Outcome.SETTLED;
        if (!settled) {
            warnOnce();
        }
    }

    private Outcome iterate() {
        returnToSaved();
        double last = Double.POSITIVE_INFINITY;
        double mostInRound = 0;
        double mostInRoundBefore = Double.POSITIVE_INFINITY;
        for (int pass = 1; pass <= MOST_PASSES; pass++) {
            perform(steps);
            double change = 0;
            for (CutValue value : values) {
                change = Math.max(change, value.change());
            }
            if (change <= SETTLED || (change <= NOISE && change >= last)) {
                return change == 0 ? Outcome.STILL : Outcome.SETTLED;
            }
            last = change;
            mostInRound = Math.max(mostInRound, change);
            if (pass % passesInARound == 0) {
                if (pass > passesInARound && mostInRound >= 0.999 * mostInRoundBefore) {
                    return Outcome.NO_NEARER;
                }
                mostInRoundBefore = mostInRound;
                mostInRound = 0;
            }
        }
        return last <= NOISE ? Outcome.SETTLED : Outcome.TOO_SLOW;
    }

    private void returnToSaved() {
        for (CutValue value : values) {
            value.returnToSaved();
        }
    }

    private void perform(Step[] some) {
        for (Step step : some) {
            evaluator.perform(step);
        }
    }

    private void warnOnce() {
        boolean known = true;
        for (Step step : steps) {
            known &= step.cycleReported;
            step.cycleReported = true;
        }
        if (!known) {
            String names =
                    nodes.stream().limit(NAMES_IN_A_WARNING).map(Node::name).collect(Collectors.joining(", "));
            evaluator.warn("Cycle through " + names + (nodes.size() > NAMES_IN_A_WARNING ? " and more" : "")
                    + " does not settle, so its values are a guess.");
        }
    }
}
