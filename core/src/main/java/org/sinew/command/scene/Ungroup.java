package org.sinew.command.scene;

import java.util.ArrayList;
import java.util.List;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.Reparenting;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** {@code ungroup}. */
final class Ungroup implements Command {
    private static final Flag WORLD = Flag.of("world", "w");
    private static final Syntax SYNTAX =
            Syntax.of("ungroup", "Deletes groups, and leaves their children where they are.", WORLD);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        List<Node> freed = new ArrayList<>();
        for (Node group : arguments.nodes()) {
            List<Node> children = List.copyOf(Hierarchy.childrenOf(group));
            if (children.isEmpty() || !Hierarchy.shapesOf(group).isEmpty()) {
                throw SinewException.invalid("\"" + group + "\" is not a group.");
            }
            children.forEach(child ->
                    Reparenting.keepingPlace(scene, child, arguments.has(WORLD) ? null : Hierarchy.parentOf(group)));
            freed.addAll(children);
            freed.remove(group);
            scene.delete(group);
        }
        freed.removeIf(node -> !node.isAlive());
        scene.selection().set(freed);
        return freed.stream().map(scene::nameOf).toArray(String[]::new);
    }
}
