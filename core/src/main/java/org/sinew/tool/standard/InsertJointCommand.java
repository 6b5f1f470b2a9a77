package org.sinew.tool.standard;

import java.util.List;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.Reparenting;
import org.sinew.graph.Node;
import org.sinew.ik.IkEffector;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** {@code insertJoint}. */
final class InsertJointCommand implements Command {
    private static final Syntax SYNTAX = Syntax.of(
            "insertJoint", "Puts a new joint between a joint and its children, and returns its name. Nothing moves.");

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Node parent = arguments.nodes().get(0);
        if (!parent.isA(Joint.TYPE)) {
            throw SinewException.invalid("\"" + parent + "\" is not a joint.");
        }
        // Constraints and the like that hang under a joint belong to it, and stay.
        List<Node> children = Hierarchy.childrenOf(parent).stream()
                .filter(child -> child.isA(Joint.TYPE) || child.isA(IkEffector.TYPE))
                .toList();
        Node inserted = scene.create(Joint.TYPE, null, parent);
        Joint.followParentScale(inserted);
        inserted.plug(Joint.RADIUS).set(parent.plug(Joint.RADIUS).asDouble());
        children.forEach(child -> Reparenting.keepingPlace(scene, child, inserted));
        scene.selection().set(List.of(inserted));
        return scene.nameOf(inserted);
    }
}
