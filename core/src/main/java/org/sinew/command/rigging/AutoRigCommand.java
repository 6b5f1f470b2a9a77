package org.sinew.command.rigging;

import java.util.List;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.control.ControlRig;
import org.sinew.scene.Scene;

/** {@code autoRig}. */
final class AutoRigCommand implements Command {
    private static final Syntax SYNTAX = Syntax.of(
            "autoRig",
            "Gives a humanoid skeleton foot, hand, pole, hip, spine and head controls, and moves its clips onto them.");

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Humanoid body = RiggingSubjects.skeleton(arguments, scene).humanoid();
        Node master = session.progress().call("Rigging", progress -> ControlRig.build(scene, body, progress));
        scene.selection().set(List.of(master));
        return scene.nameOf(master);
    }
}
