package org.sinew.graph;

import java.util.function.DoubleConsumer;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/** Where the present value of a plug without children lives: in a component's field, or on its own. */
final class Cell implements DoubleConsumer {
    private static final double[] NO_NUMBERS = {};

    final double[] numbers;
    final int offset;
    /** For a matrix attribute, a matrix that is copied into and never replaced. */
    @Nullable
    Object object;

    private final Attribute attribute;
    /** Whether it holds a number that needs no rounding. */
    private final boolean continuous;

    Cell(Attribute attribute, double[] numbers, int offset) {
        this.attribute = attribute;
        this.numbers = numbers;
        this.offset = offset;
        continuous = attribute.kind().isNumeric() && !attribute.kind().isDiscrete();
    }

    Cell(Attribute attribute, Matrix4d matrix) {
        this(attribute, NO_NUMBERS, 0);
        object = matrix;
    }

    static Cell standalone(Attribute attribute) {
        if (attribute.kind() != ValueKind.MATRIX) {
            return within(attribute, attribute.kind().isNumeric() ? new double[1] : NO_NUMBERS, 0);
        }
        Cell cell = new Cell(attribute, new Matrix4d());
        cell.load(null);
        return cell;
    }

    static Cell within(Attribute attribute, double[] numbers, int offset) {
        Cell cell = new Cell(attribute, numbers, offset);
        cell.load(null);
        return cell;
    }

    double number() {
        if (numbers.length > 0) {
            return numbers[offset];
        }
        return object instanceof double[] generic && generic.length > 0 ? generic[0] : 0;
    }

    /** Writes a computed or transferred number, rounding it if the attribute is whole. */
    @Override
    public void accept(double value) {
        if (continuous) {
            numbers[offset] = value;
        } else if (attribute.kind() == ValueKind.GENERIC) {
            genericNumbers(1)[0] = value;
        } else if (attribute.kind() == ValueKind.BOOLEAN) {
            numbers[offset] = Math.abs(value) >= 0.5 ? 1 : 0;
        } else {
            numbers[offset] = Math.floor(value + 0.5);
        }
    }

    void putObject(@Nullable Object value) {
        if (attribute.kind() != ValueKind.MATRIX) {
            object = value instanceof double[] source && attribute.kind() == ValueKind.GENERIC ? copy(source) : value;
        } else if (value instanceof Matrix4dc source) {
            matrix().set(source);
        } else {
            matrix().identity();
        }
    }

    Matrix4d matrix() {
        if (object instanceof Matrix4d matrix) {
            return matrix;
        }
        throw SinewException.invalid("Attribute \"" + attribute + "\" holds no matrix.");
    }

    /** This generic cell's own array of numbers, made anew only when the count changes. */
    double[] genericNumbers(int count) {
        if (object instanceof double[] own && own.length == count) {
            return own;
        }
        double[] own = new double[count];
        object = own;
        return own;
    }

    /** Takes a stored value, or the default for null. */
    void load(@Nullable Object stored) {
        if (attribute.kind().isNumeric()) {
            accept(stored instanceof Double number ? number : attribute.defaultNumber());
        } else {
            putObject(stored == null ? attribute.defaultObject() : stored);
        }
    }

    /** The present value in a form that later writes leave alone. */
    @Nullable
    Object snapshot() {
        return attribute.kind().isNumeric() ? Double.valueOf(number()) : detach(object);
    }

    static @Nullable Object detach(@Nullable Object value) {
        return value instanceof Matrix4dc matrix
                ? new Matrix4d(matrix)
                : value instanceof double[] all ? all.clone() : value;
    }

    private double[] copy(double[] source) {
        double[] own = genericNumbers(source.length);
        System.arraycopy(source, 0, own, 0, source.length);
        return own;
    }
}
