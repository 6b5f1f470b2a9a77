package org.sinew.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/** Changes the values, switches and array elements of plugs, recording undo and marking what depends on them. */
final class PlugEdits {
    private final Graph graph;
    private final Set<Plug> perhapsHeld = new HashSet<>();
    private final Set<Plug> heldAtThisTime = new HashSet<>();

    PlugEdits(Graph graph) {
        this.graph = graph;
    }

    /** Why a user cannot set the plug, or null if they can. */
    static @Nullable String obstacle(Plug plug) {
        for (Plug leaf : plug.leaves()) {
            Plug driver = leaf.driver();
            if (!leaf.attribute().is(Attribute.Trait.WRITABLE)) {
                return "\"" + leaf + "\" is computed and cannot be set.";
            } else if (leaf.is(Plug.Switch.LOCKED)) {
                return "\"" + leaf + "\" is locked.";
            } else if (driver != null && !driver.node().type().yieldsToEdits(driver.node())) {
                return "\"" + leaf + "\" is driven by \"" + driver + "\" and cannot be set.";
            }
        }
        return null;
    }

    void setNumbers(Plug plug, double[] values) {
        List<Plug> leaves = numericLeaves(plug, values.length);
        checkSettable(plug);
        for (int i = 0; i < values.length; i++) {
            checkRange(leaves.get(i), values[i]);
        }
        graph.history().inOneStep("setAttr", () -> {
            for (int i = 0; i < values.length; i++) {
                boolean flag = leaves.get(i).attribute().kind() == ValueKind.BOOLEAN;
                set(leaves.get(i), flag && values[i] != 0 ? 1.0 : values[i]);
            }
        });
    }

    void setObject(Plug plug, Object value) {
        boolean fits =
                switch (plug.attribute().kind()) {
                    case MATRIX -> value instanceof Matrix4dc;
                    case STRING -> value instanceof String;
                    case TABLE ->
                        value instanceof Table table
                                && table.width() == plug.attribute().columns().size();
                    case DATA, GENERIC, OPAQUE -> true;
                    default -> false;
                };
        if (!fits || plug.isArray()) {
            throw SinewException.invalid(
                    "\"" + plug + "\" takes a value of type " + plug.attribute().typeName() + ".");
        }
        checkSettable(plug);
        set(plug, value);
    }

    void storeNumbers(Plug plug, double[] values) {
        List<Plug> leaves = numericLeaves(plug, values.length);
        for (int i = 0; i < values.length; i++) {
            store(leaves.get(i), values[i]);
        }
    }

    void store(Plug leaf, @Nullable Object value) {
        Cell unused = leaf.requireCell();
        Object before = leaf.stored;
        boolean generic = leaf.attribute().kind() == ValueKind.GENERIC;
        Object after = generic && value instanceof Double number ? new double[] {number} : Cell.detach(value);
        if (after != null) {
            create(leaf);
        }
        graph.history().apply(() -> replaceStored(leaf, after), () -> replaceStored(leaf, before));
    }

    boolean isHeld(Plug leaf) {
        Plug source = leaf.driver();
        if (source == null
                || !leaf.attribute().kind().isNumeric()
                || !source.attribute().kind().isNumeric()) {
            return false;
        }
        graph.evaluator.pull(leaf);
        Cell driven = Cell.standalone(leaf.attribute());
        driven.accept(source.asDouble());
        return Double.compare(driven.number(), leaf.inlet().number()) != 0;
    }

    /** Whether a value was set over the leaf's driver at this time, and its own value is still the one that counts. */
    boolean mayBeHeld(Plug leaf) {
        return !heldAtThisTime.isEmpty()
                && heldAtThisTime.contains(leaf)
                && leaf.driver != null
                && !leaf.driver.step.dirty;
    }

    void timeChanged() {
        if (!heldAtThisTime.isEmpty()) {
            for (Plug leaf : heldAtThisTime) {
                // A blend without keys under it would not run again by itself.
                if (leaf.driver != null && leaf.driver.source().node().type().endsHoldsWithTime) {
                    graph.evaluator.markDirty(leaf.driver.step);
                }
            }
            heldAtThisTime.clear();
        }
    }

    List<Plug> held() {
        perhapsHeld.removeIf(leaf -> !leaf.node().isAlive() || !isHeld(leaf));
        return List.copyOf(perhapsHeld);
    }

    /** An action that sets the values that are held now over their keys again. */
    Runnable rememberHolds() {
        Map<Plug, Object> values = new HashMap<>();
        held().forEach(leaf -> values.put(leaf, leaf.inlet().snapshot()));
        return () -> values.forEach(this::hold);
    }

