package org.sinew.anim.curve;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.sinew.graph.Fusible;
import org.sinew.graph.Graph;
import org.sinew.graph.Signal;
import org.sinew.graph.SignalBank;

/** Evaluates a curve at the scene's time. */
record TimeCurveWork(Graph graph, Signal signal, SignalBank own, DoubleConsumer output) implements Fusible {
    TimeCurveWork(Graph graph, Signal signal, DoubleConsumer output) {
        this(graph, signal, SignalBank.ofNumbers(List.of(signal)), output);
    }

    @Override
    public void run() {
        own.refresh();
        own.moveTo(graph.time());
        output.accept(own.number(0, graph.time()));
    }

    @Override
    public Fused fuse(List<Runnable> works) {
        List<TimeCurveWork> all = works.stream().map(TimeCurveWork.class::cast).toList();
        return new Bank(
                graph,
                SignalBank.ofNumbers(all.stream().map(TimeCurveWork::signal).toList()),
                all.stream().map(TimeCurveWork::output).toList());
    }

    private record Bank(Graph graph, SignalBank signals, List<DoubleConsumer> outputs) implements Fused {
        @Override
        public void refresh() {
            signals.refresh();
        }

        @Override
        public void run() {
            double time = graph.time();
            signals.moveTo(time);
            for (int i = 0; i < outputs.size(); i++) {
                outputs.get(i).accept(signals.number(i, time));
            }
        }
    }
}
