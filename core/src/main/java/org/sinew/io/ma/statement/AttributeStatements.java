package org.sinew.io.ma.statement;

import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.values.Assignments;
import org.sinew.values.AttributeAdder;
import org.sinew.values.AttributeSpec;
import org.sinew.values.Literal;
import org.sinew.values.PathStep;
import org.sinew.values.Words;

/** Applies a file's {@code setAttr} and {@code addAttr} statements. A value that finds no place is kept as it is spelled. */
public final class AttributeStatements {
    public static final String ALIASES = "attributeAlias";
    /** Ends the name of the opaque attribute that keeps a value which the attribute of that path cannot take. */
    public static final String REFUSED = " (as read)";

    private static final int MAX_SWITCHED_ELEMENTS = 10_000;

    private static final Pattern NOT_FINITE =
            Pattern.compile("(?i)-?((?<infinite>inf|infinity|1\\.#INF\\d*)|nan(\\(\\w+\\))?|1\\.#(IND|[QS]NAN)\\d*)");
    private static final Words ZERO = Words.of(List.of(0));

    private final SceneReading reading;

    public AttributeStatements(SceneReading reading) {
        this.reading = reading;
    }

    public void add(Node node, AttributeSpec spec) {
        // The list of aliases is no attribute here; the writer declares it again.
        if (!spec.typeName().equals(ALIASES)) {
            AttributeAdder.of(reading.scene).add(node, spec);
        }
    }

    void applyOrKeep(Node node, Setting setting, Statement statement) {
        try {
            apply(node, setting);
        } catch (SinewException refused) {
            node.plugOrOpaque(setting.path() + REFUSED).store(setting.value());
            turnSwitches(node, setting);
            // Maya writes a bare 0 for a plug whose source was not loaded.
            boolean bareZero =
                    setting.value().type() == null && setting.value().words().equals(ZERO);
            if (bareZero || salvage(node, setting)) {
                return;
            }
            reading.warn(
                    "value " + node.type(),
                    statement,
                    "\"" + node + "." + setting.path() + "\" is kept but has no effect. " + refused.getMessage());
        }
    }

    /** Fails if the attribute cannot take the value. */
    public void apply(Node node, Setting setting) {
        Literal value = setting.value();
        Assignments assignments = reading.assignments();
        if (ALIASES.equals(value.type())) {
            setAliases(node, value.words());
        } else if (setting.hasValue()) {
            if (!assignments.assign(node, setting.path(), value)) {
                opaque(node, setting.path()).store(value);
            }
        } else if (value.size() > 0 && !assignments.isKnown(node, setting.path())) {
            Plug array = opaque(node, setting.path());
            array.store(Objects.requireNonNullElse(array.stored(), value));
        }
        turnSwitches(node, setting);
    }

    /** One "nan" among a thousand vertices should not cost the others: it counts as 0, and "inf" as a huge number. */
    private boolean salvage(Node node, Setting setting) {
        Words words = setting.value().words();
        Words.Builder mended = new Words.Builder();
        for (int i = 0; i < words.size(); i++) {
            Matcher odd = NOT_FINITE.matcher(words.isNumber(i) || words.isString(i) ? "" : words.text(i));
            if (odd.matches()) {
                mended.number(
                        odd.group("infinite") == null
                                ? 0
                                : odd.group().startsWith("-") ? -Float.MAX_VALUE : Float.MAX_VALUE);
            } else {
                mended.add(words, i, i + 1);
            }
        }
        try {
            return !mended.build().equals(words)
                    && reading.assignments()
                            .assign(
                                    node,
                                    setting.path(),
                                    new Literal(setting.value().type(), mended.build()));
        } catch (SinewException stillRefused) {
            return false;
        }
    }

    private static Plug opaque(Node node, String path) {
        Plug plug = node.plugOrOpaque(path);
        if (plug.attribute().kind() != ValueKind.OPAQUE) {
            throw SinewException.invalid("The path names no value.");
        }
        return plug;
    }

    private static void turnSwitches(Node node, Setting setting) {
        if (!setting.switches().isEmpty()) {
            plugs(node, setting.path()).forEach(plug -> setting.switches().forEach(plug::turn));
        }
    }

    /** The plug of a path, or each element where it ends in a range. */
    private static List<Plug> plugs(Node node, String path) {
        List<PathStep> steps = PathStep.parse(path);
        PathStep last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
        if (last != null && last.count() > 1 && last.count() <= MAX_SWITCHED_ELEMENTS) {
            Plug array = node.findPlug(path.substring(0, path.lastIndexOf('[')));
            if (array != null && array.isArray()) {
                return IntStream.rangeClosed(last.first(), last.last())
                        .mapToObj(array::element)
                        .toList();
            }
        }
        return List.of(node.plugOrOpaque(path));
    }

    private static void setAliases(Node node, Words words) {
        List<String> names = IntStream.range(0, words.size())
                .filter(words::isString)
                .mapToObj(words::text)
                .toList();
        if (names.size() % 2 != 0
                || (names.isEmpty()
                        && words.size() == 1
                        && !words.isNumber(0)
                        && !words.text(0).equals("{}"))) {
            throw SinewException.invalid("Expected pairs of an alias and an attribute.");
        }
        NodeFacts.of(node).countedAliases = !words.isEmpty() && words.isNumber(0);
        for (int i = 0; i < names.size(); i += 2) {
            node.setAlias(node.plugOrOpaque(names.get(i + 1)), names.get(i));
        }
    }
}
