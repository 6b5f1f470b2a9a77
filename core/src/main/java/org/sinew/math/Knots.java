package org.sinew.math;

import static org.apiguardian.api.API.Status.STABLE;

import org.apiguardian.api.API;
import org.sinew.base.SinewException;

/** The degree, form and knots of a spline in one direction. As in Maya, the two outermost knots are left out. */
@API(status = STABLE)
public final class Knots {
    /** How the ends meet. A periodic spline's last {@code degree} control points repeat its first. */
    public enum Form {
        OPEN,
        CLOSED,
        PERIODIC
    }

    private final int degree;
    private final Form form;
    private final double[] values;

    @API(status = API.Status.INTERNAL)
    public Knots(int degree, Form form, double... values) {
        if (degree < 1 || values.length < 2L * degree) {
            throw SinewException.invalid(values.length + " knots are too few for a spline of degree " + degree + ".");
        }
        for (int i = 1; i < values.length; i++) {
            if (!(values[i] >= values[i - 1])) {
                throw SinewException.invalid("Knots must not decrease.");
            }
        }
        this.degree = degree;
        this.form = form;
        this.values = values.clone();
    }

    /** Evenly spaced knots, with parameters from 0 to {@code end}. */
    @API(status = API.Status.INTERNAL)
    public static Knots uniform(int degree, Form form, int spans, double end) {
        if (degree < 1 || spans < 1) {
            throw SinewException.invalid(
                    "A spline of degree " + degree + " needs at least " + (degree + 1) + " points.");
        }
        double[] values = new double[spans + 2 * degree - 1];
        for (int i = 0; i < values.length; i++) {
            int step = i - degree + 1;
            values[i] = (form == Form.PERIODIC ? step : Math.max(0, Math.min(spans, step))) * end / spans;
        }
        return new Knots(degree, form, values);
    }

    public int degree() {
        return degree;
    }

    public Form form() {
        return form;
    }

    public double[] toArray() {
        return values.clone();
    }

    public int spans() {
        return pointCount() - degree;
    }

    /** The number of control points, repeated ones included. */
    public int pointCount() {
        return values.length - degree + 1;
    }

    /** The number of control points that can be moved on their own. */
    @API(status = API.Status.INTERNAL)
    public int distinctPointCount() {
        return form == Form.PERIODIC ? spans() : pointCount();
    }

    public double min() {
        return spanStart(0);
    }

    public double max() {
        return spanStart(spans());
    }

    /** The parameter at which a span starts; for {@link #spans}, at which the last one ends. */
    @API(status = API.Status.INTERNAL)
    public double spanStart(int span) {
        return values[degree - 1 + span];
    }

    /** The parameter that lies a fraction of the way from {@link #min} to {@link #max}. */
    public double atFraction(double fraction) {
        return min() + fraction * (max() - min());
    }

    /** Brings a parameter into range: around a periodic spline, or to the nearer end of any other. */
    @API(status = API.Status.INTERNAL)
    public double confine(double parameter) {
        double range = max() - min();
        if (form == Form.PERIODIC && range > 0 && (parameter < min() || parameter > max())) {
            return parameter - range * Math.floor((parameter - min()) / range);
        }
        return Math.max(min(), Math.min(max(), parameter));
    }

    /** The span that holds a parameter, which is also the first of the control points that act there. */
    @API(status = API.Status.INTERNAL)
    public int spanOf(double parameter) {
        int low = 0;
        int high = spans() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (spanStart(middle) <= parameter && spanStart(middle) < max()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** Writes the {@code degree + 1} basis functions of a span, or their derivatives of some order. */
    @API(status = API.Status.INTERNAL)
    public void basis(int span, double parameter, int order, double[] dest) {
        dest[0] = order > degree ? 0 : 1;
        for (int level = 1; level <= degree; level++) {
            boolean derive = level > degree - order;
            double carried = 0;
            for (int i = 0; i < level; i++) {
                double left = values[span + degree - level + i];
                double right = values[span + degree + i];
                double share = right > left ? dest[i] / (right - left) : 0;
                dest[i] = carried + share * (derive ? -level : right - parameter);
                carried = share * (derive ? level : parameter - left);
            }
            dest[level] = carried;
        }
    }
}
