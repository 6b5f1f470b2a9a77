package org.sinew.command.rigging;

import static org.sinew.command.Flag.Type.STRING;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Sides;
import org.sinew.rigging.pose.JointMirror;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** {@code mirrorJoint}. */
final class MirrorJointCommand implements Command {
    private static final Flag XY = Flag.of("mirrorXY", "mxy");
    private static final Flag YZ = Flag.of("mirrorYZ", "myz");
    private static final Flag XZ = Flag.of("mirrorXZ", "mxz");
    private static final Flag BEHAVIOR = Flag.of("mirrorBehavior", "mb");
    private static final Flag SEARCH_REPLACE = Flag.of("searchReplace", "sr", STRING, STRING);
    private static final Syntax SYNTAX = Syntax.of(
            "mirrorJoint",
            "Copies a joint and those below it to the other side, with left and right swapped in their names.",
            XY,
            YZ,
            XZ,
            BEHAVIOR,
            SEARCH_REPLACE);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Node top = arguments.nodes().get(0);
        if (!top.isA(Joint.TYPE)) {
            throw SinewException.invalid("\"" + top + "\" is not a joint.");
        }
        UnaryOperator<String> naming = name -> arguments.uses(SEARCH_REPLACE).stream()
                .map(words -> name.replace(words.get(0).toString(), words.get(1).toString()))
                .filter(replaced -> !replaced.equals(name))
                .findFirst()
                .or(() -> Sides.opposites(name).stream().findFirst())
                .orElse(name.replaceFirst("\\d*$", "#"));
        int axis = arguments.has(XY) ? 2 : arguments.has(XZ) ? 1 : 0;
        List<Node> copies = JointMirror.mirror(scene, top, axis, arguments.has(BEHAVIOR), naming);
        scene.selection().set(copies.subList(0, 1));
        return copies.stream().map(scene::nameOf).toArray(String[]::new);
    }
}
