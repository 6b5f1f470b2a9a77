package org.sinew.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;

/**
 * The objects that some work is about to use. Work that follows references waits for memory once for each object that
 * the cache lacks, while a loop over all of them waits for dozens at a time. So in a scene that outgrows the cache, such
 * a loop before the work shortens the frame. An object that is not named only costs that wait.
 */
public final class Footprint {
    private static final int DOUBLES_IN_A_CACHE_LINE = 8;

    /** Something that names its parts. */
    public interface Owner {
        void addPartsTo(Builder footprint);
    }

    private final Object[] objects;
    private final Matrix4dc[] matrices;
    private final double[][] arrays;

    /** Keeps the compiler from dropping the reads. */
    @SuppressWarnings("unused")
    private double checksum;

    Footprint(Runnable[] works) {
        Builder found = new Builder();
        Arrays.stream(works).filter(Owner.class::isInstance).forEach(found::add);
        objects = found.objects.toArray();
        matrices = found.matrices.toArray(Matrix4dc[]::new);
        arrays = found.arrays.toArray(double[][]::new);
    }

    /** Brings it all into the cache. Java has no instruction for that, so this reads a little of each. */
    void fetch() {
        int strings = 0;
        for (Object object : objects) {
            strings += object instanceof String ? 1 : 0;
        }
        double sum = strings;
        for (Matrix4dc matrix : matrices) {
            sum += matrix.properties() + matrix.m12() + matrix.m33();
        }
        for (double[] array : arrays) {
            for (int i = 0; i < array.length; i += DOUBLES_IN_A_CACHE_LINE) {
                sum += array[i];
            }
        }
        checksum = sum;
    }

    /** Collects a footprint. */
    public static final class Builder {
        private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        private final List<Object> objects = new ArrayList<>();
        private final List<Matrix4dc> matrices = new ArrayList<>();
        private final List<double[]> arrays = new ArrayList<>();

        private Builder() {}

        /** Adds objects, with the parts of those that are owners, and the items of those that are arrays. */
        public void add(@Nullable Object... parts) {
            for (Object part : parts) {
                if (part != null && seen.add(part)) {
                    addNew(part);
                }
            }
        }

        private void addNew(Object part) {
            if (part instanceof Matrix4dc matrix) {
                matrices.add(matrix);
            } else if (part instanceof double[] numbers) {
                arrays.add(numbers);
            } else {
                objects.add(part);
            }
            if (part instanceof Owner owner) {
                owner.addPartsTo(this);
            } else if (part instanceof Object[] items) {
                add(items);
            }
        }
    }
}
