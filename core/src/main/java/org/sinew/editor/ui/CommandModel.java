package org.sinew.editor.ui;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Gesture;
import org.sinew.command.Invocation;
import org.sinew.command.Session;

/** A number field's value, which commands change. Dragging the field is one undo step. */
public class CommandModel implements NumberField.Model {
    private final Session session;
    private final String label;
    private final DoubleSupplier value;
    private final DoubleFunction<Invocation> command;
    private @Nullable Gesture drag;

    public CommandModel(Session session, String label, DoubleSupplier value, DoubleFunction<Invocation> command) {
        this.session = session;
        this.label = label;
        this.value = value;
        this.command = command;
    }

    @Override
    public double value() {
        return value.getAsDouble();
    }

    @Override
    public void set(double typed) {
        perform(command.apply(typed));
    }

    @Override
    public void drag(double reached) {
        if (drag == null) {
            drag = session.beginGesture(label);
        }
        drag.rewind();
        drag.update(List.of(command.apply(reached)));
    }

    @Override
    public void endDrag(boolean keep) {
        if (drag != null && keep) {
            drag.commit();
        } else if (drag != null) {
            drag.cancel();
        }
        drag = null;
    }

    protected final void perform(Invocation invocation) {
        session.perform(label, List.of(invocation));
    }
}
