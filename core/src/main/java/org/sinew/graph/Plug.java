package org.sinew.graph;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/**
 * One attribute of one node: a value, a compound of child plugs, or a sparse array of element plugs.
 *
 * <p>Reading computes what is out of date, and nothing else. Every edit records its own undo. Values are in
 * centimetres, radians and seconds. There is one plug object for each place, so plugs compare by identity.
 */
@API(status = STABLE)
public final class Plug {
    /** The switches that a user sets on a single plug. */
    public enum Switch {
        LOCKED,
        KEYABLE,
        CHANNEL_BOX
    }

    private static final Plug[] NO_CHILDREN = {};

    /** The present value; null for an array or a compound. */
    final @Nullable Cell cell;
    /** The value that was last set, which a save writes; null if there never was one. */
    @Nullable
    Object stored;

    @Nullable
    Connection incoming;
    /** The connection that writes this leaf: its own, or else that of the nearest connected parent. */
    @Nullable
    Connection driver;

    List<Connection> outgoing = List.of();
    /** The bound steps that read this plug from outside its node's declared computations. */
    List<Step> readers = List.of();

    @Nullable
    TakeOver takeOver;
    /** While taken over, the cell that edits and connections write instead of {@link #cell}. */
    @Nullable
    Cell underlying;
    /** Two bits for each switch: whether it was given, and its state. */
    int switches;

    private final Node node;
    private final Evaluator evaluator;
    private final Attribute attribute;
    private final @Nullable Plug parent;
    private final int index;
    private final @Nullable Elements elements;
    private final @Nullable Plug[] children;
    /** Keeps the values of a compound's children side by side, as they are mostly read together. */
    private double @Nullable [] childNumbers;

    Plug(Node node, Attribute attribute, @Nullable Plug parent, int index) {
        this.node = node;
        evaluator = node.graph.evaluator;
        this.attribute = attribute;
        this.parent = parent;
        this.index = index;
        boolean array = attribute.isArray() && index < 0;
        elements = array ? new Elements(this) : null;
        children = array || attribute.children().isEmpty()
                ? NO_CHILDREN
                : new Plug[attribute.children().size()];
        cell = array || attribute.kind() == ValueKind.COMPOUND ? null : findCell();
    }

    public Node node() {
        return node;
    }

    public Attribute attribute() {
        return attribute;
    }

    /** The compound that this is a child of, or the array that this is an element of. */
    public @Nullable Plug parent() {
        return parent;
    }

    public boolean isArray() {
        return elements != null;
    }

    public boolean isElement() {
        return index >= 0;
    }

    public boolean isCompound() {
        return children.length > 0;
    }

    /** An element's logical index; -1 for other plugs. */
    public int index() {
        return index;
    }

    public Plug child(int position) {
        Plug child = children[position];
        if (child == null) {
            child = new Plug(node, attribute.child(position), this, -1);
            children[position] = child;
        }
        return child;
    }

    /** The plug of an attribute at any depth below this one. On the way, an array stands for its element 0. */
    public Plug child(Attribute descendant) {
        Attribute above = descendant.parent();
        if (above == null) {
            throw SinewException.invalid("\"" + descendant + "\" is not a part of \"" + this + "\".");
        }
        return (above == attribute ? this : child(above)).descend(descendant);
    }

    public List<Plug> children() {
        return IntStream.range(0, children.length).mapToObj(this::child).toList();
    }

    /** The element with a logical index. Looking it up does not add it to the array; setting or connecting it does. */
    public Plug element(int logicalIndex) {
        return requireElements().at(logicalIndex);
    }

    /** The existing elements by rising logical index; a position in this live list is a physical index. */
    public List<Plug> elements() {
        return requireElements().existing();
    }

    /** The element after the last existing one. */
    public Plug nextElement() {
        List<Plug> existing = elements();
        return element(existing.isEmpty() ? 0 : existing.get(existing.size() - 1).index + 1);
    }

    /** Whether every array element on the way to this plug exists. */
    public boolean exists() {
        return parent == null || ((!isElement() || parent.requireElements().exists(this)) && parent.exists());
    }

