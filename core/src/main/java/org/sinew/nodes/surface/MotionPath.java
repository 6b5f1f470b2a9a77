package org.sinew.nodes.surface;

import java.util.List;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;
import org.sinew.math.NurbsCurve;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;
import org.sinew.scene.Transform;

/** The {@code motionPath} node type: a place on a curve, and a rotation that follows the curve. */
final class MotionPath implements Runnable {
    private static final Attribute PATH = Attribute.data("geometryPath", "gp", "nurbsCurve");
    private static final Attribute U = Attribute.distance("uValue", "u").keyable();

    /** On, {@link #U} is a fraction of the curve's length; off, it is a parameter. */
    private static final Attribute FRACTION = Attribute.flag("fractionMode", "fm", false);

    private static final Attribute FOLLOW = Attribute.flag("follow", "f", false);
    private static final Attribute FRONT_AXIS =
            Attribute.choice("frontAxis", "fa", "X:Y:Z").defaultValue(1);
    private static final Attribute UP_AXIS =
            Attribute.choice("upAxis", "ua", "X:Y:Z").defaultValue(2);
    private static final Attribute INVERSE_FRONT = Attribute.flag("inverseFront", "if", false);
    private static final Attribute INVERSE_UP = Attribute.flag("inverseUp", "iu", false);
    private static final Attribute UP_TYPE = Attribute.choice(
                    "worldUpType", "wut", "Scene Up:Object Up:Object Rotation Up:Vector:Normal")
            .defaultValue(3);
    private static final Attribute UP_VECTOR =
            Attribute.vector(ValueKind.NUMBER, "worldUpVector", "wu").defaultValue(0, 1, 0);
    private static final Attribute UP_MATRIX = Attribute.matrix("worldUpMatrix", "wum");
    private static final Attribute FRONT_TWIST =
            Attribute.angle("frontTwist", "ft").keyable();
    private static final Attribute UP_TWIST = Attribute.angle("upTwist", "ut").keyable();
    private static final Attribute SIDE_TWIST =
            Attribute.angle("sideTwist", "st").keyable();
    private static final List<Attribute> TURNING = List.of(
            FOLLOW,
            FRONT_AXIS,
            UP_AXIS,
            INVERSE_FRONT,
            INVERSE_UP,
            UP_TYPE,
            UP_VECTOR,
            UP_MATRIX,
            FRONT_TWIST,
            UP_TWIST,
            SIDE_TWIST,
            Transform.ROTATE_ORDER);

    private static final Attribute POSITION = Attribute.compound(
                    "allCoordinates",
                    "ac",
                    Attribute.distance("xCoordinate", "xc"),
                    Attribute.distance("yCoordinate", "yc"),
                    Attribute.distance("zCoordinate", "zc"))
            .typed("double3")
            .output();
    private static final Attribute ROTATE =
            Attribute.vector(ValueKind.ANGLE, "rotate", "r").output();
    private static final Attribute ORIENT_MATRIX =
            Attribute.matrix("orientMatrix", "om").output();

    static final NodeType TYPE = NodeType.named("motionPath")
            .attributes(PATH, U, FRACTION)
            .attributes(TURNING)
            .attributes(POSITION, ROTATE, ORIENT_MATRIX)
            .computes(Computation.of(POSITION).from(PATH, U, FRACTION).boundBy(data -> new MotionPath(data)::place))
            .computes(Computation.of(ROTATE, ORIENT_MATRIX)
                    .from(PATH, U, FRACTION)
                    .from(TURNING)
                    .boundBy(MotionPath::new))
            .build();

    private final DataBlock data;
    private final NurbsCurve curve = new NurbsCurve();
    private final AimedRotations frames = new AimedRotations();
    private final Vector3d point = new Vector3d();
    private final Vector3d front = new Vector3d();
    private final Vector3d up = new Vector3d();
    private final Quaterniond rotation = new Quaterniond();
    private final Quaterniond twist = new Quaterniond();

    private MotionPath(DataBlock data) {
        this.data = data;
    }

    @Override
    public void run() {
        Matrix4d frame = data.outputMatrix(ORIENT_MATRIX);
        rotation.identity();
        if (data.flag(FOLLOW)) {
            double parameter = parameter();
            int frontAxis = Math.floorMod(data.integer(FRONT_AXIS), 3);
            int upAxis = Math.floorMod(data.integer(UP_AXIS), 3);
            upAxis = upAxis == frontAxis ? (frontAxis + 1) % 3 : upAxis;
            curve.tangent(parameter, front);
            frames.orient(
                            frontAxis + (data.flag(INVERSE_FRONT) ? 3 : 0),
                            front,
                            upAxis + (data.flag(INVERSE_UP) ? 3 : 0),
                            up(parameter),
                            frame)
                    .getNormalizedRotation(rotation);
            twistAbout(upAxis, UP_TWIST);
            twistAbout(3 - frontAxis - upAxis, SIDE_TWIST);
            twistAbout(frontAxis, FRONT_TWIST);
        }
        frame.rotation(rotation);
        data.set(ROTATE, RotateOrder.of(data.integer(Transform.ROTATE_ORDER)).toAngles(rotation, point));
    }

    private void place() {
        data.set(POSITION, curve.point(parameter(), point));
    }

    private double parameter() {
        CurveInfo.read(data.plug(PATH), curve);
        return data.flag(FRACTION) ? curve.parameterAtLength(data.number(U) * curve.length()) : data.number(U);
    }

    private Vector3d up(double parameter) {
        return switch (data.integer(UP_TYPE)) {
            case 0 -> up.set(0, 1, 0);
            case 1 -> data.matrix(UP_MATRIX).getTranslation(up).sub(curve.point(parameter, point));
            case 2 -> data.matrix(UP_MATRIX).transformDirection(data.vector(UP_VECTOR, up));
            case 4 -> CurveInfo.curvature(curve, parameter, front, up);
            default -> data.vector(UP_VECTOR, up);
        };
    }

    private void twistAbout(int axis, Attribute angle) {
        rotation.mul(Rotations.about(point.zero().setComponent(axis, 1), data.number(angle), twist));
    }
}
