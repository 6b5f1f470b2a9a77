package org.sinew.command.anim;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.edit.KeySelection;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.command.Syntax;
import org.sinew.scene.Scene;

/** The keys that a command acts on: the selected ones, or those of some channels within times or indices. */
final class KeyScope {
    static final Flag TIME = Flag.of("time", "t", Flag.Type.STRING).withValuesInQuery();
    static final Flag FLOAT = Flag.of("float", "f", Flag.Type.STRING).withValuesInQuery();
    static final Flag INDEX = Flag.of("index", "in", Flag.Type.STRING).withValuesInQuery();
    static final Flag ANIMATION = Flag.of("animation", "an", Flag.Type.STRING).withValuesInQuery();
    static final Flag UPPER_BOUND =
            Flag.of("includeUpperBound", "iub", Flag.Type.BOOLEAN).withValuesInQuery();

    private final Arguments arguments;
    private final Scene scene;

    KeyScope(Arguments arguments, Scene scene) {
        this.arguments = arguments;
        this.scene = scene;
    }

    /** A syntax with the flags that choose keys. */
    static Syntax syntax(String name, String summary, Flag... own) {
        Stream<Flag> shared = Stream.of(TIME, FLOAT, INDEX, ANIMATION, UPPER_BOUND, ChannelScope.CHARACTER);
        return ChannelScope.syntax(
                name, summary, Stream.concat(Arrays.stream(own), shared).toArray(Flag[]::new));
    }

    /** The indices by curve. Selected keys count unless objects or ranges are named, or {@code -animation} says so. */
    Map<Curve, BitSet> keys() {
        return usesSelectedKeys() ? selected() : ofObjects();
    }

    boolean usesSelectedKeys() {
        String source = arguments.string(ANIMATION).orElse("keysOrObjects");
        return switch (source) {
            case "keys" -> true;
            case "objects" -> false;
            case "keysOrObjects" ->
                arguments.objects().isEmpty()
                        && !isNarrowed()
                        && !arguments.has(ChannelScope.CHARACTER)
                        && !arguments.has(ChannelScope.ATTRIBUTE)
                        && !KeySelection.of(scene).keys().isEmpty();
            default ->
                throw SinewException.invalid(
                        "Flag -animation takes objects, keys or keysOrObjects, not \"" + source + "\".");
        };
    }

    Map<Curve, BitSet> selected() {
        Map<Curve, BitSet> selected = KeySelection.of(scene).keys();
        if (!arguments.objects().isEmpty()
                || arguments.has(ChannelScope.ATTRIBUTE)
                || arguments.has(ChannelScope.CHARACTER)) {
            selected.keySet().retainAll(Set.copyOf(new ChannelScope(arguments, scene).curves()));
        }
        selected.forEach((curve, indices) -> indices.and(within(curve)));
        return selected;
    }

    Map<Curve, BitSet> ofObjects() {
        Map<Curve, BitSet> keys = new LinkedHashMap<>();
        new ChannelScope(arguments, scene).curves().forEach(curve -> keys.put(curve, within(curve)));
        return keys;
    }

    /** The same without the curves of which no key is meant. */
    Map<Curve, BitSet> nonEmpty() {
        Map<Curve, BitSet> keys = keys();
        keys.values().removeIf(BitSet::isEmpty);
        return keys;
    }

    /** The same for a command that changes them, which fails if any lies on a locked layer. */
    Map<Curve, BitSet> toChange() {
        Map<Curve, BitSet> keys = nonEmpty();
        LayerLocks.requireUnlocked(scene, keys.keySet());
        return keys;
    }

    /** The ranges of {@code -time} in seconds, or for a driven curve those of {@code -float}. */
    List<Span> spans(boolean timed) {
        return timed
                ? arguments.strings(TIME).stream()
                        .map(text -> Span.ofTimes(text, scene))
                        .toList()
                : arguments.strings(FLOAT).stream().map(Span::ofNumbers).toList();
    }

    private boolean isNarrowed() {
        return arguments.has(TIME) || arguments.has(FLOAT) || arguments.has(INDEX);
    }

    private BitSet within(Curve curve) {
        Keys keys = curve.keys();
        BitSet indices = new BitSet();
        if (!isNarrowed()) {
            indices.set(0, keys.size());
        }
        for (Span span : spans(curve.isTimed())) {
            boolean open = !arguments.flag(UPPER_BOUND, true) && span.end() > span.start();
            indices.or(KeyEdits.between(keys, span.start(), open ? span.end() - 3 * Keys.SAME_TIME : span.end()));
        }
        for (String text : arguments.strings(INDEX)) {
            Span span = Span.ofNumbers(text);
            int first = (int) Math.min(Math.max(0, span.start()), keys.size());
            indices.set(first, (int) Math.max(first, Math.min(span.end() + 1, keys.size())));
        }
        return indices;
    }
}
