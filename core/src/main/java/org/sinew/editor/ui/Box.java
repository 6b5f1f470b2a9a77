package org.sinew.editor.ui;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import org.jspecify.annotations.Nullable;

/** A flat background, perhaps with round corners and a border. */
public final class Box extends BaseDrawable {
    private final WidgetPainter painter;
    private final Color fill;
    private final float radius;
    private @Nullable Color border;

    Box(WidgetPainter painter, Color fill, float radius) {
        this.painter = painter;
        this.fill = fill;
        this.radius = radius;
    }

    public Box bordered(Color color) {
        border = color;
        return this;
    }

    public Box padded(float vertical, float horizontal) {
        setPadding(vertical, horizontal, vertical, horizontal);
        return this;
    }

    public Box sized(float width, float height) {
        setMinSize(width, height);
        return this;
    }

    @Override
    public void draw(Batch batch, float x, float y, float width, float height) {
        if (border != null) {
            painter.roundRect(x, y, width, height, radius, border);
            painter.roundRect(x + 1, y + 1, width - 2, height - 2, radius - 1, fill);
        } else if (fill.a > 0) {
            painter.roundRect(x, y, width, height, radius, fill);
        }
    }
}
