package org.sinew.command.transform;

import java.util.List;
import java.util.regex.Pattern;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.math.Decomposition;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** {@code move}. */
final class MoveCommand implements Command {
    private static final Flag BY_ROTATE_PIVOT = Flag.of("rotatePivotRelative", "rpr");
    private static final Flag BY_SCALE_PIVOT = Flag.of("scalePivotRelative", "spr");
    private static final Syntax SYNTAX = Amount.syntax(
            "move",
            "Moves objects, their pivots or their points to a place, or by an offset.",
            Space.PARENT_FLAG,
            XformCommand.WORLD_DISTANCE,
            BY_ROTATE_PIVOT,
            BY_SCALE_PIVOT);
    private static final Pattern PIVOT_NAME = Pattern.compile(".+\\.(rotatePivot|rp|scalePivot|sp)");

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Amount amount = Amount.of(arguments, scene.units(), ValueKind.DISTANCE);
        List<String> pivots =
                amount.names().stream().filter(PIVOT_NAME.asMatchPredicate()).toList();
        List<String> others =
                amount.names().stream().filter(name -> !pivots.contains(name)).toList();
        pivots.forEach(name -> movePivot(scene.plug(name), amount, arguments));
        if (pivots.isEmpty() || !others.isEmpty()) {
            move(TransformSubjects.of(scene, others).warnIfFixed(Transform.TRANSLATE), amount, arguments);
        }
        return null;
    }

    private static void move(TransformSubjects subjects, Amount amount, Arguments arguments) {
        Space space = Space.of(arguments, Space.WORLD);
        boolean worldDistance = arguments.has(XformCommand.WORLD_DISTANCE);
        if (arguments.has(Amount.RELATIVE)) {
            Vector3d offset = amount.over(new Vector3d());
            subjects.editTopmost(arguments, node -> new Mover(node).shift(offset, space, worldDistance));
            subjects.shiftPoints(offset, space, worldDistance);
        } else {
            subjects.edit(arguments, node -> place(node, amount, space, arguments));
            subjects.mapPoints(space, shape -> amount::over);
        }
    }

    private static void place(Node node, Amount amount, Space space, Arguments arguments) {
        Mover mover = new Mover(node);
        if (space != Space.WORLD) {
            mover.set(Transform.TRANSLATE, amount.over(mover.get(Transform.TRANSLATE)));
        } else if (arguments.has(BY_ROTATE_PIVOT) || arguments.has(BY_SCALE_PIVOT)) {
            Vector3d pivot = new Pivots(node)
                    .inWorld(arguments.has(BY_SCALE_PIVOT) ? Transform.SCALE_PIVOT : Transform.ROTATE_PIVOT);
            mover.shiftInWorld(amount.over(pivot).sub(pivot));
        } else {
            Matrix4d parent = Placement.of(node).parentMatrix();
            Vector3d place = amount.over(parent.transformPosition(mover.get(Transform.TRANSLATE)));
            mover.set(Transform.TRANSLATE, Decomposition.invert(parent, parent).transformPosition(place));
        }
    }

    private static void movePivot(Plug pivot, Amount amount, Arguments arguments) {
        Pivots pivots = new Pivots(pivot.node());
        boolean world = Space.of(arguments, Space.WORLD) == Space.WORLD;
        Vector3d now = world ? pivots.inWorld(pivot.attribute()) : pivot.asVector(new Vector3d());
        Vector3d wanted =
                arguments.has(Amount.RELATIVE) ? amount.over(new Vector3d()).add(now) : amount.over(now);
        if (world) {
            pivots.moveTo(pivot.attribute(), wanted);
        } else {
            pivots.set(pivot.attribute(), wanted, true);
        }
    }
}
