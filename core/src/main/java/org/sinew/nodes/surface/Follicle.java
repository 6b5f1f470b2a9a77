package org.sinew.nodes.surface;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.math.RotateOrder;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.MeshTopology;
import org.sinew.nodes.geometry.history.TransformGeometry;
import org.sinew.scene.DagNode;

/** The {@code follicle} node type, as rigs use it: a rivet whose Z is the normal. Its X runs along U on a NURBS surface, and against U on a mesh. */
final class Follicle implements Runnable {
    private static final Attribute SURFACE = Attribute.data("inputSurface", "is", "nurbsSurface");
    private static final Attribute MESH = Attribute.data("inputMesh", "inm", "mesh");
    private static final Attribute WORLD_MATRIX = Attribute.matrix("inputWorldMatrix", "iwm");
    private static final Attribute U = Attribute.number("parameterU", "pu").keyable();
    private static final Attribute V = Attribute.number("parameterV", "pv").keyable();
    private static final Attribute FLIP = Attribute.flag("flipDirection", "fld", false);
    private static final Attribute TRANSLATE =
            Attribute.vector(ValueKind.DISTANCE, "outTranslate", "ot").output();
    private static final Attribute ROTATE =
            Attribute.vector(ValueKind.ANGLE, "outRotate", "or").output();
    private static final Attribute TANGENT =
            Attribute.vector(ValueKind.NUMBER, "outTangent", "otn").output();
    private static final Attribute NORMAL =
            Attribute.vector(ValueKind.NUMBER, "outNormal", "onm").output();
    private static final Attribute START_CURVE = Attribute.data("startPosition", "sp", "nurbsCurve");
    private static final Attribute START_MATRIX = Attribute.matrix("startPositionMatrix", "spm");

    /** Hair is not simulated, so this is the start curve in the world. */
    private static final Attribute OUT_CURVE =
            Attribute.data("outCurve", "ocr", "nurbsCurve").output();

    static final NodeType TYPE = DagNode.SHAPE
            .extend("follicle")
            .attributes(
                    SURFACE,
                    MESH,
                    WORLD_MATRIX,
                    U,
                    V,
                    FLIP,
                    TRANSLATE,
                    ROTATE,
                    TANGENT,
                    NORMAL,
                    START_CURVE,
                    START_MATRIX,
                    OUT_CURVE)
            .computes(Computation.of(TRANSLATE, ROTATE, TANGENT, NORMAL)
                    .from(SURFACE, MESH, WORLD_MATRIX, U, V, FLIP)
                    .boundBy(Follicle::new))
            .computes(TransformGeometry.computation(START_CURVE, START_MATRIX, OUT_CURVE))
            .build();

    private final DataBlock data;
    private final Anchor anchor = new Anchor();
    private final SurfacePoint point = new SurfacePoint();
    private final AimedRotations frames = new AimedRotations();
    private final Matrix4d frame = new Matrix4d();
    private final Quaterniond rotation = new Quaterniond();
    private final Vector3d angles = new Vector3d();

    private Follicle(DataBlock data) {
        this.data = data;
    }

    @Override
    public void run() {
        Geometry geometry = data.plug(SURFACE).asData(Geometry.class);
        geometry = geometry != null ? geometry : data.plug(MESH).asData(Geometry.class);
        if (geometry != null) {
            anchor.moveTo(geometry.topology(), data.number(U), data.number(V), true);
        }
        Plug given = data.plug(WORLD_MATRIX);
        anchor.evaluate(
                geometry,
                given.source() != null || given.stored() != null ? given.asMatrix() : Anchor.matrixOf(geometry),
                point);
        point.tangentU.mul(geometry != null && geometry.topology() instanceof MeshTopology ? -1 : 1);
        point.normal.mul(data.flag(FLIP) ? -1 : 1);
        frames.orient(2, point.normal, 0, point.tangentU, frame).getNormalizedRotation(rotation);
        data.set(TRANSLATE, point.position);
        data.set(ROTATE, RotateOrder.of(0).toAngles(rotation, angles));
        data.set(TANGENT, AimedRotations.unit(point.tangentU, point.tangentU));
        data.set(NORMAL, AimedRotations.unit(point.normal, point.normal));
    }
}
