package org.sinew.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.sinew.base.Islands;
import org.sinew.base.Workers;

/**
 * What a change of time has to run, flat and in order. Parts of the scene that share nothing but time become batches,
 * which run in parallel.
 */
final class Schedule {
    /** About as many steps as repay handing a batch to another thread. */
    private static final int BATCH_SIZE = 512;
    /** A step that feeds more than this runs ahead of the batches, so that it does not join them into one. */
    private static final int HUB_READERS = 64;

    private final Evaluator evaluator;
    /** Downstream of the clock, but needed by no eager step. */
    private final Step[] bystanders;

    private final Batch hubs;
    private final Batch[] batches;
    private final IntConsumer runBatch;
    /** Whether the steps' own flags show that time has changed. Mostly nobody asks, and playback never touches them. */
    private boolean marked;
    /** Whether anything but time has changed since the batches last ran whole. */
    private boolean edited = true;

    private Schedule(Evaluator evaluator, Step[] bystanders, Step[] hubs, Step[][] batches) {
        this.evaluator = evaluator;
        this.bystanders = bystanders;
        this.hubs = new Batch(hubs);
        this.batches = Arrays.stream(batches).map(Batch::new).toArray(Batch[]::new);
        runBatch = batch -> run(this.batches[batch]);
    }

    static Schedule compile(Evaluator evaluator) {
        long timed = evaluator.newStamp();
        List<Step> dependents = downstreamOf(evaluator.clock, timed);
        long ordered = evaluator.newStamp();
        List<Step> order = order(dependents, timed, ordered);

        Step[] bystanders =
                dependents.stream().filter(step -> step.stamp == timed).toArray(Step[]::new);

        // From here on, only the steps of the batches bear the stamp "ordered".
        List<Step> hubs = new ArrayList<>();
        List<Step> rest = new ArrayList<>();
        for (Step step : order) {
            if (step.downstreamCount > HUB_READERS
                    && Arrays.stream(step.upstream).noneMatch(writer -> writer.stamp == ordered)) {
                step.stamp = timed;
                hubs.add(step);
            } else {
                rest.add(step);
            }
        }
        return new Schedule(evaluator, bystanders, hubs.toArray(Step.NONE), batch(rest, ordered));
    }

    void edited() {
        edited = true;
    }

    void timeChanged() {
        if (marked) {
            forEachStep(step -> step.dirty = true);
        }
        for (Step step : bystanders) {
            step.dirty = true;
        }
    }

    /** Sets the flags of the steps that are due, for a read or an edit that comes before {@link #run}. */
    void markDirty() {
        if (!marked) {
            marked = true;
            forEachStep(step -> step.dirty = true);
        }
    }

    /** Says that the due steps will be run one by one instead. */
    void handOver() {
        marked = false;
    }

    void forEachStep(Consumer<Step> visitor) {
        Arrays.stream(hubs.steps()).forEach(visitor);
        Arrays.stream(batches).forEach(batch -> Arrays.stream(batch.steps()).forEach(visitor));
    }

    void run(Workers workers) {
        run(hubs);
        workers.forEach(batches.length, runBatch);
        edited &= marked;
        marked = false;
    }

    private void run(Batch batch) {
        if (marked) {
            for (Step step : batch.steps()) {
                if (step.dirty) {
                    evaluator.run(step);
                }
            }
            return;
        }
        batch.runAll(evaluator, edited);
    }

    private static List<Step> downstreamOf(Step clock, long stamp) {
        List<Step> found = new ArrayList<>(List.of(clock));
        for (int next = 0; next < found.size(); next++) {
            Step step = found.get(next);
            step.sweepDownstream();
            for (int i = 0; i < step.downstreamCount; i++) {
                Step reader = step.downstream[i];
                if (reader.stamp != stamp) {
                    reader.stamp = stamp;
                    found.add(reader);
                }
            }
        }
        return found.subList(1, found.size());
    }

    /** The eager steps and the timed ones that they need, writers before readers. */
    private static List<Step> order(List<Step> dependents, long timed, long ordered) {
        List<Step> order = new ArrayList<>();
        Deque<Step> stack = new ArrayDeque<>();
        Consumer<Step> enter = step -> {
            if (step.stamp == timed) {
                for (Step member : withItsCycle(step)) {
                    member.stamp = ordered;
                }
                step.cursor = 0;
                stack.push(step);
            }
        };
        for (Step target : dependents) {
            if (target.eager) {
                enter.accept(target);
            }
            while (!stack.isEmpty()) {
                Step step = stack.element();
                if (step.cursor < step.prerequisites().length) {
                    enter.accept(step.prerequisites()[step.cursor++]);
                } else {
                    order.addAll(withItsCycle(stack.pop()));
                }
            }
        }
        return order;
    }

    private static List<Step> withItsCycle(Step step) {
        return step.cycle == null ? List.of(step) : Arrays.asList(step.cycle.steps);
    }

    /** Groups ordered steps so that no two batches touch the same node. */
    private static Step[][] batch(List<Step> order, long member) {
        Islands<Node> islands = new Islands<>();
        for (Step step : order) {
            for (Step writer : step.upstream) {
                if (writer.stamp == member && writer.node != step.node) {
                    islands.join(requireNonNull(step.node), requireNonNull(writer.node));
                }
            }
        }
        Map<Node, List<Step>> byIsland = new LinkedHashMap<>();
        for (Step step : order) {
            byIsland.computeIfAbsent(islands.representative(requireNonNull(step.node)), unused -> new ArrayList<>())
                    .add(step);
        }
        List<Step[]> batches = new ArrayList<>();
        List<Step> batch = new ArrayList<>();
        for (List<Step> island : byIsland.values()) {
            batch.addAll(island);
            if (batch.size() >= BATCH_SIZE) {
                batches.add(batch.toArray(Step.NONE));
                batch.clear();
            }
        }
        if (!batch.isEmpty()) {
            batches.add(batch.toArray(Step.NONE));
        }
        return batches.toArray(Step[][]::new);
    }
}
