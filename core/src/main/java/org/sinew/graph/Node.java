package org.sinew.graph;

import static org.apiguardian.api.API.Status.STABLE;

import com.badlogic.ashley.core.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.base.Spelling;

/** One object of a scene. A deleted node keeps its values, and undo brings the same object back. */
@API(status = STABLE)
public final class Node {
    final Graph graph;
    final long serial;
    /** One for each of the type's computations, made on demand. */
    final @Nullable Step[] steps;

    final DynamicAttributes dynamic = new DynamicAttributes(this);
    String name;
    boolean alive;

    private final NodeType type;
    private final Entity entity = new Entity();
    private final @Nullable Plug[] plugs;
    private boolean locked;

    Node(Graph graph, NodeType type, String name, long serial) {
        this.graph = graph;
        this.type = type;
        this.name = name;
        this.serial = serial;
        steps = new Step[type.computations().size()];
        plugs = new Plug[type.attributes().size()];
        type.adapters.forEach(adapter -> entity.add(adapter.newComponent()));
    }

    public Graph graph() {
        return graph;
    }

    public NodeType type() {
        return type;
    }

    public boolean isA(NodeType other) {
        return type.isA(other);
    }

    /** The name with its namespace, without any path. */
    public String name() {
        return name;
    }

    /** False once deleted, and true again if that is undone. */
    public boolean isAlive() {
        return alive;
    }

    /** The entity that holds this node's components. */
    @API(status = API.Status.INTERNAL)
    public Entity entity() {
        return entity;
    }

    /** Whether the node is protected from being deleted, renamed or reparented. */
    public boolean isLocked() {
        return locked;
    }

    public void setLocked(boolean on) {
        graph.history().change(locked, on, value -> {
            locked = value;
            graph.announce(listener -> listener.nodeChanged(this));
        });
    }

    /** The plug of an attribute. On the way down to a child, an array stands for its element 0. */
    public Plug plug(Attribute attribute) {
        Attribute parent = attribute.parent();
        if (parent != null) {
            return plug(parent).descend(attribute);
        }
        int slot = type.slotOf(attribute);
        if (slot < 0) {
            return dynamic.plug(attribute);
        }
        Plug plug = plugs[slot];
        if (plug == null) {
            plug = new Plug(this, attribute, null, -1);
            plugs[slot] = plug;
        }
        return plug;
    }

    /** The plug at a path such as {@code tx} or {@code target[2].targetWeight}; fails if there is none. */
    public Plug plug(String path) {
        Plug plug = findPlug(path);
        if (plug == null) {
            List<String> names = attributes().stream()
                    .flatMap(Attribute::withDescendants)
                    .map(Attribute::name)
                    .toList();
            throw SinewException.notFound(
                    "\"" + name + "\" has no attribute \"" + path + "\"." + Spelling.suggest(path, names));
        }
        return plug;
    }

    public @Nullable Plug findPlug(String path) {
        return PlugPaths.resolve(this, path);
    }

    /** As {@link #plug(String)}, but an unknown path becomes an opaque attribute of that name, so that it is kept. */
    @API(status = API.Status.INTERNAL)
    public Plug plugOrOpaque(String path) {
        Plug plug = findPlug(path);
        return plug != null
                ? plug
                : addAttribute(Attribute.of(ValueKind.OPAQUE, path, path).hidden());
    }

    /** An attribute at any depth, the type's or a dynamic one, by long or short name. */
    public @Nullable Attribute findAttribute(String name) {
        Attribute added = dynamic.find(name);
        return added != null ? added : type.findAttribute(name);
    }

    /** The top-level attributes: the type's, then the dynamic ones. */
    public List<Attribute> attributes() {
        return Stream.concat(type.attributes().stream(), dynamicAttributes().stream())
                .toList();
    }

    /** The top-level attributes that were added to this node, opaque ones too, in the order of adding. */
    public List<Attribute> dynamicAttributes() {
        return dynamic.plugs().stream().map(Plug::attribute).toList();
    }

    public Plug addAttribute(Attribute attribute) {
        return dynamic.add(attribute);
    }

    /** Removes a top-level dynamic attribute and its connections. */
    public void removeAttribute(Attribute attribute) {
        dynamic.remove(attribute);
    }

    /** The plugs that have a second name, by that name. */
    public SortedMap<String, Plug> aliases() {
        return dynamic.aliases();
    }

    /** Gives a plug a second name, or takes it away for null. */
    public void setAlias(Plug plug, @Nullable String alias) {
        dynamic.setAlias(plug, alias);
    }

    /** The top-level plugs that were ever looked up. Any other holds its default, has no flags and no connection. */
    @API(status = API.Status.INTERNAL)
    public List<Plug> usedPlugs() {
        List<Plug> used = new ArrayList<>();
        for (Plug plug : plugs) {
            if (plug != null) {
                used.add(plug);
            }
        }
        used.addAll(dynamic.plugs());
        return used;
    }

    /** Whether a connection or a solver writes any part of some top-level attributes. Makes no plug. */
    @API(status = API.Status.INTERNAL)
    public boolean isDriven(List<Attribute> roots) {
        for (Attribute root : roots) {
            Plug plug = type.slotOf(root) < 0 ? null : usedPlug(root);
            if (plug != null && plug.isWrittenFromOutside()) {
                return true;
            }
        }
        return false;
    }

    /** The connections into this node, oldest first. */
    public List<Connection> incoming() {
        return Connections.below(usedPlugs(), true, false);
    }

    /** The connections out of this node, oldest first. */
    public List<Connection> outgoing() {
        return Connections.below(usedPlugs(), false, true);
    }

    @Override
    public String toString() {
        return name;
    }

    /** The plug of one of the type's top-level attributes, if it was ever looked up. */
    @Nullable
    Plug usedPlug(Attribute root) {
        return plugs[type.slotOf(root)];
    }

    Step step(int computation) {
        Step step = steps[computation];
        if (step == null) {
            step = new Step(this, type.computations().get(computation));
            steps[computation] = step;
        }
        return step;
    }
}
