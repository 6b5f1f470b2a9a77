package org.sinew.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;

/**
 * An immutable sparse array of numeric rows, such as a curve's keys or a mesh's vertices, in internal units.
 *
 * <p>A <em>row</em> counts the stored rows from zero; an <em>index</em> is the logical one that a plug path shows.
 */
public final class Table {
    private final int width;
    private final double[] values;
    /** Null when every row's index is its number. */
    private final int @Nullable [] indices;

    private Table(int width, double[] values, int @Nullable [] indices) {
        this.width = width;
        this.values = values;
        this.indices = indices;
    }

    public static Table empty(int width) {
        return wrap(width);
    }

    /** Rows with the indices 0, 1, 2 and so on. The table takes the array over: do not change it afterwards. */
    public static Table wrap(int width, double... values) {
        if (width < 1 || values.length % width != 0) {
            throw SinewException.invalid(values.length + " numbers do not make rows of " + width + ".");
        }
        return new Table(width, values, null);
    }

    public int width() {
        return width;
    }

    public int rows() {
        return values.length / width;
    }

    public int index(int row) {
        return indices == null ? row : indices[row];
    }

    /** The row with this index, or a negative number if there is none. */
    public int rowOf(int index) {
        if (indices == null) {
            return index < rows() ? index : -1;
        }
        return Arrays.binarySearch(indices, index);
    }

    public double get(int row, int column) {
        return values[row * width + column];
    }

    /** The value at a logical index, or {@code fallback} where no row is stored. */
    public double at(int index, int column, double fallback) {
        int row = rowOf(index);
        return row < 0 ? fallback : get(row, column);
    }

    /** A copy of all rows, one after the other. */
    public double[] toArray() {
        return values.clone();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Collects rows in any order; rising indices are the fast case. */
    public static final class Builder {
        private final int width;
        private double[] values;
        private int[] indices;
        private int rows;

        private Builder(Table start) {
            width = start.width;
            rows = start.rows();
            values = start.toArray();
            indices = new int[rows];
            Arrays.setAll(indices, start::index);
        }

        /** Sets one number, adding a row of zeros if the index is new. */
        public Builder set(int index, int column, double value) {
            int row = findOrInsert(index);
            values[row * width + column] = value;
            return this;
        }

        public Builder remove(int index) {
            int row = Arrays.binarySearch(indices, 0, rows, index);
            if (row >= 0) {
                move(row + 1, row);
                rows--;
            }
            return this;
        }

        public Table build() {
            boolean dense = rows == 0 || indices[rows - 1] == rows - 1;
            return new Table(width, Arrays.copyOf(values, rows * width), dense ? null : Arrays.copyOf(indices, rows));
        }

        private int findOrInsert(int index) {
            if (rows > 0 && indices[rows - 1] == index) {
                return rows - 1;
            }
            int found = rows == 0 || indices[rows - 1] < index ? ~rows : Arrays.binarySearch(indices, 0, rows, index);
            if (found >= 0) {
                return found;
            }
            if (rows == indices.length) {
                indices = Arrays.copyOf(indices, rows * 2 + 8);
                values = Arrays.copyOf(values, indices.length * width);
            }
            int row = ~found;
            move(row, row + 1);
            rows++;
            indices[row] = index;
            Arrays.fill(values, row * width, (row + 1) * width, 0);
            return row;
        }

        private void move(int from, int to) {
            System.arraycopy(indices, from, indices, to, rows - from);
            System.arraycopy(values, from * width, values, to * width, (rows - from) * width);
        }
    }
}
