package org.sinew.editor.channel;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sinew.editor.outliner.NodeIcon;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Node;

/** A line of text that is cut short where it does not fit, and can be lit. */
public final class Caption extends Widget {
    private final Theme theme;
    private final BitmapFont font;
    private final Supplier<String> text;
    private final int align;
    private final BooleanSupplier lit;
    private final ClickListener pointer = new ClickListener();
    private @Nullable NodeIcon icon;

    public Caption(Theme theme, BitmapFont font, Supplier<String> text, int align, BooleanSupplier lit) {
        this.theme = theme;
        this.font = font;
        this.text = text;
        this.align = align;
        this.lit = lit;
        addListener(pointer);
    }

    public Caption withIconOf(Node node) {
        icon = NodeIcon.of(node);
        return this;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = theme.painter();
        float middle = getY() + getHeight() / 2;
        if (lit.getAsBoolean() || pointer.isOver()) {
            painter.roundRect(
                    getX(),
                    getY(),
                    getWidth(),
                    getHeight(),
                    Theme.RADIUS,
                    lit.getAsBoolean() ? Palette.SELECTION : Palette.HOVER);
        }
        if (icon != null) {
            painter.icon(icon.icon(), getX() + 12, middle, 16, icon.color());
        }
        float left = icon == null ? 2 : 26;
        painter.text(font, text.get(), getX() + left, middle, getWidth() - left - Theme.GAP, align, Palette.TEXT);
    }
}
