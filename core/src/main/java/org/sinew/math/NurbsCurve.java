package org.sinew.math;

import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;

/** Evaluates a NURBS curve. It holds scratch space, so each user keeps its own and refills it without allocating. */
public final class NurbsCurve {
    private static final double[] GAUSS_NODES = {
        -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.23692688505618908, 0.47862867049936647, 0.5688888888888889, 0.47862867049936647, 0.23692688505618908
    };
    private static final int PIECES_PER_SPAN = 4;
    private static final int MAX_ITERATIONS = 40;

    private final WeightedPoints points = new WeightedPoints();
    private final Vector4d value = new Vector4d();
    private final Vector4d slope = new Vector4d();
    private final Vector4d bend = new Vector4d();
    private final Vector3d scratch = new Vector3d();
    private Knots knots = Knots.uniform(1, Knots.Form.OPEN, 1, 1);
    private double[] basis = new double[2];

    /** The length up to the start of each piece, and last the whole length. */
    private double[] lengths = {};

    private boolean measured;

    /** A curve that is a single point at the origin, until it is {@linkplain #set set}. */
    public NurbsCurve() {
        points.set(new double[6], null, new Matrix4d());
    }

    /** Copies control points (x, y, z each) through a matrix. Null weights are all 1. */
    public NurbsCurve set(Knots knots, double[] controlPoints, double @Nullable [] weights, Matrix4dc matrix) {
        this.knots = knots;
        if (basis.length <= knots.degree()) {
            basis = new double[knots.degree() + 1];
        }
        points.set(controlPoints, weights, matrix);
        measured = false;
        return this;
    }

    public Knots knots() {
        return knots;
    }

    public Vector3d point(double parameter, Vector3d dest) {
        return WeightedPoints.project(sum(parameter, 0, value), dest);
    }

    /** The first derivative, not normalised. */
    public Vector3d tangent(double parameter, Vector3d dest) {
        return WeightedPoints.projectDerivative(sum(parameter, 0, value), sum(parameter, 1, slope), dest);
    }

    public Vector3d secondDerivative(double parameter, Vector3d dest) {
        tangent(parameter, dest).mul(-2 * slope.w / value.w);
        return dest.add(WeightedPoints.projectDerivative(value, sum(parameter, 2, bend), scratch));
    }

    public double length() {
        measure();
        return lengths[lengths.length - 1];
    }

    /** The length from the start up to a parameter. */
    public double lengthAt(double parameter) {
        measure();
        double end = knots.confine(parameter);
        int piece = knots.spanOf(end) * PIECES_PER_SPAN;
        while (piece + 2 < lengths.length && pieceStart(piece + 1) <= end) {
            piece++;
        }
        return lengths[piece] + integrate(pieceStart(piece), end);
    }

    /** The parameter at a length from the start, or that of the nearer end. */
    public double parameterAtLength(double length) {
        if (length <= 0 || length >= length()) {
            return length <= 0 ? knots.min() : knots.max();
        }
        int piece = 0;
        while (lengths[piece + 1] < length) {
            piece++;
        }
        double start = pieceStart(piece);
        double low = start;
        double high = pieceStart(piece + 1);
        double wanted = length - lengths[piece];
        double guess = low + (high - low) * wanted / (lengths[piece + 1] - lengths[piece]);
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double excess = integrate(start, guess) - wanted;
            if (Math.abs(excess) <= 1e-13 * length()) {
                break;
            } else if (excess > 0) {
                high = guess;
            } else {
                low = guess;
            }
            double newton = guess - excess / tangent(guess, scratch).length();
            guess = newton > low && newton < high ? newton : (low + high) / 2;
        }
        return guess;
    }

    /** The parameter of the point that is nearest to a target. */
    public double closestParameter(Vector3dc target) {
        double best = knots.min();
        double least = Double.POSITIVE_INFINITY;
        for (int piece = 0; piece < knots.spans() * PIECES_PER_SPAN; piece++) {
            double found = closestBetween(pieceStart(piece), pieceStart(piece + 1), target);
            double distance = point(found, scratch).distanceSquared(target);
            if (distance < least) {
                least = distance;
                best = found;
            }
        }
        return best;
    }

    /** Points (x, y, z each) to draw the curve through: its corners if it is linear, else some for each span. */
    public double[] polyline(int stepsPerSpan) {
        int steps = knots.degree() == 1 ? 1 : stepsPerSpan;
        double[] line = new double[3 * (knots.spans() * steps + 1)];
        for (int i = 0; 3 * i < line.length; i++) {
            point(subdivision(i, steps), scratch);
            line[3 * i] = scratch.x;
            line[3 * i + 1] = scratch.y;
            line[3 * i + 2] = scratch.z;
        }
        return line;
    }

    private double closestBetween(double from, double to, Vector3dc target) {
        double margin = (to - from) * 1e-9;
        if (receding(from + margin, target) || !receding(to - margin, target)) {
            return point(from, scratch).distanceSquared(target)
                            <= point(to, scratch).distanceSquared(target)
                    ? from
                    : to;
        }
        double low = from;
        double high = to;
        for (int i = 0; i < MAX_ITERATIONS; i++) {
            double middle = (low + high) / 2;
            if (receding(middle, target)) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return (low + high) / 2;
    }

    private boolean receding(double parameter, Vector3dc target) {
        tangent(parameter, scratch);
        return scratch.dot(value.x, value.y, value.z) / value.w > scratch.dot(target);
    }

    private void measure() {
        if (measured) {
            return;
        }
        int pieces = knots.spans() * PIECES_PER_SPAN;
        if (lengths.length != pieces + 1) {
            lengths = new double[pieces + 1];
        }
        for (int piece = 0; piece < pieces; piece++) {
            lengths[piece + 1] = lengths[piece] + integrate(pieceStart(piece), pieceStart(piece + 1));
        }
        measured = true;
    }

    private double pieceStart(int piece) {
        return subdivision(piece, PIECES_PER_SPAN);
    }

    private double subdivision(int index, int perSpan) {
        int span = index / perSpan;
        double start = knots.spanStart(span);
        return index % perSpan == 0 ? start : start + (knots.spanStart(span + 1) - start) * (index % perSpan) / perSpan;
    }

    private double integrate(double from, double to) {
        double half = (to - from) / 2;
        double sum = 0;
        for (int i = 0; i < GAUSS_NODES.length; i++) {
            sum += GAUSS_WEIGHTS[i]
                    * tangent(from + half * (1 + GAUSS_NODES[i]), scratch).length();
        }
        return sum * half;
    }

    private Vector4d sum(double parameter, int order, Vector4d dest) {
        double confined = knots.confine(parameter);
        int span = knots.spanOf(confined);
        knots.basis(span, confined, order, basis);
        dest.zero();
        for (int i = 0; i <= knots.degree(); i++) {
            points.addTo(dest, span + i, basis[i]);
        }
        return dest;
    }
}
