package org.sinew.mel.lang;

import java.util.List;

/** A compiled statement. */
@FunctionalInterface
interface CompiledStatement {
    CompiledStatement NOTHING = frame -> Flow.NEXT;

    /** Where a script goes on after a statement. */
    enum Flow {
        NEXT,
        BREAK,
        CONTINUE,
        RETURN
    }

    Flow run(CallFrame frame);

    static Flow runFrom(int first, List<CompiledStatement> statements, CallFrame frame) {
        for (int i = first; i < statements.size(); i++) {
            Flow flow = statements.get(i).run(frame);
            if (flow != Flow.NEXT) {
                return flow;
            }
        }
        return Flow.NEXT;
    }
}
