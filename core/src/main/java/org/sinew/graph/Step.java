package org.sinew.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit of evaluation: one computation of one node, one connection, or one solver. Dirtiness lives here and not on
 * plugs, and a dirty step has only dirty steps downstream.
 */
final class Step {
    static final Step[] NONE = {};

    /** The node that the step's cost and failures are charged to; null for the clock. */
    final @Nullable Node node;

    final List<Attribute> inputs;
    final Binder binder;
    final boolean eager;

    Runnable work = Step::doNothing;
    boolean bound;
    boolean dirty = true;
    Step[] upstream = NONE;
    /** The plugs whose {@link Plug#readers} hold this step. */
    List<Plug> reads = List.of();

    /** How many upstream steps the walk in progress has visited, or -1 when the step is not on its stack. */
    int cursor = -1;
    /** Marks the step as seen by one pass; see {@link Evaluator#newStamp}. */
    long stamp;

    /** While its batch is being arranged, how many steps must run in a row before this one; else -1. */
    int level = -1;

    boolean queued;
    boolean failureReported;
    boolean cycleReported;

    Step[] downstream = NONE;
    int downstreamCount;
    /** Set when a downstream step has unbound. Sweeping later keeps unbinding cheap at hubs such as the clock. */
    boolean downstreamStale;

    Step(Node node, Computation computation) {
        this.node = node;
        inputs = computation.needed;
        binder = computation.binder;
        eager = computation.eager;
    }

    Step(@Nullable Node node, Binder binder) {
        this.node = node;
        this.binder = binder;
        inputs = List.of();
        eager = false;
    }

    void bind(Runnable boundWork, Step[] writers, List<Plug> plugsRead) {
        work = boundWork;
        upstream = writers;
        reads = plugsRead;
        bound = true;
        for (Step writer : writers) {
            writer.addDownstream(this);
        }
        for (Plug plug : plugsRead) {
            if (plug.readers.isEmpty()) {
                plug.readers = new ArrayList<>(2);
            }
            plug.readers.add(this);
        }
    }

    void unbind() {
        for (Step writer : upstream) {
            writer.downstreamStale = true;
        }
        for (Plug plug : reads) {
            plug.readers.remove(plug.readers.lastIndexOf(this));
        }
        work = Step::doNothing;
        upstream = NONE;
        reads = List.of();
        bound = false;
    }

    /** Drops the downstream steps that no longer read this one, and repeats of those that bound again. */
    void sweepDownstream() {
        if (downstreamStale) {
            downstream = Arrays.stream(downstream, 0, downstreamCount)
                    .distinct()
                    .filter(reader -> Arrays.asList(reader.upstream).contains(this))
                    .toArray(Step[]::new);
            downstreamCount = downstream.length;
            downstreamStale = false;
        }
    }

    private static void doNothing() {}

    private void addDownstream(Step reader) {
        if (downstreamCount == downstream.length) {
            downstream = Arrays.copyOf(downstream, downstreamCount * 2 + 2);
        }
        downstream[downstreamCount++] = reader;
    }
}