    void setSwitches(Plug plug, int switches) {
        create(plug);
        graph.history().change(plug.switches, switches, value -> {
            plug.switches = value;
            graph.announce(listener -> listener.nodeChanged(plug.node()));
        });
    }

    void create(Plug plug) {
        Plug parent = plug.parent();
        if (parent != null) {
            create(parent);
            if (plug.isElement() && !parent.requireElements().exists(plug)) {
                changeExistence(parent, plug, true);
            }
        }
    }

    void removeElement(Plug element) {
        Plug array = element.parent();
        if (array == null || !element.isElement() || !element.exists()) {
            throw SinewException.notFound("\"" + element + "\" is not an existing array element.");
        }
        graph.history().inOneStep("removeMultiInstance", () -> {
            graph.connections.breakAll(List.of(element));
            element.node().dynamic.dropAliasesBelow(element);
            List<Plug> parts = new ArrayList<>();
            element.forEachUsed(parts::add);
            Collections.reverse(parts);
            parts.forEach(this::clear);
        });
    }

    /** Gives a leaf its stored value back, and has whatever drives or reads it run again. */
    void reload(Plug leaf) {
        leaf.inlet().load(leaf.stored);
        Dependencies.forEachBoundWriter(leaf, graph.evaluator::markDirty);
        changed(leaf);
    }

    private void clear(Plug plug) {
        if (plug.stored != null) {
            store(plug, null);
        }
        if (plug.switches != 0) {
            setSwitches(plug, 0);
        }
        Plug parent = plug.parent();
        if (parent != null && plug.isElement() && plug.exists()) {
            changeExistence(parent, plug, false);
        }
    }

    private void changeExistence(Plug array, Plug element, boolean exists) {
        graph.history().change(!exists, exists, value -> {
            array.requireElements().setExists(element, value);
            Dependencies.forEachUserOfArray(array, graph.evaluator::unbind);
            graph.announce(listener -> listener.nodeChanged(array.node()));
        });
    }

    private void set(Plug leaf, Object value) {
        graph.announce(listener -> listener.aboutToSet(leaf));
        if (leaf.driver == null) {
            store(leaf, value);
            return;
        }
        Object before = isHeld(leaf) ? leaf.inlet().snapshot() : null;
        Object after = Cell.detach(value);
        graph.history().apply(() -> hold(leaf, after), () -> hold(leaf, before));
    }

    /** Shows a value over the driver's until that next runs; null lets the driver through again. */
    private void hold(Plug leaf, @Nullable Object value) {
        if (value == null) {
            reload(leaf);
        } else {
            graph.evaluator.pull(leaf);
            leaf.inlet().load(value);
            perhapsHeld.add(leaf);
            heldAtThisTime.add(leaf);
            changed(leaf);
        }
    }

    private void replaceStored(Plug leaf, @Nullable Object value) {
        leaf.stored = value;
        reload(leaf);
    }

    private void changed(Plug leaf) {
        Dependencies.forEachReader(leaf, graph.evaluator::markDirty);
        graph.announce(listener -> listener.valueChanged(leaf));
    }

    private static List<Plug> numericLeaves(Plug plug, int count) {
        List<Plug> leaves = plug.isArray() ? List.of() : plug.leaves();
        for (Plug leaf : leaves) {
            ValueKind kind = leaf.attribute().kind();
            if (!kind.isNumeric() && kind != ValueKind.GENERIC) {
                throw SinewException.invalid("\"" + leaf + "\" does not take a number.");
            }
        }
        if (leaves.size() != count) {
            throw SinewException.invalid("\"" + plug + "\" takes " + leaves.size() + " values, not " + count + ".");
        }
        return leaves;
    }

    private static void checkSettable(Plug plug) {
        String obstacle = obstacle(plug);
        if (obstacle != null) {
            throw SinewException.failure(obstacle);
        }
    }

    private static void checkRange(Plug leaf, double value) {
        if (!Double.isFinite(value)) {
            throw SinewException.invalid("\"" + leaf + "\" cannot be " + value + ".");
        } else if (value < leaf.attribute().min()) {
            throw SinewException.invalid(
                    "\"" + leaf + "\" cannot go below " + leaf.attribute().min() + ".");
        } else if (value > leaf.attribute().max()) {
            throw SinewException.invalid(
                    "\"" + leaf + "\" cannot go above " + leaf.attribute().max() + ".");
        }
    }
}
