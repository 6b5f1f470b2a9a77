package org.sinew.graph;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The cycles that reads have come upon, each kept until its wiring changes. */
final class Cycles {
    /** Tells nodes of one name apart. */
    Function<Node, String> paths = Node::name;

    private final Evaluator evaluator;
    private final Set<Cycle> known = new LinkedHashSet<>();

    Cycles(Evaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The cycle of steps that all depend on each other. */
    Cycle of(List<Step> steps) {
        Cycle cycle = steps.get(0).cycle;
        // A cycle cannot lose a step without being forgotten, but it can become a part of a larger one.
        if (cycle != null && cycle.steps.length == steps.size()) {
            return cycle;
        }
        steps.forEach(this::forgetAround);
        cycle = new Cycle(evaluator, new CycleOrder(steps, paths));
        for (Step step : steps) {
            step.cycle = cycle;
        }
        known.add(cycle);
        return cycle;
    }

    void forgetAround(Step member) {
        Cycle cycle = member.cycle;
        if (cycle != null) {
            known.remove(cycle);
            for (Step step : cycle.steps) {
                step.cycle = null;
            }
        }
    }

    /** Has each cycle put in order anew, as a name or a path has changed. */
    void reorder() {
        if (!known.isEmpty()) {
            List.copyOf(known).forEach(cycle -> evaluator.unbind(cycle.steps[0]));
        }
    }

    /** The nodes of each cycle that is up to date and did not settle. */
    List<List<Node>> unsettled() {
        return known.stream()
                .filter(cycle -> !cycle.steps[0].dirty && !cycle.isSettled())
                .map(Cycle::nodes)
                .sorted(Comparator.comparing(List::toString))
                .toList();
    }
}
