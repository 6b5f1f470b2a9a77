package org.sinew.io.ma.reference;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.io.ma.statement.NodeFacts;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/**
 * How one save names nodes. A file lists only its own nodes, so one that lies under a referenced node is written under a
 * foster parent, and an edit moves it back.
 */
public final class FileNames {
    /** A foster parent as it is written. */
    public record Foster(String name, @Nullable String uuid) {}

    private final Scene scene;
    private final Map<Node, Node> formerFosters = new HashMap<>();
    private final Map<Reference, Foster> newFosters = new HashMap<>();

    public FileNames(Scene scene) {
        this.scene = scene;
        for (Reference reference : References.of(scene).own()) {
            for (ReferenceEdit edit : reference.edits.all()) {
                if (edit.moved != null && edit.fosterParent != null) {
                    formerFosters.put(edit.moved, edit.fosterParent);
                }
            }
        }
    }

    /** Whether this is one of the scene's own nodes that is written under a foster parent. */
    public boolean isFostered(Node node) {
        Node parent = Hierarchy.parentOf(node);
        return !NodeFacts.isReferenced(node)
                && NodeFacts.isReferenced(parent)
                && NodeFacts.peek(node).directParent() != parent;
    }

    public Foster fosterOf(Node node) {
        Node former = formerFosters.get(node);
        if (former != null) {
            return new Foster(former.name(), NodeFacts.peek(former).uuid());
        }
        Reference reference = References.ownerOf(requireNonNull(Hierarchy.parentOf(node)))
                .orElseThrow()
                .outermost();
        return newFosters.computeIfAbsent(reference, unused -> formerFosters.values().stream()
                .filter(foster -> foster.name().equals(reference.name() + "fosterParent1"))
                .findFirst()
                .map(foster -> new Foster(foster.name(), NodeFacts.peek(foster).uuid()))
                .orElse(new Foster(reference.name() + "fosterParent1", null)));
    }

    /** The name if it is unique, else the whole path. */
    public String of(Node node) {
        Node shape = shapeAbove(node);
        boolean unique = scene.graph().named(node.name()).size() == 1
                && Hierarchy.parentsOf(node).size() < 2;
        if (shape != null && unique) {
            return of(shape) + "->" + nameOf(node);
        }
        return unique && !DefaultNode.is(node) ? nameOf(node) : pathOf(node);
    }

    /** What follows {@code -p} for a node; null at the top. */
    @Nullable
    public String parentOf(Node node) {
        Node parent = Hierarchy.parentOf(node);
        if (parent == null) {
            return NodeFacts.peek(node).lostParent();
        }
        return isFostered(node) ? fosterOf(node).name : of(parent) + (isUnderworld(node) ? "->" : "");
    }

    public String pathOf(Node node) {
        if (!node.isA(DagNode.TYPE)) {
            return DefaultNode.is(node) ? ":" + node.name() : nameOf(node);
        }
        return pathOf(DagPath.of(node).nodes());
    }

    /** The path along a line of nodes from the top. */
    public String pathOf(List<Node> line) {
        StringBuilder path = new StringBuilder();
        Node above = null;
        for (Node each : line) {
            if (isFostered(each)) {
                path.setLength(0);
                path.append('|').append(fosterOf(each).name);
            } else if (above == null && NodeFacts.peek(each).lostParent() != null) {
                path.append(NodeFacts.peek(each).lostParent());
            } else if (isUnderworld(each)) {
                path.append("->");
            }
            path.append('|').append(nameOf(each));
            above = each;
        }
        return path.toString();
    }

    private static String nameOf(Node node) {
        return NodeFacts.peek(node).nameInFile().orElse(node.name());
    }

    /** The shape that holds a node or its parent, as a camera holds an image plane. */
    private static @Nullable Node shapeAbove(Node node) {
        Node parent = Hierarchy.parentOf(node);
        return isUnderworld(node) ? parent : parent != null && isUnderworld(parent) ? Hierarchy.parentOf(parent) : null;
    }

    private static boolean isUnderworld(Node node) {
        Node parent = Hierarchy.parentOf(node);
        return NodeFacts.peek(node).isUnderworld() && parent != null && parent.isA(DagNode.SHAPE);
    }
}
