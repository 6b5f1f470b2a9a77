package org.sinew.command.transform;

import org.joml.Matrix3d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.manip.MotionAxes;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** {@code rotate}. */
final class RotateCommand implements Command {
    private static final Flag FORCE_XYZ = Flag.of("forceOrderXYZ", "fo");
    private static final Syntax SYNTAX = Amount.syntax(
            "rotate",
            "Turns objects or their points to Euler angles, or on by them.",
            XformCommand.EULER,
            FORCE_XYZ,
            Center.PIVOT,
            Center.OF_ALL,
            Center.OF_EACH);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Amount amount = Amount.of(arguments, scene.units(), ValueKind.ANGLE);
        TransformSubjects subjects = TransformSubjects.of(scene, amount.names()).warnIfFixed(Transform.ROTATE);
        Center center = new Center(arguments, scene.units(), subjects);
        center.edit(
                Transform.ROTATE_PIVOT,
                node -> turn(node, amount, arguments),
                (point, node) -> turnAbout(point, node, amount, arguments));
        Quaterniond turn = RotateOrder.XYZ.toQuaternion(amount.over(new Vector3d()), new Quaterniond());
        subjects.transformPoints(
                new Matrix3d().rotation(turn),
                Space.of(arguments, Space.WORLD),
                shape -> center.of(shape, Transform.ROTATE_PIVOT));
        return null;
    }

    private static void turnAbout(Vector3dc center, Node node, Amount amount, Arguments arguments) {
        Vector3d pivot = Placement.of(node).worldPivot();
        Vector3d arm = MotionAxes.object(node).transformTranspose(pivot.sub(center, new Vector3d()));
        turn(node, amount, arguments);
        new Mover(node)
                .shiftInWorld(MotionAxes.object(node).transform(arm).add(center).sub(pivot));
    }

    private static void turn(Node node, Amount amount, Arguments arguments) {
        Mover mover = new Mover(node);
        RotateOrder order =
                arguments.has(FORCE_XYZ) ? RotateOrder.XYZ : Placement.of(node).rotateOrder();
        boolean relative = arguments.has(Amount.RELATIVE);
        Space space = Space.of(arguments, relative ? Space.WORLD : Space.OBJECT);
        if (relative && arguments.has(XformCommand.EULER)) {
            mover.set(Transform.ROTATE, mover.get(Transform.ROTATE).add(amount.over(new Vector3d())));
        } else if (relative) {
            mover.turn(amount.over(new Vector3d()), order, space);
        } else if (space == Space.WORLD) {
            mover.setWorldAngles(amount.over(mover.worldAngles()), order);
        } else {
            mover.setAngles(amount.over(mover.get(Transform.ROTATE)), order);
        }
    }
}
