package org.sinew.nodes.geometry.nurbs;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.math.CurveFitting;
import org.sinew.math.Knots;
import org.sinew.math.NurbsCurve;
import org.sinew.nodes.geometry.CurveTopology;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.history.Primitive;

/** The {@code rebuildCurve} node type, in its uniform mode: the same line with evenly spaced knots. */
public final class RebuildCurve {
    private static final Attribute INPUT = Attribute.data("inputCurve", "ic", "nurbsCurve");
    private static final Attribute SPANS = Primitive.divisions("spans", "s", 4, 0);
    private static final Attribute DEGREE =
            Attribute.integer("degree", "d").defaultValue(3).range(1, 7);
    private static final Attribute KEEP_RANGE =
            Attribute.choice("keepRange", "kr", "0 to 1:Original:0 to #spans").defaultValue(1);
    private static final Attribute KEEP_POINTS = Attribute.flag("keepControlPoints", "kcp", false);
    private static final Attribute OUTPUT =
            Attribute.data("outputCurve", "oc", "nurbsCurve").output();
    private static final List<Attribute> INPUTS = List.of(INPUT, SPANS, DEGREE, KEEP_RANGE, KEEP_POINTS);

    public static final NodeType TYPE = NodeType.named("rebuildCurve")
            .attributes(INPUTS)
            .attributes(OUTPUT)
            .computes(Computation.of(OUTPUT).from(INPUTS).by(data -> {
                Geometry source = data.plug(INPUT).asData(Geometry.class);
                NurbsCurve curve = new NurbsCurve();
                data.setData(OUTPUT, source != null && source.toCurve(curve) ? rebuild(data, source, curve) : null);
            }))
            .build();

    private RebuildCurve() {}

    private static Geometry rebuild(DataBlock data, Geometry source, NurbsCurve curve) {
        Knots old = curve.knots();
        int degree = Primitive.count(data, DEGREE);
        if (data.flag(KEEP_POINTS)) {
            int kept = old.form() == Knots.Form.PERIODIC ? old.degree() : Math.min(degree, old.pointCount() - 1);
            Knots knots = knots(data, old, kept, old.form(), old.pointCount() - kept);
            return new Geometry(new CurveTopology(knots, null), source.points().clone()).transform(source.matrix());
        }
        Knots knots = knots(
                data,
                old,
                degree,
                Knots.Form.OPEN,
                Primitive.count(data, SPANS) == 0 ? old.spans() : Primitive.count(data, SPANS));
        double scale = curve.length() / (knots.max() - knots.min());
        return new Geometry(
                new CurveTopology(knots, null),
                CurveFitting.along(
                        knots, at -> curve.point(curve.parameterAtLength((at - knots.min()) * scale), new Vector3d())));
    }

    private static Knots knots(DataBlock data, Knots old, int degree, Knots.Form form, int spans) {
        int range = data.integer(KEEP_RANGE);
        Knots unit = Knots.uniform(degree, form, spans, range == 2 ? spans : 1);
        return range == 1
                ? new Knots(
                        degree,
                        form,
                        Arrays.stream(unit.toArray()).map(old::atFraction).toArray())
                : unit;
    }
}
