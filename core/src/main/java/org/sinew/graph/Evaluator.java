package org.sinew.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Messages;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.base.Workers;

/** Marks steps dirty and brings them up to date. Its walks keep their own stacks, so a graph can be of any depth. */
final class Evaluator {
    final Step clock = new Step(null, data -> () -> {});
    final Cycles cycles = new Cycles(this);

    @Nullable
    EvaluationObserver observer;

    private final Messages messages;
    private final Queue<String> failures = new ConcurrentLinkedQueue<>();
    private final Queue<Runnable> deferred = new ArrayDeque<>();
    /** The eager steps that are dirty, apart from those of a schedule that is due. */
    private final List<Step> queue = new ArrayList<>();

    private final Deque<Step> dirtying = new ArrayDeque<>();
    private final Deque<Step> pulling = new ArrayDeque<>();
    /** The steps that a read has entered and not yet run: those on its stack, and those in a cycle with one of them. */
    private final List<Step> entered = new ArrayList<>();

    /** Null when steps were bound or unbound since it was compiled. */
    private @Nullable Schedule schedule;

    private boolean scheduleDue;
    private boolean timeChanged;
    private boolean busy;
    private boolean settling;
    private long lastStamp;

    Evaluator(Messages messages) {
        this.messages = messages;
        clock.dirty = false;
        clock.bound = true;
    }

    /** A value that no step is marked with yet. */
    long newStamp() {
        return ++lastStamp;
    }

    void defer(Runnable rewiring) {
        deferred.add(rewiring);
    }

    void enqueue(Step step) {
        if (step.eager && !step.queued) {
            step.queued = true;
            queue.add(step);
        }
    }

    void markDirty(Step step) {
        if (schedule != null) {
            schedule.edited();
        }
        // A due schedule counts on all steps outside it being clean.
        handScheduleToQueue();
        if (!step.dirty) {
            step.dirty = true;
            enqueue(step);
            markDownstream(step);
        }
    }

    void unbind(Step step) {
        markDirty(step);
        if (step.bound) {
            cycles.forgetAround(step);
            step.unbind();
            schedule = null;
        }
    }

    void timeChanged() {
        if (schedule != null && queue.isEmpty()) {
            schedule.timeChanged();
            scheduleDue = true;
        } else {
            handScheduleToQueue();
            markDownstream(clock);
            timeChanged = true;
        }
    }

    /** Brings a leaf up to date. Inside a compute this does nothing, as declared inputs already are. */
    void pull(Plug leaf) {
        if (!busy) {
            pullWriters(leaf);
        }
    }

    private void pullWriters(Plug leaf) {
        settle();
        if (scheduleDue && schedule != null) {
            schedule.markDirty();
        }
        Node node = leaf.node();
        if (!node.alive) {
            return;
        }
        for (int computation : node.type().writersOf(leaf.attribute())) {
            pull(node.step(computation));
        }
        if (leaf.takeOver != null) {
            pull(leaf.takeOver.step);
        }
        if (leaf.driver != null) {
            pull(leaf.driver.step);
        }
    }

