package org.sinew.mel.lang;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code proc}. */
record Procedure(
        String name,
        boolean global,
        Source source,
        @Nullable Type resultType,
        List<Type> parameters,
        CompiledStatement body,
        int frameSize)
        implements Routine {
    @Override
    public @Nullable Object call(Call call) {
        Library.checkCount(name, parameters.size(), parameters.size(), call);
        CallFrame frame = new CallFrame(frameSize);
        for (int i = 0; i < parameters.size(); i++) {
            Object value = call.value(i);
            frame.variable(i)
                    .declare(parameters.get(i), value instanceof Matrix matrix ? matrix.map(cell -> cell) : value);
        }
        boolean returned = body.run(frame) == CompiledStatement.Flow.RETURN;
        return resultType == null ? null : resultType.convert(returned ? frame.result : null);
    }
}
