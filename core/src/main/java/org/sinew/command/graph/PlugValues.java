package org.sinew.command.graph;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Plug;
import org.sinew.graph.Table;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Units;
import org.sinew.values.Literal;
import org.sinew.values.Words;

/** The values of plugs as commands return them, in the scene's units. */
final class PlugValues {
    private PlugValues() {}

    static @Nullable Object of(Plug plug, Units units) {
        ValueKind kind = plug.attribute().kind();
        if (kind == ValueKind.MESSAGE) {
            throw SinewException.invalid("\"" + plug + "\" is a message attribute, which has no value.");
        }
        if (plug.isArray()
                && !plug.attribute().is(Attribute.Trait.WRITABLE)
                && plug.elements().size() < 2) {
            return of(plug.element(0), units);
        }
        if (plug.isArray() || plug.isCompound()) {
            return of(List.of(plug), units);
        }
        if (kind.isDiscrete()) {
            return plug.asInt();
        }
        if (kind.isNumeric()) {
            return units.toShown(kind, plug.asDouble());
        }
        return kind == ValueKind.STRING ? plug.asString() : data(plug, units);
    }

    /** All values below some plugs, one after the other. */
    static Object of(List<Plug> plugs, Units units) {
        List<Plug> leaves =
                plugs.stream().flatMap(plug -> plug.leaves().stream()).toList();
        if (!leaves.isEmpty()
                && leaves.stream().allMatch(leaf -> leaf.attribute().kind() == ValueKind.STRING)) {
            return leaves.stream().map(Plug::asString).toArray(String[]::new);
        } else if (!leaves.isEmpty()
                && leaves.stream().allMatch(leaf -> leaf.attribute().kind().isDiscrete())) {
            return leaves.stream().mapToInt(Plug::asInt).toArray();
        }
        return leaves.stream().flatMapToDouble(leaf -> numbers(leaf, units)).toArray();
    }

    static Object of(PlugRange.Rows rows, Units units) {
        Table table = rows.table().asTable();
        List<Attribute> columns = rows.table().attribute().columns();
        double[] numbers = rows.indices().stream()
                .flatMapToDouble(index -> rows.columns().stream()
                        .mapToDouble(column -> units.toShown(
                                columns.get(column).kind(),
                                table.at(index, column, columns.get(column).defaultNumber()))))
                .toArray();
        return numbers.length == 1 ? Double.valueOf(numbers[0]) : numbers;
    }

    private static DoubleStream numbers(Plug leaf, Units units) {
        Object value = of(leaf, units);
        if (value instanceof Number number) {
            return DoubleStream.of(number.doubleValue());
        }
        if (value instanceof double[] numbers) {
            return DoubleStream.of(numbers);
        }
        throw SinewException.invalid("\"" + leaf + "\" holds no numbers; get the parts of its parent one by one.");
    }

    private static @Nullable Object data(Plug plug, Units units) {
        Object data = plug.asData(Object.class);
        if (data instanceof Literal literal) {
            return kept(literal);
        }
        if (data instanceof Matrix4dc matrix) {
            return matrix.get(new double[16]);
        }
        if (data instanceof Table table && plug.attribute().kind() != ValueKind.TABLE) {
            return table.toArray();
        }
        if (data instanceof Table table) {
            return of(
                    new PlugRange.Rows(
                            plug,
                            IntStream.range(0, table.rows())
                                    .map(table::index)
                                    .boxed()
                                    .toList(),
                            IntStream.range(0, table.width()).boxed().toList()),
                    units);
        }
        if (data instanceof double[] numbers) {
            return numbers.length == 1 && plug.attribute().kind() == ValueKind.GENERIC
                    ? Double.valueOf(numbers[0])
                    : numbers.clone();
        }
        if (data == null || data instanceof String || data instanceof int[] || data instanceof String[]) {
            return data;
        }
        throw SinewException.invalid(
                "\"" + plug + "\" holds " + plug.attribute().typeName() + " data, which has no value in MEL.");
    }

    /** A value that is only kept is in the units that it was given in. */
    private static Object kept(Literal literal) {
        Words words = literal.words();
        boolean text = String.valueOf(literal.type()).startsWith("string")
                || IntStream.range(0, words.size())
                        .anyMatch(i -> !words.isNumber(i) && !words.text(i).matches("yes|no|on|off|true|false"));
        if (text) {
            return words.size() == 1
                    ? words.text(0)
                    : IntStream.range(0, words.size()).mapToObj(words::text).toArray(String[]::new);
        }
        return words.size() == 1
                ? Double.valueOf(words.number(0))
                : IntStream.range(0, words.size()).mapToDouble(words::number).toArray();
    }
}
