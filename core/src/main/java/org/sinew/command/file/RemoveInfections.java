package org.sinew.command.file;

import java.util.List;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.io.ma.statement.Infections;

/** {@code removeInfections}. */
final class RemoveInfections implements Command {
    private static final Syntax SYNTAX =
            Syntax.of("removeInfections", "Deletes the script nodes of known Maya viruses, and returns their names.");

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        List<Node> infected = Infections.removable(session.scene());
        for (Node node : infected) {
            node.setLocked(false);
            session.scene().delete(node);
        }
        return infected.stream().map(Node::name).toArray(String[]::new);
    }
}
