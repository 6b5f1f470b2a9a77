package org.sinew.editor.animation;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sinew.anim.curve.Curve;
import org.sinew.command.Invocation;

/** Spells what is done to keys with the pointer as commands. */
final class KeyCommands {
    private KeyCommands() {}

    /** The selection after a click or a box: Shift toggles, Ctrl removes, and both add. */
    static Map<Curve, BitSet> combine(
            Map<Curve, BitSet> selected, Map<Curve, BitSet> picked, boolean shift, boolean ctrl) {
        Map<Curve, BitSet> result = new LinkedHashMap<>();
        if (shift || ctrl) {
            selected.forEach((curve, indices) -> result.put(curve, (BitSet) indices.clone()));
        }
        picked.forEach((curve, indices) -> {
            BitSet present = result.computeIfAbsent(curve, unused -> new BitSet());
            if (shift == ctrl) {
                present.or(indices);
            } else if (shift) {
                present.xor(indices);
            } else {
                present.andNot(indices);
            }
        });
        result.values().removeIf(BitSet::isEmpty);
        return result;
    }

    static boolean containsAll(Map<Curve, BitSet> selected, Map<Curve, BitSet> picked) {
        return combine(selected, picked, true, true).equals(selected);
    }

    /** Moves the selected keys: by whole frames in time, and freely along a driver. */
    static List<Invocation> move(double frames, double value, boolean driven) {
        double along = driven ? frames : Math.rint(frames) + 0.0;
        if (along == 0 && value == 0) {
            return List.of();
        }
        return List.of(shift(driven ? "-floatChange" : "-timeChange", along, "-valueChange", value));
    }

    static Invocation shift(Object... changes) {
        return Invocation.of("keyframe", "-edit", "-animation", "keys", "-relative", "-option", "over", changes);
    }

    /** Stretches the selected keys about one end of their times so that the other end moves by whole frames. */
    static List<Invocation> scaleTime(double pivot, double end, double frames) {
        double target = Math.rint(end + frames);
        if (target == end || target == pivot) {
            return List.of();
        }
        double factor = (target - pivot) / (end - pivot);
        return List.of(Invocation.of(
                "scaleKey", "-animation", "keys", "-timePivot", pivot, "-timeScale", factor, "-autoSnap", true));
    }

    static Invocation scaleValues(double pivot, double factor) {
        return Invocation.of("scaleKey", "-animation", "keys", "-valuePivot", pivot, "-valueScale", factor);
    }
}
