package org.sinew.math;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** The control points of a rational spline, placed by a matrix and held in homogeneous form. */
final class WeightedPoints {
    private final Vector3d placed = new Vector3d();
    private double[] values = {};

    void set(double[] points, double @Nullable [] weights, Matrix4dc matrix) {
        int count = points.length / 3;
        if (values.length != 4 * count) {
            values = new double[4 * count];
        }
        for (int i = 0; i < count; i++) {
            double weight = weights == null ? 1 : weights[i];
            matrix.transformPosition(placed.set(points[3 * i], points[3 * i + 1], points[3 * i + 2]));
            values[4 * i] = placed.x * weight;
            values[4 * i + 1] = placed.y * weight;
            values[4 * i + 2] = placed.z * weight;
            values[4 * i + 3] = weight;
        }
    }

    void addTo(Vector4d sum, int point, double factor) {
        int at = 4 * point;
        sum.add(values[at] * factor, values[at + 1] * factor, values[at + 2] * factor, values[at + 3] * factor);
    }

    static Vector3d project(Vector4d point, Vector3d dest) {
        return dest.set(point.x / point.w, point.y / point.w, point.z / point.w);
    }

    /** The derivative of the projected point, by the quotient rule. */
    static Vector3d projectDerivative(Vector4d point, Vector4d derivative, Vector3d dest) {
        double rate = derivative.w / point.w;
        return dest.set(derivative.x - rate * point.x, derivative.y - rate * point.y, derivative.z - rate * point.z)
                .div(point.w);
    }
}
