package org.sinew.scene;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Listeners;
import org.sinew.base.SinewException;
import org.sinew.base.Subscription;
import org.sinew.graph.Graph;
import org.sinew.graph.Node;

/** Which node lies under which. An instanced node has several parents, of which the first gives its main path. */
@API(status = STABLE)
public final class Hierarchy {
    private final Graph graph;
    private final List<Node> roots = new ArrayList<>();
    private final Listeners<Consumer<Node>> listeners = new Listeners<>();

    Hierarchy(Graph graph) {
        this.graph = graph;
    }

    /** The main parent; null at the top, and for a node outside the hierarchy. */
    public static @Nullable Node parentOf(Node node) {
        DagComponent place = DagComponent.find(node);
        return place == null ? null : place.parent;
    }

    /** The main parent, then those of further instances. */
    public static List<Node> parentsOf(Node node) {
        DagComponent place = DagComponent.find(node);
        if (place == null || place.parent == null) {
            return List.of();
        }
        return place.instanceParents.isEmpty()
                ? List.of(place.parent)
                : Stream.concat(Stream.of(place.parent), place.instanceParents.stream())
                        .toList();
    }

    /** A live view of the children, in order. */
    public static List<Node> childrenOf(Node node) {
        DagComponent place = DagComponent.find(node);
        return place == null ? List.of() : Collections.unmodifiableList(place.children);
    }

    public static List<Node> shapesOf(Node node) {
        return childrenOf(node).stream()
                .filter(child -> child.isA(DagNode.SHAPE))
                .toList();
    }

    /** Whether {@code node} is {@code ancestor} or lies below it on its main path. */
    public static boolean contains(Node ancestor, Node node) {
        for (Node each = node; each != null; each = parentOf(each)) {
            if (each == ancestor) {
                return true;
            }
        }
        return false;
    }

    /** The main path, such as {@code |rig|hips}; just the name for a node outside the hierarchy. */
    public static String pathOf(Node node) {
        return DagComponent.find(node) == null ? node.name() : DagPath.of(node).toString();
    }