    /** Makes every array element on the way to this plug exist. */
    public void create() {
        node.graph.edits.create(this);
    }

    /** Removes this element from its array, with its values and connections. */
    public void remove() {
        node.graph.edits.removeElement(this);
    }

    /** This plug if it has a value of its own; else all such plugs below it, in existing elements only. */
    public List<Plug> leaves() {
        if (cell != null) {
            return List.of(this);
        }
        return (isArray() ? elements() : children())
                .stream().flatMap(each -> each.leaves().stream()).toList();
    }

    public double asDouble() {
        return fresh().number();
    }

    public int asInt() {
        return (int) Math.round(asDouble());
    }

    public boolean asBoolean() {
        return asDouble() != 0;
    }

    /** Reads a compound of three numbers. */
    public Vector3d asVector(Vector3d dest) {
        return dest.set(child(0).asDouble(), child(1).asDouble(), child(2).asDouble());
    }

    /** The matrix itself, which the next evaluation may overwrite: copy it to keep it. */
    public Matrix4dc asMatrix() {
        return fresh().matrix();
    }

    public String asString() {
        return fresh().object instanceof String text ? text : "";
    }

    @API(status = API.Status.INTERNAL)
    public Table asTable() {
        return requireNonNull(asData(Table.class));
    }

    /** The data, or null if there is none of that class. */
    public <T> @Nullable T asData(Class<T> type) {
        Object value = fresh().object;
        return type.isInstance(value) ? type.cast(value) : null;
    }

    /**
     * Sets a number, or each number of a compound, as a user does. On a keyed plug the value holds until time changes.
     *
     * @throws SinewException if the plug is not {@linkplain #isSettable settable}, or the value is out of range
     */
    public void set(double... values) {
        node.graph.edits.setNumbers(this, values);
    }

    public void set(Vector3dc vector) {
        set(vector.x(), vector.y(), vector.z());
    }

    /** Sets a matrix, string, table or data as a user does. */
    public void setData(Object value) {
        node.graph.edits.setObject(this, value);
    }

    /** Whether a user can set this plug: it is writable, not locked, and driven by nothing but keys. */
    public boolean isSettable() {
        return PlugEdits.obstacle(this) == null;
    }

    /** Whether this plug is keyed, and shows a value that was set over its keys. */
    @API(status = API.Status.INTERNAL)
    public boolean isHeld() {
        return node.graph.edits.isHeld(this);
    }

    /**
     * The value that a save writes, whatever drives the plug now: a {@code Double} for a number, else the object. Null
     * if none was ever set.
     */
    @API(status = API.Status.INTERNAL)
    public @Nullable Object stored() {
        return stored;
    }

    /** The {@linkplain #stored stored} number, or else the default: what the plug has while nothing drives it. */
    @API(status = API.Status.INTERNAL)
    public double storedNumber() {
        return stored instanceof Double number ? number : attribute.defaultNumber();
    }

    /** Replaces the {@linkplain #stored stored value} without regard to locks, ranges or drivers; null resets it. */
    @API(status = API.Status.INTERNAL)
    public void store(@Nullable Object value) {
        node.graph.edits.store(this, value instanceof Number number ? Double.valueOf(number.doubleValue()) : value);
    }

    /** Stores a number, or each number of a compound. */
    @API(status = API.Status.INTERNAL)
    public void storeNumbers(double... values) {
        node.graph.edits.storeNumbers(this, values);
    }

    /** A switch's state: as given to this plug or else to a parent, and otherwise as the attribute declares. */
    public boolean is(Switch which) {
        for (Plug each = this; each != null; each = each.parent) {
            Boolean given = each.given(which);
            if (given != null && (given || which != Switch.LOCKED)) {
                return given;
            }
        }
        return which != Switch.LOCKED
                && attribute.is(which == Switch.KEYABLE ? Attribute.Trait.KEYABLE : Attribute.Trait.CHANNEL_BOX);
    }

