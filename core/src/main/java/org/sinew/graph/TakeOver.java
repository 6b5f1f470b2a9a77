package org.sinew.graph;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.base.Subscription;

/** A solver's hold on some plugs: readers get the solver's result, and the solver alone sees the value underneath. */
final class TakeOver implements Subscription {
    final Step step;
    private final Graph graph;
    private final List<Plug> leaves;

    TakeOver(Node owner, List<Plug> leaves, Binder binder) {
        this.graph = owner.graph;
        this.leaves = List.copyOf(leaves);
        step = new Step(owner, binder) {
            @Override
            List<Plug> written() {
                return TakeOver.this.leaves;
            }

            @Override
            String label() {
                return "solved " + super.label();
            }
        };
        for (Plug leaf : leaves) {
            if (leaf.takeOver != null) {
                throw SinewException.failure("\"" + leaf + "\" already has a solver.");
            }
        }
        leaves.forEach(leaf -> redirect(leaf, this));
    }

    @Override
    public void close() {
        graph.evaluator.unbind(step);
        leaves.stream().filter(leaf -> leaf.takeOver == this).forEach(leaf -> redirect(leaf, null));
    }

    private void redirect(Plug leaf, @Nullable TakeOver holder) {
        Object value = leaf.inlet().snapshot();
        leaf.takeOver = holder;
        leaf.underlying = holder == null ? null : Cell.standalone(leaf.attribute());
        leaf.inlet().load(value);
        if (leaf.driver != null) {
            graph.evaluator.unbind(leaf.driver.step);
        }
        Dependencies.forEachReader(leaf, graph.evaluator::unbind);
    }
}
