package org.sinew.mel.lang;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/** The things that can be assigned to. */
final class Places {
    private Places() {}

    record Whole(Function<CallFrame, Variable> variable) implements Term.Place {
        @Override
        public Object value(CallFrame frame) {
            return variable.apply(frame).get();
        }

        @Override
        public Object update(CallFrame frame, UnaryOperator<@Nullable Object> change) {
            Variable target = variable.apply(frame);
            return target.assign(change.apply(target.type() == null ? null : target.get()));
        }
    }

    record Item(Function<CallFrame, Variable> variable, Term index, ScriptHost host) implements Term.Place {
        @Override
        public Object value(CallFrame frame) {
            return variable.apply(frame).arrayFor(0).get(Conversions.toInt(index.value(frame)));
        }

        @Override
        public Object update(CallFrame frame, UnaryOperator<@Nullable Object> change) {
            Variable target = variable.apply(frame);
            int at = Conversions.toInt(index.value(frame));
            Object item = change.apply(target.get() instanceof Array array ? array.get(at) : null);
            Array array = target.arrayFor(item);
            host.spend(Math.max(0, at - array.size()));
            return array.set(at, item);
        }
    }

    record Cell(Function<CallFrame, Variable> variable, Term row, Term column) implements Term.Place {
        @Override
        public Object value(CallFrame frame) {
            return update(frame, old -> old);
        }

        @Override
        public Object update(CallFrame frame, UnaryOperator<@Nullable Object> change) {
            if (!(variable.apply(frame).get() instanceof Matrix matrix)) {
                throw SinewException.invalid("Only a matrix takes two indices.");
            }
            int cell = matrix.cell(Conversions.toInt(row.value(frame)), Conversions.toInt(column.value(frame)));
            matrix.cells[cell] = Conversions.toFloat(change.apply(matrix.cells[cell]));
            return matrix.cells[cell];
        }
    }

    record SceneAttribute(AttributeAccess.Slot slot) implements Term.Place {
        @Override
        public Object value(CallFrame frame) {
            return slot.get();
        }

        @Override
        public Object update(CallFrame frame, UnaryOperator<@Nullable Object> change) {
            slot.set(Conversions.toFloat(change.apply(slot.get())));
            return slot.get();
        }

        @Override
        public void markWritten() {
            slot.markWritten();
        }
    }
}
