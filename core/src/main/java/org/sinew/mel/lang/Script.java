package org.sinew.mel.lang;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled script. */
public final class Script {
    private final Machine machine;
    private final List<CompiledStatement> statements;
    private final Collection<Procedure> procedures;
    private final int frameSize;

    Script(Machine machine, List<CompiledStatement> statements, Collection<Procedure> procedures, int frameSize) {
        this.machine = machine;
        this.statements = statements;
        this.procedures = procedures;
        this.frameSize = frameSize;
    }

    /** Lets other scripts call this one's global procedures, and its local ones too if asked. */
    public void publish(boolean withLocal) {
        procedures.stream().filter(procedure -> withLocal || procedure.global()).forEach(machine::define);
    }

    /** Runs the script, and returns the value of its last statement, if that has one. */
    public @Nullable Object run() {
        CallFrame frame = new CallFrame(frameSize);
        for (CompiledStatement statement : statements) {
            frame.result = null;
            if (statement.run(frame) == CompiledStatement.Flow.RETURN) {
                break;
            }
        }
        return frame.result;
    }
}
