package org.sinew.command.transform;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.command.Syntax;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.math.Decomposition;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;
import org.sinew.scene.Units;

/** What {@code xform -query} returns. */
final class XformQuery {
    private static final Set<Flag> MODIFIERS = Set.of(
            Syntax.QUERY,
            Amount.ABSOLUTE,
            Amount.RELATIVE,
            XformCommand.EULER,
            Space.WORLD_FLAG,
            Space.OBJECT_FLAG,
            XformCommand.WORLD_DISTANCE);

    private final Units units;
    private final Flag asked;
    private final boolean world;

    XformQuery(Arguments arguments, Units units) {
        this.units = units;
        world = Space.of(arguments, Space.OBJECT) == Space.WORLD;
        List<Flag> flags = arguments.flags().stream()
                .filter(flag -> !MODIFIERS.contains(flag))
                .toList();
        if (flags.size() != 1) {
            throw SinewException.invalid("Query one flag at a time, such as -translation.");
        }
        asked = flags.get(0);
    }

    Object answer(TransformSubjects subjects) {
        if (asked == XformCommand.BOUNDS || asked == XformCommand.BOUNDS_WITH_HIDDEN) {
            Bounds bounds = subjects.bounds(world, asked == XformCommand.BOUNDS_WITH_HIDDEN);
            return shown(ValueKind.DISTANCE, bounds.min(), bounds.max());
        } else if (asked == XformCommand.TRANSLATION && subjects.nodes().isEmpty()) {
            return shown(ValueKind.DISTANCE, subjects.positions(world).toArray(Vector3dc[]::new));
        } else if (subjects.nodes().isEmpty()) {
            throw SinewException.invalid("Points have no " + asked + " to query.");
        } else if (asked == XformCommand.ROTATE_ORDER) {
            return Placement.of(subjects.nodes().get(0)).rotateOrder().name().toLowerCase(Locale.ROOT);
        }
        return subjects.nodes().stream()
                .map(this::numbers)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    private double[] numbers(Node node) {
        Placement placement = Placement.of(node);
        Mover mover = new Mover(node);
        return switch (asked.name()) {
            case "translation" ->
                shown(ValueKind.DISTANCE, world ? placement.worldPosition() : mover.get(Transform.TRANSLATE));
            case "rotation" -> shown(ValueKind.ANGLE, world ? mover.worldAngles() : mover.get(Transform.ROTATE));
            case "scale" -> shown(ValueKind.NUMBER, world ? mover.worldScale() : mover.get(Transform.SCALE));
            case "shear" ->
                shown(
                        ValueKind.NUMBER,
                        world ? new Decomposition().set(placement.worldMatrix()).shear : mover.get(Transform.SHEAR));
            case "rotateAxis" -> shown(ValueKind.ANGLE, mover.get(Transform.ROTATE_AXIS));
            case "rotatePivot" -> shown(ValueKind.DISTANCE, pivot(node, Transform.ROTATE_PIVOT));
            case "scalePivot" -> shown(ValueKind.DISTANCE, pivot(node, Transform.SCALE_PIVOT));
            case "pivots" ->
                shown(ValueKind.DISTANCE, pivot(node, Transform.ROTATE_PIVOT), pivot(node, Transform.SCALE_PIVOT));
            case "rotateTranslation" -> shown(ValueKind.DISTANCE, mover.get(Transform.ROTATE_PIVOT_TRANSLATE));
            case "scaleTranslation" -> shown(ValueKind.DISTANCE, mover.get(Transform.SCALE_PIVOT_TRANSLATE));
            case "matrix" -> (world ? placement.worldMatrix() : placement.localMatrix()).get(new double[16]);
            default -> throw SinewException.invalid("Flag " + asked + " cannot be queried.");
        };
    }

    private Vector3d pivot(Node node, Attribute pivot) {
        return world ? new Pivots(node).inWorld(pivot) : new Mover(node).get(pivot);
    }

    private double[] shown(ValueKind kind, Vector3dc... vectors) {
        return Arrays.stream(vectors)
                .flatMapToDouble(vector -> DoubleStream.of(vector.x(), vector.y(), vector.z()))
                .map(value -> units.toShown(kind, value) + 0.0)
                .toArray();
    }
}
