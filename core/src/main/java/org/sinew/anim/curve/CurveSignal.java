package org.sinew.anim.curve;

import java.util.Objects;
import org.sinew.graph.Plug;
import org.sinew.graph.Signal;
import org.sinew.math.Pieces;

/** Plays one curve. Going on to the next segment reads only this object and the next few numbers of one array. */
final class CurveSignal implements Signal {
    private final Plug keys;
    private final boolean stepped;
    private Spline spline = Keys.NONE.spline();
    private double[] segments = spline.plainSegments();
    /** Where the segment that was last used starts in {@link #segments}. */
    private int at;

    /** {@code stepped} shows each key's value until the next. */
    CurveSignal(Plug keys, boolean stepped) {
        this.keys = keys;
        this.stepped = stepped;
    }

    @Override
    public void refresh() {
        spline = Objects.requireNonNullElse(keys.asData(Keys.class), Keys.NONE).spline();
        segments = spline.plainSegments();
    }

    @Override
    public void copyPiece(double time, double[] dest, int start) {
        if (!stepped
                && (moveTo(at + Spline.STRIDE, time)
                        || moveTo(at, time)
                        || moveTo(Spline.STRIDE * spline.segmentAt(time), time))) {
            System.arraycopy(segments, at, dest, start, Pieces.CUBIC);
        } else if (!spline.copyConstantEnd(time, dest, start)) {
            Pieces.putInstant(valueAt(time), time, dest, start);
        }
    }

    double valueAt(double time) {
        return stepped ? spline.steppedAt(time) : spline.valueAt(time);
    }

    private boolean moveTo(int segment, double time) {
        boolean holds =
                segment + Spline.STRIDE < segments.length && Pieces.holds(segments, segment, Pieces.CUBIC, time);
        at = holds ? segment : at;
        return holds;
    }
}
