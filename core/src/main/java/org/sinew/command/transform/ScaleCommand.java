package org.sinew.command.transform;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.math.Decomposition;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** {@code scale}. */
final class ScaleCommand implements Command {
    private static final Syntax SYNTAX = Amount.syntax(
            "scale",
            "Scales objects or their points to a size, or by a factor.",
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
        Amount amount = Amount.of(arguments, scene.units(), ValueKind.NUMBER);
        TransformSubjects subjects = TransformSubjects.of(scene, amount.names()).warnIfFixed(Transform.SCALE);
        Center center = new Center(arguments, scene.units(), subjects);
        center.edit(
                Transform.SCALE_PIVOT,
                node -> scale(node, amount, arguments),
                (point, node) -> scaleAbout(point, node, amount, arguments));
        Matrix3d stretch = new Matrix3d().scaling(amount.over(new Vector3d(1)));
        subjects.transformPoints(
                stretch, Space.of(arguments, Space.OBJECT), shape -> center.of(shape, Transform.SCALE_PIVOT));
        return null;
    }

    private static void scaleAbout(Vector3dc center, Node node, Amount amount, Arguments arguments) {
        Placement placement = Placement.of(node);
        Vector3d fixed =
                Decomposition.invert(placement.worldMatrix(), new Matrix4d()).transformPosition(center, new Vector3d());
        scale(node, amount, arguments);
        new Mover(node).shiftInWorld(center.sub(placement.worldMatrix().transformPosition(fixed), new Vector3d()));
    }

    private static void scale(Node node, Amount amount, Arguments arguments) {
        Mover mover = new Mover(node);
        Vector3d now = mover.get(Transform.SCALE);
        if (arguments.has(Amount.RELATIVE)) {
            mover.set(Transform.SCALE, now.mul(amount.over(new Vector3d(1))));
        } else if (arguments.has(Space.WORLD_FLAG)) {
            mover.setWorldScale(amount.over(mover.worldScale()));
        } else {
            mover.set(Transform.SCALE, amount.over(now));
        }
    }
}