    /** A node and all whose main path leads through it, depth first. */
    public static List<Node> subtree(Node top) {
        List<Node> found = new ArrayList<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Node node = pending.pop();
            found.add(node);
            List<Node> children = childrenOf(node);
            for (int i = children.size() - 1; i >= 0; i--) {
                if (parentOf(children.get(i)) == node) {
                    pending.push(children.get(i));
                }
            }
        }
        return found;
    }

    /** A live view of the nodes at the top, in order. */
    public List<Node> roots() {
        return Collections.unmodifiableList(roots);
    }

    /** Every node of the hierarchy once, depth first. */
    public List<Node> nodes() {
        return roots.stream().flatMap(root -> subtree(root).stream()).toList();
    }

    /** Also shows a node, which must not be at the top, under another parent. */
    public void addInstance(Node node, Node parent) {
        checkCanHold(parent, node);
        if (parentOf(node) == null || parentsOf(node).contains(parent)) {
            throw SinewException.invalid("\"" + node + "\" cannot be instanced under \"" + parent + "\".");
        }
        graph.history().inOneStep("parent", () -> {
            insert(node, parent, siblings(parent).size());
            setParents(
                    node,
                    Stream.concat(parentsOf(node).stream(), Stream.of(parent)).toList());
        });
    }

    /** Takes an instanced node out from under one of its parents. */
    public void removeInstance(Node node, Node parent) {
        List<Node> parents = new ArrayList<>(parentsOf(node));
        if (!parents.remove(parent) || parents.isEmpty()) {
            throw SinewException.invalid("\"" + node + "\" is not instanced under \"" + parent + "\".");
        }
        graph.history().inOneStep("parent", () -> {
            withdraw(node, parent);
            setParents(node, parents);
        });
    }

    /** Moves a node to a position among its siblings. */
    public void reorder(Node node, int position) {
        Node parent = parentOf(node);
        graph.history().inOneStep("reorder", () -> {
            withdraw(node, parent);
            insert(node, parent, Math.max(0, Math.min(position, siblings(parent).size())));
        });
    }

    /** Calls back with each node whose place changed: added, moved, reordered, instanced or removed. */
    @API(status = API.Status.INTERNAL)
    public Subscription listen(Consumer<Node> listener) {
        return listeners.add(listener);
    }

    void add(Node node, @Nullable Node parent) {
        if (parent != null) {
            setParents(node, List.of(parent));
        }
        insert(node, parent, siblings(parent).size());
    }

    void move(Node node, @Nullable Node parent) {
        List<Node> parents = new ArrayList<>(parentsOf(node));
        if (parent != null) {
            checkCanHold(parent, node);
        }
        if (parents.size() > 1 && (parent == null || parents.indexOf(parent) > 0)) {
            throw SinewException.invalid("\"" + node + "\" is instanced and cannot be moved there.");
        }
        withdraw(node, DagComponent.of(node).parent);
        setParents(
                node,
                Stream.concat(Stream.ofNullable(parent), parents.stream().skip(1))
                        .toList());
        insert(node, parent, siblings(parent).size());
    }

    void remove(Node node) {
        DagComponent place = DagComponent.find(node);
        if (place != null) {
            place.instanceParents.forEach(parent -> withdraw(node, parent));
            withdraw(node, place.parent);
        }
    }

    /** Unhooks the instances below a node that live on elsewhere, and returns what is left of its subtree. */
    List<Node> releaseInstancesBelow(Node top) {
        List<Node> doomed = new ArrayList<>(List.of(top));
        for (int next = 0; next < doomed.size(); next++) {
            Node node = doomed.get(next);
            for (Node child : List.copyOf(childrenOf(node))) {
                if (parentsOf(child).size() > 1) {
                    removeInstance(child, node);
                } else {
                    doomed.add(child);
                }
            }
        }
        return doomed;
    }

    private static void checkCanHold(Node parent, Node node) {
        if (!parent.isA(DagNode.TYPE)) {
            throw SinewException.invalid("\"" + parent + "\" is not in the hierarchy and cannot be a parent.");
        }
        Set<Node> above = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(parent));
        while (!pending.isEmpty()) {
            if (above.add(pending.element())) {
                pending.addAll(parentsOf(pending.element()));
            }
            pending.remove();
        }
        if (above.contains(node)) {
            throw SinewException.invalid("\"" + node + "\" cannot be placed under itself or one of its children.");
        }
    }

    private List<Node> siblings(@Nullable Node parent) {
        return parent == null ? roots : DagComponent.of(parent).children;
    }

    private void insert(Node node, @Nullable Node parent, int position) {
        graph.history().apply(() -> list(node, parent, position), () -> unlist(node, parent, position));
    }

    private void withdraw(Node node, @Nullable Node parent) {
        int position = siblings(parent).lastIndexOf(node);
        graph.history().apply(() -> unlist(node, parent, position), () -> list(node, parent, position));
    }

    private void list(Node node, @Nullable Node parent, int position) {
        siblings(parent).add(position, node);
        placeChanged(node);
    }

    private void unlist(Node node, @Nullable Node parent, int position) {
        siblings(parent).remove(position);
        placeChanged(node);
    }

    private void setParents(Node node, List<Node> parents) {
        graph.history().change(parentsOf(node), List.copyOf(parents), value -> {
            DagComponent place = DagComponent.of(node);
            place.parent = value.isEmpty() ? null : value.get(0);
            place.instanceParents = value.size() < 2 ? List.of() : value.subList(1, value.size());
            graph.rebind(node.plug(DagNode.PARENT_MATRIX));
            placeChanged(node);
        });
    }

    private void placeChanged(Node node) {
        graph.rebind(node.plug(DagNode.WORLD_MATRIX));
        graph.pathsChanged();
        listeners.tell(listener -> listener.accept(node));
    }
}
