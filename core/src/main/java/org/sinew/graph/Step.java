package org.sinew.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit of evaluation: one computation of one node, one connection, or one solver. Dirtiness lives here and not on
 * plugs, and a dirty step has only dirty steps downstream.
 */
class Step {
    static final Step[] NONE = {};

    /** The node that the step's cost and failures are charged to; null for the clock. */
    final @Nullable Node node;

    final List<Attribute> inputs;
    final Binder binder;
    final boolean eager;
    private final List<Attribute> outputs;

    Runnable work = Step::doNothing;
    boolean bound;
    boolean dirty = true;
    Step[] upstream = NONE;
    /** The plugs whose {@link Plug#readers} hold this step. */
    List<Plug> reads = List.of();

    /** The cycle that it runs in, if a read has found one. */
    @Nullable
    Cycle cycle;

    /** How many upstream steps the walk in progress has visited. */
    int cursor;
    /** Its position among the steps that a read has entered and not yet run; else -1. */
    int place = -1;
    /** The lowest such position that it is known to depend on. */
    int reach;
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
        outputs = computation.outputs;
    }

    Step(@Nullable Node node, Binder binder) {
        this.node = node;
        this.binder = binder;
        inputs = List.of();
        outputs = List.of();
        eager = false;
    }

    boolean isComputation() {
        return !outputs.isEmpty();
    }

    /** The leaves that it writes, once it is bound. */
    List<Plug> written() {
        return outputs.stream()
                .flatMap(output -> requireNonNull(node).plug(output).leaves().stream())
                .toList();
    }

    /** Where it writes one of those. */
    Cell cellOf(Plug leaf) {
        return leaf.requireCell();
    }

    /** Tells it from the other steps of its node. */
    String label() {
        return (isComputation() ? outputs : written()).toString();
    }

    /** What has to run before it, or before its whole cycle. */
    Step[] prerequisites() {
        return cycle == null ? upstream : cycle.upstream;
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
