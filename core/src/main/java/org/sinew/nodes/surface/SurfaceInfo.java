package org.sinew.nodes.surface;

import java.util.Locale;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;
import org.sinew.math.NurbsSurface;
import org.sinew.nodes.geometry.Geometry;

/** The {@code pointOnSurfaceInfo} and {@code closestPointOnSurface} node types. */
final class SurfaceInfo {
    static final NodeType POINT_ON_SURFACE = pointOnSurface();
    static final NodeType CLOSEST_POINT = closestPoint();

    private SurfaceInfo() {}

    private static NodeType pointOnSurface() {
        Attribute input = Attribute.data("inputSurface", "is", "nurbsSurface");
        Attribute u = Attribute.number("parameterU", "u").keyable();
        Attribute v = Attribute.number("parameterV", "v").keyable();
        Attribute fractions = Attribute.flag("turnOnPercentage", "top", false);
        Attribute result = Attribute.compound(
                        "result",
                        "r",
                        CurveInfo.vector("position", "p"),
                        CurveInfo.vector("normal", "n"),
                        CurveInfo.vector("normalizedNormal", "nn"),
                        tangent("U"),
                        unitTangent("U"),
                        tangent("V"),
                        unitTangent("V"))
                .output();
        return NodeType.named("pointOnSurfaceInfo")
                .attributes(input, u, v, fractions, result)
                .computes(Computation.of(result).from(input, u, v, fractions).boundBy(data -> {
                    Anchor anchor = new Anchor();
                    SurfacePoint point = new SurfacePoint();
                    Vector3d[] directions = {point.normal, point.tangentU, point.tangentV};
                    return () -> {
                        Geometry geometry = data.plug(input).asData(Geometry.class);
                        if (geometry != null) {
                            anchor.moveTo(geometry.topology(), data.number(u), data.number(v), data.flag(fractions));
                        }
                        data.set(result.child(0), anchor.evaluate(geometry, Anchor.matrixOf(geometry), point).position);
                        for (int i = 0; i < directions.length; i++) {
                            data.set(result.child(2 * i + 1), directions[i]);
                            data.set(result.child(2 * i + 2), AimedRotations.unit(directions[i], directions[i]));
                        }
                    };
                }))
                .build();
    }

    private static NodeType closestPoint() {
        Attribute input = Attribute.data("inputSurface", "is", "nurbsSurface");
        Attribute target = CurveInfo.vector("inPosition", "ip").keyable();
        Attribute result = Attribute.compound(
                        "result",
                        "r",
                        CurveInfo.vector("position", "p"),
                        Attribute.number("parameterU", "u"),
                        Attribute.number("parameterV", "v"))
                .output();
        return NodeType.named("closestPointOnSurface")
                .attributes(input, target, result)
                .computes(Computation.of(result).from(input, target).boundBy(data -> {
                    NurbsSurface surface = new NurbsSurface();
                    Vector2d found = new Vector2d();
                    Vector3d point = new Vector3d();
                    return () -> {
                        Geometry geometry = data.plug(input).asData(Geometry.class);
                        if (geometry != null && geometry.toSurface(surface)) {
                            surface.closestParameters(data.vector(target, point), found);
                            surface.point(found.x, found.y, point);
                        } else {
                            found.zero();
                            point.zero();
                        }
                        data.set(result.child(0), point);
                        data.set(result.child(1), found.x);
                        data.set(result.child(2), found.y);
                    };
                }))
                .build();
    }

    private static Attribute tangent(String direction) {
        return Attribute.tuple(
                ValueKind.DISTANCE, "tangent" + direction, "t" + direction.toLowerCase(Locale.ROOT), "x", "y", "z");
    }

    private static Attribute unitTangent(String direction) {
        String name = "normalizedTangent" + direction;
        String letter = direction.toLowerCase(Locale.ROOT);
        return Attribute.compound(
                        name,
                        "nt" + letter,
                        Attribute.distance(name + "X", "n" + letter + "x"),
                        Attribute.distance(name + "Y", "n" + letter + "y"),
                        Attribute.distance(name + "Z", "n" + letter + "z"))
                .typed("double3");
    }
}
