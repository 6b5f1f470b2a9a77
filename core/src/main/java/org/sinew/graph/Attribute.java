package org.sinew.graph;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/**
 * The description of a value that nodes have: its names, kind, default and flags.
 *
 * <p>The fluent methods finish a declaration, and those on a compound reach its children. They fail once the attribute
 * belongs to a node type or a node.
 */
@API(status = STABLE)
public final class Attribute {
    /** The properties that are on or off. Storable, writable and readable start on. */
    public enum Trait {
        KEYABLE,
        /** Shown in the channel box although it is not keyable. */
        CHANNEL_BOX,
        STORABLE,
        WRITABLE,
        READABLE,
        HIDDEN,
        COLOR
    }

    /** What a plug does when its incoming connection is broken. */
    public enum OnDisconnect {
        KEEP,
        RESET,
        DELETE_ELEMENT
    }

    private final ValueKind kind;
    private final String name;
    private final String shortName;
    private final List<Attribute> children;
    private final Set<Trait> traits = EnumSet.of(Trait.STORABLE, Trait.WRITABLE, Trait.READABLE);
    private List<Attribute> columns = List.of();
    private SortedMap<Integer, String> labels = Collections.emptySortedMap();
    private Map<String, Object> notes = Map.of();
    private String typeName;
    private boolean array;
    private double defaultNumber;
    private @Nullable Object defaultObject;
    private double min = Double.NEGATIVE_INFINITY;
    private double max = Double.POSITIVE_INFINITY;
    private OnDisconnect onDisconnect = OnDisconnect.KEEP;
    private @Nullable Attribute parent;
    private int indexInParent;
    private boolean sealed;

    private Attribute(ValueKind kind, String name, String shortName, List<Attribute> children) {
        this.kind = kind;
        this.name = name;
        this.shortName = shortName;
        this.children = children;
        this.typeName = kind.typeName;
    }

    /** An attribute without children. */
    public static Attribute of(ValueKind kind, String name, String shortName) {
        return new Attribute(kind, name, shortName, List.of());
    }

    public static Attribute number(String name, String shortName) {
        return of(ValueKind.NUMBER, name, shortName);
    }

    public static Attribute distance(String name, String shortName) {
        return of(ValueKind.DISTANCE, name, shortName);
    }

    public static Attribute angle(String name, String shortName) {
        return of(ValueKind.ANGLE, name, shortName);
    }

    public static Attribute integer(String name, String shortName) {
        return of(ValueKind.INTEGER, name, shortName);
    }

    public static Attribute flag(String name, String shortName, boolean on) {
        return of(ValueKind.BOOLEAN, name, shortName).defaultValue(on ? 1 : 0);
    }

    public static Attribute matrix(String name, String shortName) {
        return of(ValueKind.MATRIX, name, shortName);
    }

    public static Attribute string(String name, String shortName) {
        return of(ValueKind.STRING, name, shortName);
    }

    public static Attribute message(String name, String shortName) {
        return of(ValueKind.MESSAGE, name, shortName);
    }

    /** Data of the type that {@code setAttr -type} calls {@code typeName}, such as {@code nurbsCurve}. */
    public static Attribute data(String name, String shortName, String typeName) {
        return of(ValueKind.DATA, name, shortName).typed(typeName);
    }

    /** An enum whose labels are spelled as {@code addAttr -enumName} takes them: {@code "off:on:auto=5"}. */
    public static Attribute choice(String name, String shortName, String labels) {
        Attribute attribute = of(ValueKind.ENUM, name, shortName);
        SortedMap<Integer, String> byValue = new TreeMap<>();
        int value = 0;
        for (String field : labels.split(":", -1)) {
            int equals = field.lastIndexOf('=');
            boolean numbered = equals >= 0 && field.substring(equals + 1).matches("-?\\d{1,9}");
            value = numbered ? Integer.parseInt(field.substring(equals + 1)) : value;
            if (!field.isEmpty()) {
                byValue.put(value++, numbered ? field.substring(0, equals) : field);
            }
        }
        attribute.labels = Collections.unmodifiableSortedMap(byValue);
        return attribute;
    }

    /** Three numbers, named as {@code translateX} ({@code tx}) is after {@code translate} ({@code t}). */
    public static Attribute vector(ValueKind kind, String name, String shortName) {
        return tuple(kind, name, shortName, "X", "Y", "Z");
    }

    public static Attribute color(String name, String shortName) {
        return tuple(ValueKind.NUMBER, name, shortName, "R", "G", "B")
                .singlePrecision()
                .with(Trait.COLOR, true);
    }

    /** A compound of numbers whose names are the parent's plus a suffix, in lower case for the short name. */
    @API(status = API.Status.INTERNAL)
    public static Attribute tuple(ValueKind kind, String name, String shortName, String... suffixes) {
        Attribute[] parts = Arrays.stream(suffixes)
                .map(suffix -> of(kind, name + suffix, shortName + suffix.toLowerCase(Locale.ROOT)))
                .toArray(Attribute[]::new);
        return compound(name, shortName, parts).typed("double" + parts.length);
    }

