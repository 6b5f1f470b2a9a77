package org.sinew.editor.animation;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.BitSet;
import java.util.function.DoubleUnaryOperator;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
import org.sinew.anim.curve.Tangent;
import org.sinew.command.Invocation;
import org.sinew.scene.Units;

/** One curve as it lies on the screen: its outline, its keys and its tangent handles. It needs no window. */
final class CurvePlot {
    /** Takes the corners of an outline, from left to right. */
    @FunctionalInterface
    interface Pen {
        void to(float x, float y);
    }

    private static final float COLUMN = 2;

    /** The length of a handle whose own does not count. */
    private static final float HANDLE = 36;

    private final Curve curve;
    private final Keys keys;
    private final Axis frames;
    private final Axis values;

    /** Shown units in an internal one. */
    private final double timeScale;

    private final double valueScale;

    CurvePlot(Curve curve, Units units, Axis frames, Axis values) {
        this.curve = curve;
        this.frames = frames;
        this.values = values;
        keys = curve.keys();
        timeScale = units.toShown(curve.inputKind(), 1);
        valueScale = units.toShown(curve.valueKind(), 1);
    }

    Curve curve() {
        return curve;
    }

    Keys keys() {
        return keys;
    }

    float x(int key) {
        return frames.toScreen(keys.time(key) * timeScale);
    }

    float y(int key) {
        return values.toScreen(keys.value(key) * valueScale);
    }

    /** The keys from one place on the screen to another, at any height. */
    BitSet between(double left, double right) {
        return KeyEdits.between(keys, timeAt(left), timeAt(right));
    }

    BitSet within(Rectangle box) {
        BitSet inside = new BitSet();
        between(box.x, box.x + box.width).stream()
                .filter(key -> y(key) >= box.y && y(key) <= box.y + box.height)
                .forEach(inside::set);
        return inside;
    }

    /** How far a point is from the curve, looking no further sideways than {@code reach}. */
    double distanceTo(float x, float y, float reach) {
        DoubleUnaryOperator sampler = curve.sampler();
        double nearest = Double.POSITIVE_INFINITY;
        for (float at = x - reach; at <= x + reach; at += 0.5f) {
            nearest = Math.min(nearest, Math.hypot(at - x, heightOf(sampler, timeAt(at)) - y));
        }
        return nearest;
    }

    /** Traces the visible part. However many keys there are, it has a few corners a column, and misses no peak. */
    void trace(Pen pen) {
        DoubleUnaryOperator sampler = curve.sampler();
        int key = keys.ceiling(timeAt(0));
        for (float x = 0; x < frames.length() + COLUMN; x += COLUMN) {
            int end = Math.max(key, keys.ceiling(timeAt(x + COLUMN)));
            if (end - key > 1) {
                tracePeaks(key, end, pen);
            } else {
                pen.to(x, heightOf(sampler, timeAt(x)));
                if (end > key) {
                    // A step is upright only with a corner on each side of its key.
                    pen.to(x(key), heightOf(sampler, keys.time(key) - 3 * Keys.SAME_TIME));
                    pen.to(x(key), heightOf(sampler, keys.time(key) + 3 * Keys.SAME_TIME));
                }
            }
            key = end;
        }
    }

    /** Whether a key's tangent on one side shapes the curve. */
    boolean hasHandle(int key, boolean incoming) {
        RotationMode mode = curve.rotationMode();
        boolean stepped = incoming
                ? key > 0 && keys.key(key - 1).out().type().isStepped()
                : keys.key(key).out().type().isStepped();
        return !stepped && mode != RotationMode.SLERP && mode != RotationMode.SQUAD;
    }

    /** Where the end of a tangent's handle is. */
    Vector2 handle(int key, boolean incoming) {
        Tangent tangent = incoming ? keys.inTangent(key) : keys.outTangent(key);
        double x = tangent.x() * timeScale / frames.perUnit() / 3;
        double y = tangent.y() * valueScale / values.perUnit() / 3;
        double scale = (incoming ? -1 : 1) * (keys.isWeighted() ? 1 : HANDLE / Math.hypot(x, y));
        return new Vector2(x(key) + (float) (x * scale), y(key) + (float) (y * scale));
    }

    /** The command that points a handle at a place. A handle stays on its own side of the key. */
    Invocation aimHandle(int key, boolean incoming, float x, float y) {
        int side = incoming ? -1 : 1;
        double alongTime = 3 * Math.max(1, side * (x - x(key))) * frames.perUnit() / timeScale;
        double alongValue = 3 * side * (y - y(key)) * values.perUnit() / valueScale;
        return Invocation.of(
                "keyTangent",
                "-edit",
                "-index",
                key,
                incoming ? "-ix" : "-ox",
                alongTime,
                incoming ? "-iy" : "-oy",
                alongValue,
                curve.node());
    }

    private void tracePeaks(int first, int end, Pen pen) {
        int lowest = first;
        int highest = first;
        for (int key = first + 1; key < end; key++) {
            lowest = keys.value(key) < keys.value(lowest) ? key : lowest;
            highest = keys.value(key) > keys.value(highest) ? key : highest;
        }
        pen.to(x(Math.min(lowest, highest)), y(Math.min(lowest, highest)));
        pen.to(x(Math.max(lowest, highest)), y(Math.max(lowest, highest)));
    }

    private float heightOf(DoubleUnaryOperator sampler, double time) {
        return values.toScreen(sampler.applyAsDouble(time) * valueScale);
    }

    private double timeAt(double x) {
        return frames.toValue(x) / timeScale;
    }
}
