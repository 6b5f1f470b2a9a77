package org.sinew.command.scene;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.Reparenting;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** {@code group}. */
final class Group implements Command {
    private static final Flag NAME = Flag.of("name", "n", Flag.Type.STRING);
    private static final Flag EMPTY = Flag.of("empty", "em");
    private static final Flag PARENT = Flag.of("parent", "p", Flag.Type.STRING);
    private static final Flag WORLD = Flag.of("world", "w");
    private static final Flag RELATIVE = Flag.of("relative", "r");
    private static final Flag ABSOLUTE = Flag.of("absolute", "a");
    private static final Syntax SYNTAX = Syntax.of(
            "group",
            "Puts nodes under a new transform, whose pivot is at their centre.",
            NAME,
            EMPTY,
            PARENT,
            WORLD,
            RELATIVE,
            ABSOLUTE);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        List<Node> members = arguments.has(EMPTY)
                ? List.of()
                : Targets.of(arguments, scene).nodes().stream()
                        .map(Targets::transformOf)
                        .distinct()
                        .toList();
        Node parent = arguments.has(WORLD)
                ? null
                : arguments.string(PARENT).map(scene::node).orElseGet(() -> commonAncestor(members));
        Node group = scene.create(
                Transform.TYPE, arguments.string(NAME).orElse(members.isEmpty() ? "null#" : "group#"), parent);
        for (Node member : members) {
            if (arguments.has(RELATIVE)) {
                Reparenting.keepingValues(scene, member, group);
            } else {
                Reparenting.keepingPlace(scene, member, group);
            }
        }
        centrePivot(group);
        scene.selection().set(List.of(group));
        return scene.nameOf(group);
    }

    private static void centrePivot(Node group) {
        Bounds bounds = new Bounds();
        for (Node node : Hierarchy.subtree(group)) {
            Matrix4dc world = node.plug(DagNode.WORLD_MATRIX).asMatrix();
            Geometry geometry = Shape.is(node) ? Shape.of(node).geometry() : null;
            if ((node.isA(DagNode.SHAPE) || node.isA(Joint.TYPE)) && !NodeFilter.isIntermediate(node)) {
                bounds.add(geometry == null ? new double[3] : geometry.points(), world);
            }
        }
        if (!bounds.isEmpty()) {
            Vector3d centre =
                    group.plug(DagNode.WORLD_INVERSE_MATRIX).asMatrix().transformPosition(bounds.center());
            Placement.of(group).setWhereFree(Transform.ROTATE_PIVOT, centre);
            Placement.of(group).setWhereFree(Transform.SCALE_PIVOT, centre);
        }
    }

    private static @Nullable Node commonAncestor(List<Node> members) {
        Node ancestor = members.isEmpty() ? null : Hierarchy.parentOf(members.get(0));
        for (Node member : members) {
            while (ancestor != null && (ancestor == member || !Hierarchy.contains(ancestor, member))) {
                ancestor = Hierarchy.parentOf(ancestor);
            }
        }
        return ancestor;
    }
}
