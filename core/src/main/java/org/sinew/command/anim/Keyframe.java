package org.sinew.command.anim;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.edit.KeySelection;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.command.Values;
import org.sinew.scene.Scene;
import org.sinew.scene.Units;

/** {@code keyframe}. */
final class Keyframe implements Command {
    private static final Flag TIME_CHANGE = Flag.of("timeChange", "tc", Flag.Type.STRING);
    private static final Flag FLOAT_CHANGE = Flag.of("floatChange", "fc", Flag.Type.NUMBER);
    private static final Flag VALUE_CHANGE = Flag.of("valueChange", "vc", Flag.Type.NUMBER);
    private static final Flag ABSOLUTE = Flag.of("absolute", "a");
    private static final Flag RELATIVE = Flag.of("relative", "r");
    private static final Flag OPTION = Flag.of("option", "o", Flag.Type.STRING);
    private static final Flag COUNT = Flag.of("keyframeCount", "kc");
    private static final Flag NAME = Flag.of("name", "n");
    private static final Flag INDEX_VALUE = Flag.of("indexValue", "iv");
    private static final Flag EVALUATE = Flag.of("eval", "ev");
    private static final Flag SELECTED = Flag.of("selected", "sl");
    private static final Syntax SYNTAX = KeyScope.syntax(
            "keyframe",
            "Tells or changes the times and values of keys.",
            Syntax.QUERY,
            Syntax.EDIT,
            TIME_CHANGE,
            FLOAT_CHANGE,
            VALUE_CHANGE,
            ABSOLUTE,
            RELATIVE,
            OPTION,
            COUNT,
            NAME,
            INDEX_VALUE,
            EVALUATE,
            SELECTED);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        KeyScope scope = new KeyScope(arguments, scene);
        Map<Curve, BitSet> keys = arguments.has(SELECTED) ? scope.selected() : scope.keys();
        if (!arguments.isQuery()) {
            keys.values().removeIf(BitSet::isEmpty);
            LayerLocks.requireUnlocked(scene, keys.keySet());
            keys.forEach((curve, chosen) -> edit(curve, chosen, arguments, scene));
            return keys.size();
        } else if (arguments.has(COUNT)) {
            return keys.values().stream().mapToInt(BitSet::cardinality).sum();
        } else if (arguments.has(NAME)) {
            return keys.keySet().stream()
                    .map(curve -> scene.nameOf(curve.node()))
                    .toArray(String[]::new);
        } else if (arguments.has(INDEX_VALUE)) {
            return keys.values().stream().flatMapToInt(BitSet::stream).toArray();
        }
        DoubleStream.Builder answer = DoubleStream.builder();
        keys.forEach((curve, chosen) -> {
            if (arguments.has(EVALUATE)) {
                inputsToEvaluate(curve, chosen, arguments, scene)
                        .map(curve.sampler())
                        .forEach(value -> answer.add(scene.units().toShown(curve.valueKind(), value)));
            } else {
                list(curve, chosen, arguments, scene.units(), answer);
            }
        });
        return answer.build().toArray();
    }

    private static DoubleStream inputsToEvaluate(Curve curve, BitSet chosen, Arguments arguments, Scene scene) {
        List<Span> spans = new KeyScope(arguments, scene).spans(curve.isTimed());
        if (arguments.has(KeyScope.INDEX) || spans.stream().anyMatch(span -> span.start() != span.end())) {
            return chosen.stream().mapToDouble(curve.keys()::time);
        }
        return spans.isEmpty()
                ? DoubleStream.of(
                        curve.isTimed()
                                ? scene.timeline().seconds()
                                : curve.input().asDouble())
                : spans.stream().mapToDouble(Span::start);
    }

    private static void list(
            Curve curve, BitSet chosen, Arguments arguments, Units units, DoubleStream.Builder answer) {
        boolean values = arguments.has(VALUE_CHANGE);
        boolean inputs = curve.isTimed()
                ? arguments.has(TIME_CHANGE) || (!values && !arguments.has(FLOAT_CHANGE))
                : arguments.has(FLOAT_CHANGE);
        Keys keys = curve.keys();
        chosen.stream().forEach(index -> {
            if (inputs) {
                answer.add(units.toShown(curve.inputKind(), keys.time(index)));
            }
            if (values) {
                answer.add(units.toShown(curve.valueKind(), keys.value(index)));
            }
        });
    }

    private static void edit(Curve curve, BitSet chosen, Arguments arguments, Scene scene) {
        boolean relative = arguments.has(RELATIVE);
        DoubleUnaryOperator moved = change(
                relative,
                curve.isTimed()
                        ? arguments.string(TIME_CHANGE).map(text -> Span.seconds(text, scene))
                        : arguments.string(FLOAT_CHANGE).map(Values::number));
        DoubleUnaryOperator newTime = curve.isTimed() ? moved.andThen(time -> Span.tidy(time, scene)) : moved;
        DoubleUnaryOperator newValue =
                change(relative, arguments.string(VALUE_CHANGE).map(text -> scene.units()
                        .toInternal(curve.valueKind(), Values.number(text))));
        Keys keys = curve.keys();
        if (!mayCross(arguments)) {
            requireSameOrder(curve, chosen, newTime);
        }
        KeySelection.of(scene).follow(curve, chosen, newTime);
        curve.setKeys(KeyEdits.change(keys, chosen, i -> keys.key(i)
                .at(newTime.applyAsDouble(keys.time(i)), newValue.applyAsDouble(keys.value(i)))));
    }

    private static DoubleUnaryOperator change(boolean relative, Optional<Double> given) {
        if (given.isEmpty()) {
            return DoubleUnaryOperator.identity();
        }
        double amount = given.get();
        return old -> relative ? old + amount : amount;
    }

    private static boolean mayCross(Arguments arguments) {
        String option = arguments.string(OPTION).orElse("move");
        if (!option.equals("move") && !option.equals("over")) {
            throw SinewException.invalid("Flag -option takes move or over, not \"" + option + "\".");
        }
        return option.equals("over");
    }

    private static void requireSameOrder(Curve curve, BitSet chosen, DoubleUnaryOperator newTime) {
        Keys keys = curve.keys();
        double previous = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < keys.size(); i++) {
            double time = chosen.get(i) ? newTime.applyAsDouble(keys.time(i)) : keys.time(i);
            if (time <= previous + Keys.SAME_TIME) {
                throw SinewException.failure("Keys of \"" + curve.node()
                        + "\" would meet or pass each other; allow that with -option over.");
            }
            previous = time;
        }
    }
}
