package org.sinew.math;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Evaluates a NURBS surface. It holds scratch space, so each user keeps its own and refills it without allocating. */
@API(status = STABLE)
public final class NurbsSurface {
    private static final int SAMPLES_PER_SPAN = 4;
    private static final int MAX_ITERATIONS = 60;

    private final WeightedPoints points = new WeightedPoints();
    private final Vector4d value = new Vector4d();
    private final Vector4d slope = new Vector4d();
    private final Vector3d alongU = new Vector3d();
    private final Vector3d alongV = new Vector3d();
    private final Vector3d offset = new Vector3d();
    private Knots knotsU = Knots.uniform(1, Knots.Form.OPEN, 1, 1);
    private Knots knotsV = knotsU;
    private double[] basisU = new double[2];
    private double[] basisV = new double[2];

    /** A surface that is a single point at the origin, until it is {@linkplain #set set}. */
    public NurbsSurface() {
        points.set(new double[12], null, new Matrix4d());
    }

    /** Copies control points (x, y, z each; V runs fastest) through a matrix. Null weights are all 1. */
    @API(status = API.Status.INTERNAL)
    public NurbsSurface set(Knots u, Knots v, double[] controlPoints, double @Nullable [] weights, Matrix4dc matrix) {
        knotsU = u;
        knotsV = v;
        if (basisU.length <= u.degree() || basisV.length <= v.degree()) {
            basisU = new double[u.degree() + 1];
            basisV = new double[v.degree() + 1];
        }
        points.set(controlPoints, weights, matrix);
        return this;
    }

    public Knots knotsU() {
        return knotsU;
    }

    public Knots knotsV() {
        return knotsV;
    }

    public Vector3d point(double u, double v, Vector3d dest) {
        return WeightedPoints.project(sum(u, v, 0, 0, value), dest);
    }

    public Vector3d tangentU(double u, double v, Vector3d dest) {
        return WeightedPoints.projectDerivative(sum(u, v, 0, 0, value), sum(u, v, 1, 0, slope), dest);
    }

    public Vector3d tangentV(double u, double v, Vector3d dest) {
        return WeightedPoints.projectDerivative(sum(u, v, 0, 0, value), sum(u, v, 0, 1, slope), dest);
    }

    /** The cross product of the two tangents, not normalised. */
    public Vector3d normal(double u, double v, Vector3d dest) {
        return tangentU(u, v, dest).cross(tangentV(u, v, alongV));
    }

    /** The parameters of the point that is nearest to a target. */
    public Vector2d closestParameters(Vector3dc target, Vector2d dest) {
        double least = closestSample(target, dest);
        double reach = 1;
        for (int i = 0; i < MAX_ITERATIONS && reach > 1e-6; i++) {
            point(dest.x, dest.y, offset).sub(target).negate();
            double uu = tangentU(dest.x, dest.y, alongU).lengthSquared() + Double.MIN_NORMAL;
            double vv = tangentV(dest.x, dest.y, alongV).lengthSquared() + Double.MIN_NORMAL;
            double uv = alongU.dot(alongV);
            double pullU = offset.dot(alongU);
            double pullV = offset.dot(alongV);
            double determinant = uu * vv - uv * uv;
            double stepU = determinant > 1e-12 * uu * vv ? (pullU * vv - pullV * uv) / determinant : pullU / uu;
            double u = knotsU.confine(dest.x + reach * stepU);
            // Each parameter answers the other's actual step, so that the search slides along an edge.
            double v = knotsV.confine(dest.y + (reach * pullV - uv * taken(knotsU, dest.x, reach * stepU)) / vv);
            if (v == knotsV.min() || v == knotsV.max()) {
                u = knotsU.confine(dest.x + (reach * pullU - uv * (v - dest.y)) / uu);
            }
            double distance = point(u, v, offset).distanceSquared(target);
            if (distance < least) {
                least = distance;
                dest.set(u, v);
            } else {
                reach /= 2;
            }
        }
        return dest;
    }

    private static double taken(Knots knots, double from, double step) {
        return knots.form() == Knots.Form.PERIODIC ? step : knots.confine(from + step) - from;
    }

    private double closestSample(Vector3dc target, Vector2d dest) {
        int stepsU = knotsU.spans() * SAMPLES_PER_SPAN;
        int stepsV = knotsV.spans() * SAMPLES_PER_SPAN;
        double least = Double.POSITIVE_INFINITY;
        dest.set(knotsU.min(), knotsV.min());
        for (int i = 0; i < stepsU; i++) {
            for (int j = 0; j < stepsV; j++) {
                double u = knotsU.atFraction((i + 0.5) / stepsU);
                double v = knotsV.atFraction((j + 0.5) / stepsV);
                double distance = point(u, v, offset).distanceSquared(target);
                if (distance < least) {
                    least = distance;
                    dest.set(u, v);
                }
            }
        }
        return least;
    }

    private Vector4d sum(double u, double v, int orderU, int orderV, Vector4d dest) {
        double confinedU = knotsU.confine(u);
        double confinedV = knotsV.confine(v);
        int spanU = knotsU.spanOf(confinedU);
        int spanV = knotsV.spanOf(confinedV);
        knotsU.basis(spanU, confinedU, orderU, basisU);
        knotsV.basis(spanV, confinedV, orderV, basisV);
        dest.zero();
        for (int i = 0; i <= knotsU.degree(); i++) {
            for (int j = 0; j <= knotsV.degree(); j++) {
                points.addTo(dest, (spanU + i) * knotsV.pointCount() + spanV + j, basisU[i] * basisV[j]);
            }
        }
        return dest;
    }
}
