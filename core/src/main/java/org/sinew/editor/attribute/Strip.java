package org.sinew.editor.attribute;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;

/** One line of text with an optional fill, icon and note at its right: a label, a heading, or a value that is only shown. */
final class Strip extends Widget {
    private final Theme theme;
    private final Supplier<String> text;
    private BitmapFont font;
    private Color color = Palette.TEXT;
    private Supplier<Color> fill = () -> Color.CLEAR;
    private @Nullable Ikon icon;
    private @Nullable ClickListener pointer;
    private String note = "";
    private float indent;

    Strip(Theme theme, Supplier<String> text) {
        this.theme = theme;
        this.text = text;
        font = theme.font();
    }

    Strip styled(BitmapFont textFont, Color textColor) {
        font = textFont;
        color = textColor;
        return this;
    }

    Strip filled(Color background) {
        return filled(() -> background);
    }

    Strip filled(Supplier<Color> background) {
        fill = background;
        return this;
    }

    Strip icon(Ikon shown) {
        icon = shown;
        return this;
    }

    Strip note(String shown) {
        note = shown;
        return this;
    }

    Strip indented(float by) {
        indent = by;
        return this;
    }

    Strip onClick(String name, Runnable action) {
        setName(name);
        pointer = Clicks.onClick(this, action);
        return this;
    }

    @Override
    public float getPrefHeight() {
        return Theme.ROW;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = theme.painter();
        float middle = getY() + getHeight() / 2;
        painter.roundRect(getX(), getY(), getWidth(), getHeight(), Theme.RADIUS, fill.get());
        if (pointer != null && pointer.isOver()) {
            painter.roundRect(getX(), getY(), getWidth(), getHeight(), Theme.RADIUS, Palette.HOVER);
        }
        if (icon != null) {
            painter.icon(icon, getX() + indent + 11, middle, 14, Palette.TEXT_DIM);
        }
        float left = getX() + indent + (icon != null ? 22 : 6);
        float right = getRight() - (note.isEmpty() ? 2 : painter.widthOf(theme.small(), note) + 10);
        painter.text(font, text.get(), left, middle, right - left, Align.left, color);
        painter.text(theme.small(), note, right + 4, middle, Palette.TEXT_FAINT);
    }
}
