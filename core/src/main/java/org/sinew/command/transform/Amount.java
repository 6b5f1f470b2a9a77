package org.sinew.command.transform;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.command.Syntax;
import org.sinew.command.Values;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Units;

/**
 * The numbers that {@code move}, {@code rotate} and {@code scale} start with.
 *
 * @param values in internal units; NaN for an axis that is left alone
 * @param names the words after the numbers
 */
record Amount(Vector3dc values, List<String> names) {
    static final Flag ABSOLUTE = Flag.of("absolute", "a");
    static final Flag RELATIVE = Flag.of("relative", "r");

    private static final List<String> AXIS_SETS = List.of("x", "y", "z", "xy", "xz", "yz", "xyz");
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))([a-z]+)");

    /** A command's syntax, with the flags that all three share and those such as {@code -moveXZ} that choose axes. */
    static Syntax syntax(String command, String summary, Flag... own) {
        Stream<Flag> axes = AXIS_SETS.stream().map(set -> Flag.of(command + set.toUpperCase(Locale.ROOT), set));
        Stream<Flag> shared =
                Stream.of(ABSOLUTE, RELATIVE, Space.WORLD_FLAG, Space.OBJECT_FLAG, TransformSubjects.PRESERVE_CHILDREN);
        return Syntax.of(
                command,
                summary,
                Stream.of(shared, Stream.of(own), axes).flatMap(flags -> flags).toArray(Flag[]::new));
    }

    static Amount of(Arguments arguments, Units units, ValueKind kind) {
        List<Object> words = arguments.objects();
        List<Object> numbers = words.stream().filter(Amount::isQuantity).toList();
        String chosen = arguments.flags().stream()
                .map(Flag::shortName)
                .filter(AXIS_SETS::contains)
                .collect(Collectors.joining());
        int[] axes = IntStream.range(0, 3)
                .filter(axis -> chosen.isEmpty() || chosen.indexOf("xyz".charAt(axis)) >= 0)
                .toArray();
        if (numbers.isEmpty() || (numbers.size() > axes.length && numbers.size() != 3)) {
            throw SinewException.invalid("Expected a number for each axis, not " + numbers.size() + " numbers.");
        }
        Vector3d values = new Vector3d(Double.NaN);
        for (int i = 0; i < Math.min(axes.length, numbers.size()); i++) {
            double value = internal(numbers.get(numbers.size() == 3 ? axes[i] : i), units, kind);
            if (!Double.isFinite(value)) {
                throw SinewException.invalid("Expected a finite number, not " + value + ".");
            }
            values.setComponent(axes[i], value);
        }
        return new Amount(
                values,
                words.stream()
                        .filter(word -> !isQuantity(word))
                        .map(Values::string)
                        .toList());
    }

    /** A flag's three numbers in internal units. */
    static Optional<Vector3d> vector(Arguments arguments, Flag flag, Units units, ValueKind kind) {
        return arguments
                .vector(flag)
                .map(shown -> shown.set(
                        units.toInternal(kind, shown.x),
                        units.toInternal(kind, shown.y),
                        units.toInternal(kind, shown.z)));
    }

    /** The values, with those of {@code others} on the axes that are left alone. */
    Vector3d over(Vector3dc others) {
        Vector3d merged = new Vector3d(others);
        for (int axis = 0; axis < 3; axis++) {
            if (!Double.isNaN(values.get(axis))) {
                merged.setComponent(axis, values.get(axis));
            }
        }
        return merged;
    }

    private static boolean isQuantity(Object word) {
        return Values.isNumber(word) || WITH_UNIT.matcher(word.toString()).matches();
    }

    /** A number may bring its own unit, as {@code 45deg} and {@code 2m} do. */
    private static double internal(Object word, Units units, ValueKind kind) {
        Matcher parts = WITH_UNIT.matcher(word.toString());
        if (Values.isNumber(word) || !parts.matches()) {
            return units.toInternal(kind, Values.number(word));
        }
        Units own =
                switch (kind) {
                    case DISTANCE -> new Units(Units.Linear.named(parts.group(2)), units.angular(), units.frameRate());
                    case ANGLE -> new Units(units.linear(), Units.Angular.named(parts.group(2)), units.frameRate());
                    default -> throw SinewException.invalid("\"" + word + "\" must be a plain number.");
                };
        return own.toInternal(kind, Double.parseDouble(parts.group(1)));
    }
}
