package org.sinew.command.scene;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.edit.JointOrientation;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;
import org.sinew.scene.Units;

/** {@code joint}. */
final class JointCommand implements Command {
    private static final Flag NAME = Flag.of("name", "n", Flag.Type.STRING);
    private static final Flag POSITION = Flag.numbers("position", "p", 3);
    private static final Flag ABSOLUTE = Flag.of("absolute", "a");
    private static final Flag RELATIVE = Flag.of("relative", "r");
    private static final Flag COMPONENT = Flag.of("component", "co");
    private static final Flag ROTATION_ORDER = Flag.of("rotationOrder", "roo", Flag.Type.STRING);
    private static final Flag DEGREES_OF_FREEDOM = Flag.of("degreeOfFreedom", "dof", Flag.Type.STRING);
    private static final Flag ORIENT_JOINT = Flag.of("orientJoint", "oj", Flag.Type.STRING);
    private static final Flag SECONDARY_AXIS = Flag.of("secondaryAxisOrient", "sao", Flag.Type.STRING);
    private static final Flag ZERO_SCALE_ORIENT = Flag.of("zeroScaleOrient", "zso");
    private static final Flag CHILDREN = Flag.of("children", "ch");
    private static final Flag SET_PREFERRED = Flag.of("setPreferredAngles", "spa");
    private static final Flag ASSUME_PREFERRED = Flag.of("assumePreferredAngles", "apa");
    private static final List<Flag> LIMITS =
            List.of(Flag.numbers("limitX", "lx", 2), Flag.numbers("limitY", "ly", 2), Flag.numbers("limitZ", "lz", 2));
    private static final Flag EXISTS = Flag.of("exists", "ex", Flag.Type.STRING);
    private static final List<Flag> LIMIT_SWITCHES = Stream.of("X", "Y", "Z")
            .map(axis -> Flag.of("limitSwitch" + axis, "ls" + axis.toLowerCase(Locale.ROOT), Flag.Type.BOOLEAN))
            .toList();
    private static final List<Map.Entry<Flag, String>> ATTRIBUTES = List.of(
            Map.entry(Flag.numbers("orientation", "o", 3), "jointOrient"),
            Map.entry(Flag.numbers("scaleOrientation", "so", 3), "rotateAxis"),
            Map.entry(Flag.numbers("scale", "s", 3), "scale"),
            Map.entry(Flag.numbers("radius", "rad", 1), "radius"),
            Map.entry(Flag.of("scaleCompensate", "sc", Flag.Type.BOOLEAN), "segmentScaleCompensate"),
            Map.entry(Flag.numbers("angleX", "ax", 1), "rotateX"),
            Map.entry(Flag.numbers("angleY", "ay", 1), "rotateY"),
            Map.entry(Flag.numbers("angleZ", "az", 1), "rotateZ"),
            Map.entry(Flag.numbers("stiffnessX", "stx", 1), "stiffnessX"),
            Map.entry(Flag.numbers("stiffnessY", "sty", 1), "stiffnessY"),
            Map.entry(Flag.numbers("stiffnessZ", "stz", 1), "stiffnessZ"));
    private static final Syntax SYNTAX = Syntax.of(
            "joint",
            "Creates a joint under the selected one, or edits, orients or queries joints.",
            Stream.of(
                            List.of(
                                    Syntax.QUERY,
                                    Syntax.EDIT,
                                    NAME,
                                    EXISTS,
                                    POSITION,
                                    ABSOLUTE,
                                    RELATIVE,
                                    COMPONENT,
                                    ROTATION_ORDER,
                                    DEGREES_OF_FREEDOM,
                                    ORIENT_JOINT,
                                    SECONDARY_AXIS,
                                    ZERO_SCALE_ORIENT,
                                    CHILDREN,
                                    SET_PREFERRED,
                                    ASSUME_PREFERRED),
                            LIMITS,
                            LIMIT_SWITCHES,
                            ATTRIBUTES.stream().map(Map.Entry::getKey).toList())
                    .flatMap(List::stream)
                    .toArray(Flag[]::new));

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        if (arguments.has(EXISTS)) {
            String name = arguments.string(EXISTS).orElseGet(() -> arguments.name(0, "a joint's name"));
            return scene.matching(name).stream().anyMatch(node -> node.isA(Joint.TYPE));
        } else if (arguments.isQuery()) {
            return query(joints(arguments).get(0), arguments, session);
        }
        if (arguments.isEdit()) {
            for (Node joint : joints(arguments)) {
                arguments.string(NAME).ifPresent(name -> scene.rename(joint, name));
                edit(joint, arguments, session);
            }
            return null;
        }
        Node parent = arguments.objects().isEmpty()
                ? scene.selection()
                        .lead()
                        .filter(node -> node.isA(Transform.TYPE))
                        .orElse(null)
                : arguments.nodes().get(0);
        Node joint = scene.create(Joint.TYPE, arguments.string(NAME).orElse(null), parent);
        Joint.followParentScale(joint);
        edit(joint, arguments, session);
        scene.selection().set(List.of(joint));
        return scene.nameOf(joint);
    }

    private static List<Node> joints(Arguments arguments) {
        List<Node> joints = arguments.nodes().stream()
                .flatMap(node -> arguments.has(CHILDREN) ? Hierarchy.subtree(node).stream() : Stream.of(node))
                .filter(node -> node.isA(Joint.TYPE))
                .distinct()
                .toList();
        if (joints.isEmpty()) {
            throw SinewException.invalid("Select a joint first, or name one.");
        }
        return joints;
    }

    private static void edit(Node joint, Arguments arguments, Session session) {
        FlagPlugs.set(session, arguments, plugs(joint));
        arguments
                .vector(POSITION)
                .ifPresent(point ->
                        move(joint, point.mul(session.scene().units().toInternal(ValueKind.DISTANCE, 1)), arguments));
        arguments.string(ROTATION_ORDER).ifPresent(order -> joint.plug(Transform.ROTATE_ORDER)
                .set(JointOrientation.order(order).ordinal()));
        for (int axis = 0; axis < 3; axis++) {
            if (arguments.has(DEGREES_OF_FREEDOM)) {
                joint.plug(Joint.DEGREES_OF_FREEDOM.get(axis))
                        .set(arguments.strings(DEGREES_OF_FREEDOM).get(0).indexOf('x' + axis) < 0 ? 0 : 1);
            }
            double[] limits = arguments.numbers(LIMITS.get(axis));
            for (int end = 0; end < Math.min(2, limits.length); end++) {
                session.call("setAttr", limit(joint, axis, end, ""), limits[end]);
                limit(joint, axis, end, "Enable").set(1);
            }
            for (int end = 0; end < 2 && arguments.has(LIMIT_SWITCHES.get(axis)); end++) {
                limit(joint, axis, end, "Enable").set(arguments.number(LIMIT_SWITCHES.get(axis), 0));
            }
        }
        if (arguments.has(SET_PREFERRED)) {
            joint.plug(Joint.PREFERRED_ANGLE).set(joint.plug(Transform.ROTATE).asVector(new Vector3d()));
        }
        if (arguments.has(ASSUME_PREFERRED)) {
            Placement.of(joint)
                    .setWhereFree(
                            Transform.ROTATE, joint.plug(Joint.PREFERRED_ANGLE).asVector(new Vector3d()));
        }
        arguments
                .string(ORIENT_JOINT)
                .ifPresent(order -> JointOrientation.orient(
                        joint, order, arguments.string(SECONDARY_AXIS).orElse("none"), session.messages()));
        if (arguments.has(ZERO_SCALE_ORIENT)) {
            JointOrientation.zeroRotateAxis(joint);
        }
    }

    private static void move(Node joint, Vector3d point, Arguments arguments) {
        Runnable move = () -> joint.plug(Transform.TRANSLATE)
                .set(arguments.has(RELATIVE) ? point : Placement.of(joint).translateFor(point));
        if (arguments.has(COMPONENT)) {
            JointOrientation.keepingChildren(joint, move);
        } else {
            move.run();
        }
    }

    private static @Nullable Object query(Node joint, Arguments arguments, Session session) {
        Units units = session.scene().units();
        if (arguments.has(NAME)) {
            return session.scene().nameOf(joint);
        } else if (arguments.has(ROTATION_ORDER)) {
            return Placement.of(joint).rotateOrder().name().toLowerCase(Locale.ROOT);
        } else if (arguments.has(POSITION)) {
            Vector3d point = arguments.has(RELATIVE)
                    ? joint.plug(Transform.TRANSLATE).asVector(new Vector3d())
                    : Placement.of(joint).worldPosition();
            return DoubleStream.of(point.x, point.y, point.z)
                    .map(value -> units.toShown(ValueKind.DISTANCE, value))
                    .toArray();
        } else if (arguments.has(DEGREES_OF_FREEDOM)) {
            return IntStream.range(0, 3)
                    .filter(axis ->
                            joint.plug(Joint.DEGREES_OF_FREEDOM.get(axis)).asBoolean())
                    .mapToObj(axis -> Character.toString('x' + axis))
                    .collect(Collectors.joining());
        }
        int switched = LIMIT_SWITCHES.indexOf(arguments.queried());
        if (switched >= 0) {
            return limit(joint, switched, 0, "Enable").asBoolean()
                    || limit(joint, switched, 1, "Enable").asBoolean();
        }
        for (Flag flag : LIMITS) {
            if (arguments.has(flag)) {
                return IntStream.range(0, 2)
                        .mapToDouble(end -> units.toShown(
                                ValueKind.ANGLE,
                                limit(joint, LIMITS.indexOf(flag), end, "").asDouble()))
                        .toArray();
            }
        }
        return FlagPlugs.query(session, arguments, plugs(joint));
    }

    private static Plug limit(Node joint, int axis, int end, String suffix) {
        return joint.plug((end == 0 ? "minRot" : "maxRot") + "XYZ".charAt(axis) + "Limit" + suffix);
    }

    private static Map<Flag, Plug> plugs(Node joint) {
        return ATTRIBUTES.stream().collect(Collectors.toMap(Map.Entry::getKey, entry -> joint.plug(entry.getValue())));
    }
}
