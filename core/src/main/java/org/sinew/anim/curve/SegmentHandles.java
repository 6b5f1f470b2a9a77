package org.sinew.anim.curve;

/** The tangents at the two ends of a weighted segment, at lengths with which time does not run backwards. */
record SegmentHandles(Tangent out, Tangent in) {
    /** In spans of the segment. A handle reaches a third as far as its tangent. */
    private static final double LONGEST = 4;

    /**
     * Time keeps rising while neither handle is longer than the segment, and else while the two lengths lie within an
     * ellipse. As in Maya, the first handle keeps its length if it can, and the second is made to suit it.
     */
    static SegmentHandles fitted(Tangent out, Tangent in, double span) {
        double first = Math.max(0, out.x()) / span;
        double second = Math.max(0, in.x()) / span;
        if (first <= 3 && second <= 3) {
            return new SegmentHandles(out, in);
        }
        first = Math.min(first, LONGEST);
        double middle = 3 - first / 2;
        double leeway = Math.sqrt(3 * first * (LONGEST - first)) / 2;
        second = Math.max(middle - leeway, Math.min(second, middle + leeway));
        return new SegmentHandles(spanning(out, first * span), spanning(in, second * span));
    }

    /** Keeps the slope, or the height of an upright tangent. */
    private static Tangent spanning(Tangent tangent, double x) {
        return new Tangent(tangent.type(), x, tangent.x() > 0 ? tangent.y() * (x / tangent.x()) : tangent.y());
    }
}