    public static Attribute compound(String name, String shortName, Attribute... children) {
        Attribute compound = new Attribute(ValueKind.COMPOUND, name, shortName, List.of(children));
        for (int i = 0; i < children.length; i++) {
            if (children[i].parent != null || children[i].sealed) {
                throw SinewException.invalid("Attribute \"" + children[i].name + "\" is already in use.");
            }
            children[i].parent = compound;
            children[i].indexInParent = i;
        }
        return compound;
    }

    /** An array held as a {@link Table}. The columns give the names and units of each row's numbers. */
    @API(status = API.Status.INTERNAL)
    public static Attribute table(String name, String shortName, Attribute... columns) {
        Attribute table = of(ValueKind.TABLE, name, shortName);
        table.columns = List.of(columns);
        table.defaultObject = Table.empty(columns.length);
        return table;
    }

    /** Makes this a sparse array of what it was. */
    public Attribute array() {
        checkOpen();
        array = true;
        return this;
    }

    /** Sets the type that files and {@code getAttr -type} spell, such as {@code short} or {@code float3}. */
    @API(status = API.Status.INTERNAL)
    public Attribute typed(String typeName) {
        checkOpen();
        this.typeName = typeName;
        return this;
    }

    /** Spells the type as {@code float} or {@code float3}. Values keep double precision. */
    public Attribute singlePrecision() {
        return everywhere(each -> each.typeName = each.typeName.replace("double", "float"));
    }

    /** One default for all, or one for each child. */
    public Attribute defaultValue(double... values) {
        if (values.length == 1) {
            return everywhere(each -> each.defaultNumber = values[0]);
        }
        for (int i = 0; i < values.length; i++) {
            children.get(i).defaultValue(values[i]);
        }
        return this;
    }

    /** The default of a string, matrix or data attribute. */
    public Attribute defaultData(Object value) {
        checkOpen();
        defaultObject = value;
        return this;
    }

    public Attribute range(double min, double max) {
        return everywhere(each -> {
            each.min = min;
            each.max = max;
        });
    }

    public Attribute atLeast(double min) {
        return range(min, Double.POSITIVE_INFINITY);
    }

    public Attribute keyable() {
        return with(Trait.KEYABLE, true);
    }

    public Attribute hidden() {
        return with(Trait.HIDDEN, true);
    }

    /** Marks a computed value, which users cannot set. */
    public Attribute output() {
        return with(Trait.WRITABLE, false).with(Trait.STORABLE, false);
    }

    public Attribute with(Trait trait, boolean on) {
        return everywhere(each -> {
            if (on) {
                each.traits.add(trait);
            } else {
                each.traits.remove(trait);
            }
        });
    }

    public Attribute whenDisconnected(OnDisconnect behaviour) {
        return everywhere(each -> each.onDisconnect = behaviour);
    }

    /** Keeps settings that the graph itself has no use for, such as a nice name, by their {@code addAttr} flag. */
    @API(status = API.Status.INTERNAL)
    public Attribute noting(Map<String, Object> settings) {
        checkOpen();
        notes = Map.copyOf(settings);
        return this;
    }

    @API(status = API.Status.INTERNAL)
    public Map<String, Object> notes() {
        return notes;
    }

    public ValueKind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public String shortName() {
        return shortName;
    }

    @API(status = API.Status.INTERNAL)
    public String typeName() {
        return typeName;
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isArray() {
        return array;
    }

    public @Nullable Attribute parent() {
        return parent;
    }

    public List<Attribute> children() {
        return children;
    }

    public Attribute child(int index) {
        return children.get(index);
    }

    @API(status = API.Status.INTERNAL)
    public List<Attribute> columns() {
        return columns;
    }

    /** An enum's labels by value. */
    public SortedMap<Integer, String> labels() {
        return labels;
    }

    public double defaultNumber() {
        return defaultNumber;
    }

    @API(status = API.Status.INTERNAL)
    public @Nullable Object defaultObject() {
        return defaultObject;
    }

    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    @API(status = API.Status.INTERNAL)
    public OnDisconnect onDisconnect() {
        return onDisconnect;
    }

    /** This attribute and all below it, parents first. */
    @API(status = API.Status.INTERNAL)
    public Stream<Attribute> withDescendants() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Attribute::withDescendants));
    }

    /** Whether {@code other} is this attribute or lies below it. */
    @API(status = API.Status.INTERNAL)
    public boolean contains(Attribute other) {
        for (Attribute each = other; each != null; each = each.parent) {
            if (each == this) {
                return true;
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return name;
    }

    boolean overlaps(Attribute other) {
        return contains(other) || other.contains(this);
    }

    Attribute root() {
        return parent == null ? this : parent.root();
    }

    int indexInParent() {
        return indexInParent;
    }

    void seal() {
        sealed = true;
        children.forEach(Attribute::seal);
    }

    private Attribute everywhere(Consumer<Attribute> change) {
        checkOpen();
        change.accept(this);
        children.forEach(child -> child.everywhere(change));
        return this;
    }

    private void checkOpen() {
        if (sealed) {
            throw SinewException.failure("Attribute \"" + name + "\" is in use and can no longer change.");
        }
    }
}
