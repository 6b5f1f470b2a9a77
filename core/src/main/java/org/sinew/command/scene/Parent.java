package org.sinew.command.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.Reparenting;
import org.sinew.graph.Node;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** {@code parent}. */
final class Parent implements Command {
    private static final Flag WORLD = Flag.of("world", "w");
    private static final Flag RELATIVE = Flag.of("relative", "r");
    private static final Flag ABSOLUTE = Flag.of("absolute", "a");
    private static final Flag SHAPE = Flag.of("shape", "s");
    private static final Flag ADD = Flag.of("addObject", "add");
    private static final Flag REMOVE = Flag.of("removeObject", "rm");
    private static final Flag NO_CONNECTIONS = Flag.of("noConnections", "nc");
    private static final Syntax SYNTAX = Syntax.of(
            "parent",
            "Puts nodes under the last one, or at the top; they stay in place unless -relative.",
            WORLD,
            RELATIVE,
            ABSOLUTE,
            SHAPE,
            ADD,
            REMOVE,
            NO_CONNECTIONS);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        if (arguments.has(REMOVE)) {
            arguments.names().forEach(path -> removeInstance(scene, path));
            return new String[0];
        }
        List<Node> children = new ArrayList<>(Targets.of(arguments, scene).nodes());
        if (!arguments.has(WORLD) && arguments.objects().size() == 1) {
            children.addAll(0, scene.selection().nodes());
        }
        if (!arguments.has(WORLD) && children.size() < 2) {
            throw SinewException.invalid("Select the children, then their new parent.");
        }
        Node parent = arguments.has(WORLD) ? null : children.remove(children.size() - 1);
        List<Node> moved = new ArrayList<>();
        for (Node named : children) {
            Node child = movable(named, arguments);
            if (Hierarchy.parentOf(child) == parent) {
                session.messages()
                        .warning("\"" + child + "\" is already a child of "
                                + (parent == null ? "the world." : "\"" + parent + "\"."));
            } else {
                move(scene, child, parent, arguments);
                moved.add(child);
            }
        }
        if (!moved.isEmpty()) {
            scene.selection().set(moved);
        }
        return moved.stream().map(scene::nameOf).toArray(String[]::new);
    }

    private static Node movable(Node node, Arguments arguments) {
        if (!node.isA(DagNode.TYPE)) {
            throw SinewException.invalid("\"" + node + "\" is not in the hierarchy.");
        }
        return arguments.has(SHAPE) ? node : Targets.transformOf(node);
    }

    private static void move(Scene scene, Node child, @Nullable Node parent, Arguments arguments) {
        if (parent == null ? child.isA(DagNode.SHAPE) || arguments.has(ADD) : parent.isA(DagNode.SHAPE)) {
            throw SinewException.invalid("\"" + child + "\" needs a transform as its parent.");
        } else if (parent != null && arguments.has(ADD)) {
            scene.hierarchy().addInstance(child, parent);
        } else if (arguments.has(RELATIVE)) {
            Reparenting.keepingValues(scene, child, parent);
        } else {
            Reparenting.keepingPlace(scene, child, parent);
        }
    }

    private static void removeInstance(Scene scene, String path) {
        Node node = scene.node(path);
        int bar = path.lastIndexOf('|');
        List<Node> parents = Hierarchy.parentsOf(node);
        if (parents.size() < 2) {
            scene.delete(node);
        } else {
            scene.hierarchy().removeInstance(node, bar > 0 ? scene.node(path.substring(0, bar)) : parents.get(0));
        }
    }
}
