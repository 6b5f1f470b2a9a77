package org.sinew.command.rigging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.pose.PoseMirror;

/** {@code mirrorPose}. */
final class MirrorPoseCommand implements Command {
    private static final Flag FLIP = Flag.of("flip", "f");
    private static final Flag CHARACTER = Flag.of("character", "ch");
    private static final Syntax SYNTAX = Syntax.of(
            "mirrorPose",
            "Gives the other side the pose of some controls or joints, or swaps both sides. Given none, it flips everything.",
            FLIP,
            CHARACTER);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        List<Node> nodes = RiggingSubjects.posed(arguments, session.scene(), CHARACTER);
        if (arguments.has(FLIP)) {
            PoseMirror.flip(session.scene(), nodes);
        } else {
            PoseMirror.mirror(session.scene(), nodes);
        }
        return null;
    }
}
