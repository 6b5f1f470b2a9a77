package org.sinew.editor.tools;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.function.BooleanSupplier;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;

/** A word that is lit while its choice holds. */
final class Chip extends Widget {
    private final Theme theme;
    private final String label;
    private final BooleanSupplier chosen;
    private final ClickListener pointer;

    Chip(Theme theme, String label, String tooltip, BooleanSupplier chosen, Runnable choose) {
        this.theme = theme;
        this.label = label;
        this.chosen = chosen;
        setName(label);
        pointer = Clicks.onClick(this, choose);
        theme.tooltip(this, () -> tooltip);
    }

    @Override
    public float getPrefWidth() {
        return theme.painter().widthOf(theme.font(), label) + 3 * Theme.GAP;
    }

    @Override
    public float getPrefHeight() {
        return Theme.ROW;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = theme.painter();
        boolean on = chosen.getAsBoolean();
        if (on || pointer.isOver()) {
            painter.roundRect(
                    getX(), getY(), getWidth(), getHeight(), Theme.RADIUS, on ? Palette.ACCENT_FILL : Palette.BUTTON);
        }
        painter.text(
                theme.font(),
                label,
                getX(),
                getY() + getHeight() / 2,
                getWidth(),
                Align.center,
                on ? Color.WHITE : Palette.TEXT);
    }
}
