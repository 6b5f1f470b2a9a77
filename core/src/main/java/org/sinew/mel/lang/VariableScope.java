package org.sinew.mel.lang;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The variables in reach while one procedure or script is parsed. Those outside all braces of a script are global. */
final class VariableScope {
    private final Machine machine;
    private final boolean topLevel;
    private final Deque<Map<String, Function<CallFrame, Variable>>> blocks = new ArrayDeque<>();
    private int slots;

    VariableScope(Machine machine, boolean topLevel) {
        this.machine = machine;
        this.topLevel = topLevel;
        open();
    }

    void open() {
        blocks.push(new HashMap<>());
    }

    void close() {
        blocks.pop();
    }

    int frameSize() {
        return slots;
    }

    @Nullable
    Function<CallFrame, Variable> find(String name) {
        for (Map<String, Function<CallFrame, Variable>> block : blocks) {
            if (block.containsKey(name)) {
                return block.get(name);
            }
        }
        return topLevel && machine.typeOf(name) != null ? global(name) : null;
    }

    Function<CallFrame, Variable> findOrDeclare(String name) {
        Function<CallFrame, Variable> found = find(name);
        return found != null ? found : declare(name, false);
    }

    Function<CallFrame, Variable> declare(String name, boolean global) {
        Function<CallFrame, Variable> variable =
                global || (topLevel && blocks.size() == 1) ? global(name) : local(slots++);
        blocks.element().put(name, variable);
        return variable;
    }

    List<String> names() {
        return Stream.concat(
                        blocks.stream().flatMap(block -> block.keySet().stream()),
                        topLevel ? machine.variableNames().stream() : Stream.empty())
                .toList();
    }

    private Function<CallFrame, Variable> global(String name) {
        Variable variable = machine.global(name);
        return frame -> variable;
    }

    private static Function<CallFrame, Variable> local(int slot) {
        return frame -> frame.variable(slot);
    }
}
