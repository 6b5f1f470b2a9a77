package org.sinew.editor.animation;

import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;

/** Shows a setting in words, and its choices when pressed. */
final class MenuButton extends PaintedWidget {
    private final Supplier<String> text;
    private final Supplier<List<Action>> choices;

    private Supplier<Optional<Ikon>> icon = Optional::empty;

    MenuButton(Editor editor, String name, Supplier<String> text, Supplier<List<Action>> choices) {
        super(editor, name);
        this.text = text;
        this.choices = choices;
    }

    MenuButton withIcon(Supplier<Optional<Ikon>> shown) {
        icon = shown;
        return this;
    }

    @Override
    void paint() {
        painter.roundRect(
                0, 0, getWidth(), getHeight(), Theme.RADIUS, pointer.x >= 0 ? Palette.BUTTON_OVER : Palette.BUTTON);
        Optional<Ikon> shown = icon.get();
        shown.ifPresent(ikon -> painter.icon(ikon, 12, getHeight() / 2, 13, Palette.LAYERED));
        float left = shown.isPresent() ? 22 : 8;
        painter.text(
                editor.theme().small(),
                text.get(),
                left,
                getHeight() / 2,
                getWidth() - left - 16,
                Align.left,
                Palette.TEXT);
        painter.icon(MaterialDesignC.CHEVRON_DOWN, getWidth() - 10, getHeight() / 2, 14, Palette.TEXT_DIM);
    }

    @Override
    @Nullable
    WidgetDrag press(float x, float y, int button) {
        popUp(choices.get());
        return null;
    }
}
