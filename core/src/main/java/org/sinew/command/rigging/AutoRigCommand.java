package org.sinew.command.rigging;

import java.util.List;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.control.AutoRig;
import org.sinew.scene.Scene;
import org.sinew.view.UpAxis;

/** {@code autoRig}. */
final class AutoRigCommand implements Command {
    private static final Flag CREATURE = Flag.of("creature", "cr");
    private static final Syntax SYNTAX = Syntax.of(
            "autoRig",
            "Gives any skeleton IK and FK controls, and moves its clips onto them. It tells a humanoid from a creature, unless told that it is one.",
            CREATURE);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        HumanoidRoles skeleton = RiggingSubjects.skeleton(arguments, scene);
        Node master = session.progress()
                .call(
                        "Rigging",
                        progress -> AutoRig.build(
                                scene, skeleton, UpAxis.of(scene).direction(), arguments.has(CREATURE), progress));
        scene.selection().set(List.of(master));
        return scene.nameOf(master);
    }
}
