package org.sinew.io.ma.reference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.sinew.graph.Attribute;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.io.ma.statement.Setting;
import org.sinew.scene.Scene;
import org.sinew.scene.Units;
import org.sinew.values.Literal;
import org.sinew.values.Numbers;
import org.sinew.values.StoredValues;
import org.sinew.values.Words;

/** Works out the {@code setAttr} edits that lead from a reference's baseline to the present values and switches. */
final class ValueEdits {
    private final Units units;
    private final Baseline baseline;
    private final FileNames names;
    private final StoredValues values;
    private final Map<Plug, Literal> overrides;
    private final Consumer<ReferenceEdit> drop;
    private final Consumer<ReferenceEdit> add;
    private final Map<Plug, List<ReferenceEdit>> setters = new HashMap<>();

    /** {@code overrides} are to be written in place of what their plugs hold. */
    ValueEdits(
            Scene scene,
            Baseline baseline,
            FileNames names,
            Map<Plug, Literal> overrides,
            Consumer<ReferenceEdit> drop,
            Consumer<ReferenceEdit> add) {
        this.baseline = baseline;
        this.names = names;
        this.overrides = overrides;
        this.drop = drop;
        this.add = add;
        units = scene.units();
        values = new StoredValues(scene.registry(), units);
    }

    /** Takes note of an edit that the file had, which a change of its plug replaces. */
    void noteEarlier(Plug plug, ReferenceEdit edit) {
        // What an element held before it was removed stays away, even if the element is used again.
        if (!edit.empties() || !plug.isElement()) {
            setters.computeIfAbsent(plug, unused -> new ArrayList<>()).add(edit);
        }
    }

    void compare(Plug plug) {
        List<ReferenceEdit> earlier = setters.getOrDefault(plug, List.of());
        if (!plug.exists()) {
            earlier.forEach(drop);
            if (baseline.hadElement(plug) && requireNonNull(plug.parent()).exists()) {
                set(plug, plug.path(), ReferenceEdit.EMPTYING);
            }
            return;
        }
        Setting switches = Setting.switchesOf(plug);
        // Edits are text in the units of their time.
        boolean changed = overrides.containsKey(plug)
                || !Objects.deepEquals(baseline.value(plug), plug.stored())
                || (!earlier.isEmpty() && !baseline.units.equals(units));
        if (!changed && switches.switches().equals(baseline.switches(plug))) {
            return;
        }
        earlier.forEach(drop);
        if (changed || !earlier.isEmpty()) {
            setValue(plug, baseline.value(plug) != null || earlier.stream().anyMatch(ReferenceEdit::empties));
        }
        if (!switches.switches().isEmpty()) {
            set(plug, plug.path(), switches.flags());
        }
    }

    /** {@code covers} is whether the referenced file may give the plug a value of its own. */
    private void setValue(Plug plug, boolean covers) {
        Attribute attribute = plug.attribute();
        boolean unset = plug.stored() == null && !plug.isArray() && !plug.isCompound();
        if (unset && attribute.kind().isNumeric()) {
            double reset = Numbers.shown(attribute.kind(), attribute.defaultNumber(), units);
            set(plug, plug.path(), " " + Words.spellNumber(reset));
        } else if (unset && covers && attribute.kind() == ValueKind.STRING) {
            set(plug, plug.path(), " -type \"string\" \"\"");
        } else if (covers && (unset || values.isSetInPieces(plug))) {
            set(plug, plug.path(), ReferenceEdit.EMPTYING);
        }
        String own = plug.shortPath();
        BiConsumer<String, Literal> out = (path, value) -> set(
                plug,
                path.equals(own) ? plug.path() : path,
                Setting.of(path, value).typeFlag() + " " + value.words());
        Literal override = overrides.get(plug);
        if (override != null) {
            out.accept(own, override);
        } else {
            values.spell(plug, out);
        }
    }

    private void set(Plug plug, String path, String arguments) {
        add.accept(ReferenceEdit.of(ReferenceEdit.Kind.SET, names.pathOf(plug.node()), path, arguments));
    }
}
