package org.sinew.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.nodes.shading.Sets;
import org.sinew.scene.DagNode;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Joint;
import org.sinew.scene.NodeCopies;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** The copies that one {@code duplicate} makes. */
public final class Duplication {
    private final NodeCopies copies;
    private final Map<Node, Node> byOriginal;

    public Duplication(Scene scene) {
        copies = new NodeCopies(scene);
        byOriginal = copies.byOriginal();
    }

    /** Copies a node with its attributes and stored values, under its parent's copy if there is one. */
    public Node add(Node original, String name) {
        return copies.add(original, name);
    }

    /** Also copies the nodes outside the hierarchy that feed the originals. */
    public void addUpstream() {
        Deque<Node> pending = new ArrayDeque<>(byOriginal.keySet());
        while (!pending.isEmpty()) {
            for (Connection link : pending.remove().incoming()) {
                Node source = link.source().node();
                if (!byOriginal.containsKey(source)
                        && !source.isA(DagNode.TYPE)
                        && !DefaultNode.is(source)
                        && link.source().attribute().kind() != ValueKind.MESSAGE) {
                    add(source, source.name());
                    pending.add(source);
                }
            }
        }
    }

    /** Gives the copies the inputs of their originals, or else the values that those give now. */
    public void finish(boolean connected) {
        byOriginal.forEach((original, copy) -> {
            for (Connection link : original.incoming()) {
                if (connected) {
                    copies.repeat(link);
                } else {
                    link.destination().leaves().forEach(this::keepValue);
                }
            }
            if (copy.isA(Joint.TYPE)) {
                original.plug(Transform.ROTATE).children().stream()
                        .filter(Plug::isTakenOver)
                        .forEach(this::keepValue);
                Joint.followParentScale(copy);
            } else if (Shape.is(copy)) {
                finishShape(Shape.of(original), Shape.of(copy));
            }
        });
    }

    private static void finishShape(Shape original, Shape copy) {
        Geometry geometry = original.geometry();
        if (geometry != null
                && original.input().source() != null
                && copy.input().source() == null) {
            copy.store(geometry);
        }
        for (Connection link : original.node().outgoing()) {
            if (link.destination().attribute() == Sets.DAG_MEMBERS
                    && link.destination().node().isA(Sets.SHADING_ENGINE)) {
                copy.node()
                        .graph()
                        .connect(
                                copy.node().plug(link.source().path()),
                                link.destination().node().plug(Sets.DAG_MEMBERS).nextElement());
            }
        }
    }

    private void keepValue(Plug leaf) {
        ValueKind kind = leaf.attribute().kind();
        if (kind.isNumeric() && Double.isFinite(leaf.asDouble())) {
            copies.counterpart(leaf).store(leaf.asDouble());
        } else if (kind == ValueKind.MATRIX || kind == ValueKind.STRING) {
            copies.counterpart(leaf).store(leaf.asData(Object.class));
        }
    }
}
