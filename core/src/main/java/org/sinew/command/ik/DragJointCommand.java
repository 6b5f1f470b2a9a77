package org.sinew.command.ik;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.ValueKind;
import org.sinew.rigging.pose.BodyDrag;

/** {@code dragJoint}. */
final class DragJointCommand implements Command {
    private static final Flag POSITION = Flag.numbers("position", "p", 3);
    private static final Syntax SYNTAX = Syntax.of(
            "dragJoint",
            "Brings a joint to a point in the world by turning the whole skeleton, while pinned joints stay. On a one-click rig it moves the controls.",
            POSITION);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Vector3d position = arguments
                .vector(POSITION)
                .orElseThrow(() -> SinewException.invalid("Say where to, with -position x y z."));
        BodyDrag.drag(
                session.scene(),
                BodyDrag.jointOf(arguments.nodes().get(0)),
                position.mul(session.scene().units().toInternal(ValueKind.DISTANCE, 1)));
        return null;
    }
}
