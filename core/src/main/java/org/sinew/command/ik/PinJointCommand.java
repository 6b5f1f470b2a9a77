package org.sinew.command.ik;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.ik.PinnedPose;
import org.sinew.rigging.pose.BodyDrag;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** {@code pinJoint}. */
final class PinJointCommand implements Command {
    private static final Flag REMOVE = Flag.of("remove", "rm");
    private static final Flag CLEAR = Flag.of("clear", "cl");
    private static final Syntax SYNTAX = Syntax.of(
            "pinJoint",
            "Pins joints in place for dragJoint, or removes their pins. A query returns all pinned joints.",
            Syntax.QUERY,
            REMOVE,
            CLEAR);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        List<Node> pinned = scene.graph().nodes(Joint.TYPE).stream()
                .filter(PinnedPose::isPinned)
                .toList();
        if (arguments.isQuery()) {
            return pinned.stream().map(scene::nameOf).toArray(String[]::new);
        }
        boolean clear = arguments.has(CLEAR);
        (clear ? pinned : arguments.nodes())
                .forEach(joint -> PinnedPose.setPinned(BodyDrag.jointOf(joint), !clear && !arguments.has(REMOVE)));
        return null;
    }
}
