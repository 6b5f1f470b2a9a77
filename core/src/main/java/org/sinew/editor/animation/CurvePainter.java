package org.sinew.editor.animation;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import java.util.BitSet;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.WidgetPainter;

/** Draws one {@link CurvePlot}. Straight runs become single lines, and what lies beyond the keys is dimmed. */
final class CurvePainter implements CurvePlot.Pen {
    private static final float WIDTH = 1.5f;

    /** A corner that is nearer than this to the line being drawn is left out. */
    private static final float FLAT_ENOUGH = 0.02f;

    /** Keys that are closer together than this on average are not marked, unless they are selected. */
    private static final float LEAST_SPACING = 4;

    private final WidgetPainter painter;
    private final CurvePlot plot;
    private final Color colour;
    private final Color dimmed;
    private final Vector2 start = new Vector2(Float.NaN, 0);
    private final Vector2 end = new Vector2();
    private final Vector2 direction = new Vector2();

    CurvePainter(WidgetPainter painter, CurvePlot plot, Color colour) {
        this.painter = painter;
        this.plot = plot;
        this.colour = colour;
        dimmed = new Color(colour).mul(1, 1, 1, 0.35f);
    }

    void paintCurve() {
        if (!plot.keys().isEmpty()) {
            plot.trace(this);
            flush();
        }
    }

    void paintKeys(BitSet visible, BitSet selected, float width) {
        boolean crowded = visible.cardinality() * LEAST_SPACING > width;
        float lastX = Float.NEGATIVE_INFINITY;
        for (int key = visible.nextSetBit(0); key >= 0; key = visible.nextSetBit(key + 1)) {
            boolean chosen = selected.get(key);
            float x = plot.x(key);
            if (!crowded) {
                painter.disc(x, plot.y(key), chosen ? 4 : 3, chosen ? KeyCanvas.SELECTED : colour);
            } else if (chosen && x - lastX >= 1) {
                painter.disc(x, plot.y(key), 2, KeyCanvas.SELECTED);
                lastX = x;
            }
        }
    }

    /** A weighted handle ends in a square, and a broken one has the colour of a warning. */
    void paintHandle(int key, boolean incoming) {
        Vector2 tip = plot.handle(key, incoming);
        Color shade = plot.keys().key(key).broken() ? Palette.HELD : Palette.TEXT_DIM;
        painter.line(plot.x(key), plot.y(key), tip.x, tip.y, 1, shade);
        if (plot.keys().isWeighted()) {
            painter.rect(tip.x - 3, tip.y - 3, 6, 6, Palette.TEXT);
        } else {
            painter.diamond(tip.x, tip.y, 3.5f, Palette.TEXT);
        }
    }

    @Override
    public void to(float x, float y) {
        if (Float.isNaN(start.x)) {
            start.set(x, y);
        } else if (direction.isZero()) {
            direction.set(x, y).sub(start).nor();
        } else if (Math.abs(direction.crs(x - start.x, y - start.y)) > FLAT_ENOUGH
                || direction.dot(x - end.x, y - end.y) < 0
                || isKeyed(start.x, end.x) != isKeyed(end.x, x)) {
            flush();
            direction.set(x, y).sub(start).nor();
        }
        end.set(x, y);
    }

    private void flush() {
        painter.line(start.x, start.y, end.x, end.y, WIDTH, isKeyed(start.x, end.x) ? colour : dimmed);
        start.set(end);
    }

    private boolean isKeyed(float fromX, float toX) {
        return fromX >= plot.x(0) - 0.01f && toX <= plot.x(plot.keys().size() - 1) + 0.01f;
    }
}
