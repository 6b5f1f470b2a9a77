package org.sinew.anim.curve;

/** Works out the direction of a tangent from its type and the neighbouring keys. */
final class Tangents {
    /** A clamped key is flat when a neighbour's value is this close. */
    private static final double CLAMP_TOLERANCE = 0.05;

    private Tangents() {}

    /** The tangent with its vector. Unless that is fixed and weighted, it spans the segment on its side. */
    static Tangent resolve(Keys keys, int index, Tangent tangent, boolean incoming) {
        TangentType type = tangent.type();
        if (type == TangentType.FIXED && keys.isWeighted()) {
            return tangent;
        } else if (keys.size() == 1) {
            return new Tangent(type, 1, tangent.slope());
        }
        int segment = Math.min(Math.max(incoming ? index - 1 : index, 0), keys.size() - 2);
        double span = keys.time(segment + 1) - keys.time(segment);
        boolean outer = index == (incoming ? 0 : keys.size() - 1);
        double slope =
                switch (type) {
                    case FIXED -> tangent.slope();
                    case FLAT, STEP, STEPNEXT -> 0;
                    case LINEAR -> outer ? 0 : chord(keys, segment, segment + 1);
                    case SPLINE, SLOW, FAST -> spline(keys, index);
                    case CLAMPED -> isNearNeighbour(keys, index) ? 0 : spline(keys, index);
                    case PLATEAU, AUTO, AUTOMIX, AUTOEASE, AUTOCUSTOM -> withoutOvershoot(keys, index, type);
                };
        return new Tangent(type, span, slope * span);
    }

    private static double chord(Keys keys, int from, int to) {
        return (keys.value(to) - keys.value(from)) / (keys.time(to) - keys.time(from));
    }

    private static double spline(Keys keys, int index) {
        return chord(keys, Math.max(index - 1, 0), Math.min(index + 1, keys.size() - 1));
    }

    private static boolean isNearNeighbour(Keys keys, int index) {
        double value = keys.value(index);
        return (index > 0 && Math.abs(keys.value(index - 1) - value) <= CLAMP_TOLERANCE)
                || (index < keys.size() - 1 && Math.abs(keys.value(index + 1) - value) <= CLAMP_TOLERANCE);
    }

    private static double withoutOvershoot(Keys keys, int index, TangentType type) {
        if (index == 0 || index == keys.size() - 1) {
            return 0;
        }
        double arriving = chord(keys, index - 1, index);
        double leaving = chord(keys, index, index + 1);
        if (arriving * leaving <= 0) {
            return 0;
        }
        double place = (keys.time(index) - keys.time(index - 1)) / (keys.time(index + 1) - keys.time(index - 1));
        double slope =
                switch (type) {
                    case AUTOMIX -> arriving + (leaving - arriving) * place;
                    case AUTOEASE, AUTOCUSTOM -> arriving + (leaving - arriving) * eased(place);
                    default -> spline(keys, index);
                };
        double limit = 3 * Math.min(Math.abs(arriving), Math.abs(leaving));
        if (Math.abs(slope) <= limit) {
            return slope;
        }
        return type == TangentType.PLATEAU ? 0 : Math.copySign(limit, slope);
    }

    /** A cubic through 0, 1/2 and 1 that is level at both ends, so that the nearer neighbour has most of the say. */
    private static double eased(double place) {
        return place * place * (3 - 2 * place);
    }
}
