package org.sinew.nodes.surface;

import java.util.Objects;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.math.Decomposition;
import org.sinew.math.Knots;
import org.sinew.math.NurbsCurve;
import org.sinew.nodes.geometry.Geometry;

/** The {@code curveInfo}, {@code pointOnCurveInfo} and {@code nearestPointOnCurve} node types. */
final class CurveInfo {
    private static final Attribute INPUT = Attribute.data("inputCurve", "ic", "nurbsCurve");
    private static final Attribute ARC_LENGTH =
            Attribute.distance("arcLength", "al").output();
    private static final Attribute POINTS = Attribute.compound(
                    "controlPoints",
                    "cp",
                    Attribute.distance("xValue", "xv"),
                    Attribute.distance("yValue", "yv"),
                    Attribute.distance("zValue", "zv"))
            .typed("double3")
            .array()
            .output();
    private static final Geometry NO_CURVE = Geometry.curve(1, false, new double[6]);

    static final NodeType CURVE_INFO = NodeType.named("curveInfo")
            .attributes(INPUT, ARC_LENGTH, POINTS)
            .computes(Computation.of(ARC_LENGTH).from(INPUT).boundBy(data -> {
                NurbsCurve curve = new NurbsCurve();
                return () -> data.set(ARC_LENGTH, read(data.plug(INPUT), curve).length());
            }))
            .computes(Computation.of(POINTS).from(INPUT).boundBy(CurveInfo::bindPoints))
            .build();

    static final NodeType POINT_ON_CURVE = pointOnCurve();
    static final NodeType NEAREST_POINT = nearestPoint();

    private CurveInfo() {}

    /** Fills an evaluator from a plug; without a curve, it becomes a point at the origin. */
    static NurbsCurve read(Plug plug, NurbsCurve dest) {
        Geometry geometry = plug.asData(Geometry.class);
        if (geometry == null || !geometry.toCurve(dest)) {
            boolean unused = NO_CURVE.toCurve(dest);
        }
        return dest;
    }

    static Attribute vector(String name, String shortName) {
        return Attribute.vector(ValueKind.DISTANCE, name, shortName);
    }

    /** The direction towards the centre of curvature, as long as the curvature. */
    static Vector3d curvature(NurbsCurve curve, double parameter, Vector3dc tangent, Vector3d dest) {
        double speedSquared = tangent.lengthSquared();
        curve.secondDerivative(parameter, dest);
        return speedSquared > 0
                ? dest.fma(-dest.dot(tangent) / speedSquared, tangent).div(speedSquared)
                : dest.zero();
    }

    private static Runnable bindPoints(DataBlock data) {
        Vector3d point = new Vector3d();
        Plug points = data.plug(POINTS);
        return () -> {
            Geometry curve = Objects.requireNonNullElse(data.plug(INPUT).asData(Geometry.class), NO_CURVE);
            for (int i = 0; i < curve.pointCount(); i++) {
                data.set(points.element(i), curve.matrix().transformPosition(curve.point(i, point)));
            }
        };
    }

    private static NodeType pointOnCurve() {
        Attribute parameter = Attribute.number("parameter", "pr").keyable();
        Attribute fraction = Attribute.flag("turnOnPercentage", "top", false);
        Attribute result = Attribute.compound(
                        "result",
                        "rs",
                        vector("position", "p"),
                        vector("normal", "n"),
                        vector("normalizedNormal", "nn"),
                        vector("tangent", "t"),
                        vector("normalizedTangent", "nt"),
                        vector("curvatureCenter", "cc"),
                        Attribute.distance("curvatureRadius", "cr"))
                .output();
        return NodeType.named("pointOnCurveInfo")
                .attributes(INPUT, parameter, fraction, result)
                .computes(
                        Computation.of(result).from(INPUT, parameter, fraction).boundBy(data -> {
                            NurbsCurve curve = new NurbsCurve();
                            Vector3d point = new Vector3d();
                            Vector3d tangent = new Vector3d();
                            Vector3d normal = new Vector3d();
                            return () -> {
                                Knots knots = read(data.plug(INPUT), curve).knots();
                                double at = data.flag(fraction)
                                        ? knots.atFraction(data.number(parameter))
                                        : data.number(parameter);
                                double bend = curvature(curve, at, curve.tangent(at, tangent), normal)
                                        .length();
                                double radius = bend > 1e-12 ? 1 / bend : 0;
                                if (radius == 0 && tangent.lengthSquared() > 0) {
                                    Decomposition.perpendicular(tangent, normal);
                                }
                                data.set(result.child(0), curve.point(at, point));
                                data.set(result.child(1), AimedRotations.unit(normal, normal));
                                data.set(result.child(2), normal);
                                data.set(result.child(3), tangent);
                                data.set(result.child(4), AimedRotations.unit(tangent, tangent));
                                data.set(result.child(5), point.fma(radius, normal));
                                data.set(result.child(6), radius);
                            };
                        }))
                .build();
    }

    private static NodeType nearestPoint() {
        Attribute target = vector("inPosition", "ip").keyable();
        Attribute result = Attribute.compound(
                        "result", "r", vector("position", "p"), Attribute.number("parameter", "pr"))
                .output();
        return NodeType.named("nearestPointOnCurve")
                .attributes(INPUT, target, result)
                .computes(Computation.of(result).from(INPUT, target).boundBy(data -> {
                    NurbsCurve curve = new NurbsCurve();
                    Vector3d point = new Vector3d();
                    return () -> {
                        double found = read(data.plug(INPUT), curve).closestParameter(data.vector(target, point));
                        data.set(result.child(0), curve.point(found, point));
                        data.set(result.child(1), found);
                    };
                }))
                .build();
    }
}
