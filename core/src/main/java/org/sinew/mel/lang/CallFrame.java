package org.sinew.mel.lang;

import org.jspecify.annotations.Nullable;

/** The local variables of one running procedure or script. */
final class CallFrame {
    private final @Nullable Variable[] slots;
    /** What {@code return} gave, or else the value of the last statement. */
    @Nullable
    Object result;

    CallFrame(int size) {
        slots = new Variable[size];
    }

    Variable variable(int slot) {
        Variable variable = slots[slot];
        if (variable == null) {
            variable = new Variable();
            slots[slot] = variable;
        }
        return variable;
    }
}
