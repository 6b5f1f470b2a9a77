package org.sinew.command.scene;

import java.util.ArrayList;
import java.util.List;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.Duplication;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Namespaces;
import org.sinew.scene.Scene;

/** {@code instance}. */
final class Instance implements Command {
    private static final Flag NAME = Flag.of("name", "n", Flag.Type.STRING);
    private static final Syntax SYNTAX =
            Syntax.of("instance", "Copies transforms; each copy shares all that is below its original.", NAME);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Duplication copies = new Duplication(scene);
        List<Node> made = new ArrayList<>();
        for (Node named : arguments.nodes()) {
            Node original = Targets.transformOf(named);
            Node copy = copies.add(original, arguments.string(NAME).orElse(Namespaces.baseOf(original.name())));
            List.copyOf(Hierarchy.childrenOf(original))
                    .forEach(child -> scene.hierarchy().addInstance(child, copy));
            made.add(copy);
        }
        copies.finish(false);
        scene.selection().set(made);
        return made.stream().map(scene::nameOf).toArray(String[]::new);
    }
}