    /** The state that was given to this very plug, or null. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Boolean given(Switch which) {
        int bits = switches >> (2 * which.ordinal());
        return (bits & 1) == 0 ? null : Boolean.valueOf((bits & 2) != 0);
    }

    public void turn(Switch which, boolean on) {
        int shift = 2 * which.ordinal();
        node.graph.edits.setSwitches(this, (switches & ~(3 << shift)) | ((on ? 3 : 1) << shift));
    }

    /** The plug that is connected into this very plug. */
    public @Nullable Plug source() {
        return incoming == null ? null : incoming.source();
    }

    /** The plug whose value this leaf takes, through its own connection or a parent's. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Plug driver() {
        return driver == null ? null : driver.sourceOf(this);
    }

    /** The plugs that this very plug is connected into, oldest connection first. */
    public List<Plug> destinations() {
        if (outgoing.size() < 2) {
            return outgoing.isEmpty() ? List.of() : List.of(outgoing.get(0).destination());
        }
        return outgoing.stream()
                .sorted(Connections.OLDEST_FIRST)
                .map(Connection::destination)
                .toList();
    }

    /** Whether a solver replaces this plug's value. */
    @API(status = API.Status.INTERNAL)
    public boolean isTakenOver() {
        return takeOver != null;
    }

    /** The value before a solver replaced it: the stored or keyed one. */
    @API(status = API.Status.INTERNAL)
    public double underlyingValue() {
        Cell fresh = fresh();
        return (underlying == null ? fresh : underlying).number();
    }

    public @Nullable String alias() {
        return node.dynamic.aliasOf(this);
    }

    /** The path within the node in long names, such as {@code target[0].targetWeight}. */
    public String path() {
        return PlugPaths.spell(this, Attribute::name);
    }

    /** The path within the node in short names, such as {@code tg[0].tw}. */
    @API(status = API.Status.INTERNAL)
    public String shortPath() {
        return PlugPaths.spell(this, Attribute::shortName);
    }

    /** Visits this plug and those below it that were ever looked up, parents first, elements in no fixed order. */
    @API(status = API.Status.INTERNAL)
    public void forEachUsed(Consumer<Plug> visitor) {
        visitor.accept(this);
        for (Plug child : children) {
            if (child != null) {
                child.forEachUsed(visitor);
            }
        }
        if (elements != null) {
            elements.used().forEach(element -> element.forEachUsed(visitor));
        }
    }

    @Override
    public String toString() {
        return node.name() + "." + path();
    }

    Plug descend(Attribute child) {
        return (isArray() ? element(0) : this).child(child.indexInParent());
    }

    /** Whether a connection or a solver writes this plug or a child of it. */
    boolean isWrittenFromOutside() {
        for (Plug child : children) {
            if (child != null && child.isWrittenFromOutside()) {
                return true;
            }
        }
        return driver != null || takeOver != null;
    }

    int childCount() {
        return children.length;
    }

    Cell requireCell() {
        if (cell == null) {
            throw SinewException.invalid("\"" + this + "\" is " + (isArray() ? "an array." : "a compound."));
        }
        return cell;
    }

    /** The cell that edits and connections write. */
    Cell inlet() {
        return underlying != null ? underlying : requireCell();
    }

    Elements requireElements() {
        if (elements == null) {
            throw SinewException.invalid("\"" + this + "\" is not an array.");
        }
        return elements;
    }

    Cell fresh() {
        if (cell == null) {
            return isArray() ? element(0).fresh() : requireCell();
        }
        evaluator.pull(this);
        return cell;
    }

    private Cell findCell() {
        if (index <= 0) {
            for (PlugAdapter<?> adapter : node.type().adapters) {
                Cell bound = adapter.cellFor(node.entity(), attribute);
                if (bound != null) {
                    return bound;
                }
            }
        }
        return parent != null && index < 0 && attribute.kind().isNumeric()
                ? Cell.within(attribute, parent.childNumbers(), attribute.indexInParent())
                : Cell.standalone(attribute);
    }

    private double[] childNumbers() {
        if (childNumbers == null) {
            childNumbers = new double[children.length];
        }
        return childNumbers;
    }
}