    /** Brings every eager step up to date: by the flat schedule if only time has changed, else by pulling. */
    void evaluate(Workers workers) {
        settle();
        if (scheduleDue && schedule != null) {
            if (observer != null) {
                schedule.markDirty();
            }
            busy = true;
            try {
                schedule.run(observer == null ? workers : new Workers(1));
                scheduleDue = false;
            } finally {
                finishRun();
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            Step step = queue.get(i);
            if (step.node != null && step.node.alive) {
                pull(step);
            }
        }
        for (int i = 0; i < queue.size(); i++) {
            queue.get(i).queued = false;
        }
        queue.clear();
        if (timeChanged && schedule == null) {
            schedule = Schedule.compile(this);
        }
        timeChanged = false;
    }

    /** Runs a step, or its whole cycle, whose prerequisites are clean. */
    void run(Step step) {
        if (step.cycle == null) {
            perform(step);
            step.dirty = false;
        } else {
            step.cycle.run();
        }
    }

    /** Does a step's work. A failure is reported once, and leaves the outputs as they are. */
    void perform(Step step) {
        try {
            if (observer == null) {
                step.work.run();
            } else {
                runObserved(step, observer);
            }
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
            report(step, failure);
        }
    }

    private static void runObserved(Step step, EvaluationObserver observer) {
        long start = System.nanoTime();
        step.work.run();
        observer.ran(requireNonNull(step.node), System.nanoTime() - start);
    }

    private void settle() {
        if (deferred.isEmpty() || settling) {
            return;
        }
        settling = true;
        try {
            while (!deferred.isEmpty()) {
                deferred.remove().run();
            }
        } finally {
            settling = false;
        }
    }

    private void handScheduleToQueue() {
        if (scheduleDue && schedule != null) {
            schedule.markDirty();
            schedule.forEachStep(this::enqueue);
            schedule.handOver();
        }
        scheduleDue = false;
    }

    private void markDownstream(Step origin) {
        for (Step step = origin; step != null; step = dirtying.poll()) {
            step.sweepDownstream();
            for (int i = 0; i < step.downstreamCount; i++) {
                Step reader = step.downstream[i];
                if (!reader.dirty) {
                    reader.dirty = true;
                    enqueue(reader);
                    dirtying.push(reader);
                }
            }
        }
    }

    /** Runs what a step needs, writers first. The walk is Tarjan's, so it meets each cycle whole. */
    private void pull(Step target) {
        if (!target.dirty) {
            return;
        }
        busy = true;
        try {
            enter(target);
            while (!pulling.isEmpty()) {
                Step step = pulling.element();
                if (step.cursor == step.upstream.length) {
                    leave(pulling.pop());
                    continue;
                }
                Step writer = step.upstream[step.cursor++];
                if (writer.place >= 0) {
                    step.reach = Math.min(step.reach, writer.place);
                } else if (writer.dirty) {
                    enter(writer);
                }
            }
        } finally {
            if (!entered.isEmpty()) {
                pulling.clear();
                dropEnteredFrom(0);
            }
            finishRun();
        }
    }

    private void leave(Step step) {
        if (step.reach < step.place) {
            Step reader = pulling.element();
            reader.reach = Math.min(reader.reach, step.reach);
            return;
        }
        if (step.place == entered.size() - 1) {
            run(step);
        } else {
            cycles.of(entered.subList(step.place, entered.size())).run();
        }
        dropEnteredFrom(step.place);
    }

    private void dropEnteredFrom(int place) {
        for (int last = entered.size() - 1; last >= place; last--) {
            entered.remove(last).place = -1;
        }
    }

    private void finishRun() {
        busy = false;
        while (!failures.isEmpty()) {
            messages.warning(failures.remove());
        }
    }

    private void enter(Step step) {
        if (!step.bound) {
            bind(step);
        }
        step.cursor = 0;
        step.place = entered.size();
        step.reach = step.place;
        entered.add(step);
        pulling.push(step);
    }

    private void bind(Step step) {
        handScheduleToQueue();
        schedule = null;
        Node node = requireNonNull(step.node);
        DataBlock data = new DataBlock(node);
        Runnable work;
        try {
            work = step.binder.bind(data);
        } catch (RuntimeException | LinkageError failure) {
            report(step, failure);
            work = () -> {};
        }
        List<Plug> reads = data.finishBinding();

        List<Step> writers = new ArrayList<>();
        long stamp = newStamp();
        step.stamp = stamp;
        Consumer<Step> collect = writer -> {
            if (writer.stamp != stamp) {
                writer.stamp = stamp;
                writers.add(writer);
            }
        };
        step.inputs.forEach(input -> Dependencies.forEachWriter(node, input, step, collect));
        reads.forEach(plug -> Dependencies.forEachWriter(plug, step, collect));
        if (data.readsTime()) {
            collect.accept(clock);
        }
        step.bind(work, writers.toArray(Step.NONE), reads);
    }

    void report(Step step, Throwable failure) {
        if (failure instanceof SinewException expected && expected.status() == Status.CANCELLED) {
            throw expected;
        }
        if (!step.failureReported) {
            step.failureReported = true;
            failures.add("\"" + step.node + "\" could not be computed. " + messages.explain(failure));
        }
    }

    /** Warns when the run is over, on the graph's own thread. */
    void warn(String text) {
        failures.add(text);
    }
}
