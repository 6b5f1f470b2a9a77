package org.sinew.command.scene;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.Freezing;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Transform;

/** {@code makeIdentity}. */
final class MakeIdentity implements Command {
    private static final Flag APPLY = Flag.of("apply", "a", Flag.Type.BOOLEAN);
    private static final Flag TRANSLATE =
            Flag.of("translate", "t", Flag.Type.BOOLEAN).requiring(0);
    private static final Flag ROTATE = Flag.of("rotate", "r", Flag.Type.BOOLEAN).requiring(0);
    private static final Flag SCALE = Flag.of("scale", "s", Flag.Type.BOOLEAN).requiring(0);
    private static final Flag JOINT_ORIENT =
            Flag.of("jointOrient", "jo", Flag.Type.BOOLEAN).requiring(0);
    // Maya's menu writes both. Here normals always follow their faces.
    private static final Flag NORMAL = Flag.of("normal", "n", Flag.Type.INTEGER);
    private static final Flag PRESERVE_NORMALS = Flag.of("preserveNormals", "pn", Flag.Type.BOOLEAN);
    private static final Syntax SYNTAX = Syntax.of(
            "makeIdentity",
            "Resets the channels of objects and all below them; with -apply, all stays where it is.",
            APPLY,
            TRANSLATE,
            ROTATE,
            SCALE,
            JOINT_ORIENT,
            NORMAL,
            PRESERVE_NORMALS);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        boolean all = Stream.of(TRANSLATE, ROTATE, SCALE).noneMatch(flag -> arguments.flag(flag, false));
        Freezing freezing = new Freezing(
                session.scene(),
                arguments.flag(TRANSLATE, all),
                arguments.flag(ROTATE, all),
                arguments.flag(SCALE, all),
                arguments.flag(JOINT_ORIENT, false));
        for (Node root : Targets.of(arguments, session.scene()).nodes()) {
            for (Node node : Hierarchy.subtree(Targets.transformOf(root))) {
                if (node.type() == Transform.TYPE || node.isA(Joint.TYPE)) {
                    if (arguments.flag(APPLY, false)) {
                        freezing.freeze(node);
                    } else {
                        freezing.reset(node);
                    }
                }
            }
        }
        return null;
    }
}
