package org.sinew.editor.animation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Invocation;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.graph.Node;

/** Keys an in-between that leans to the previous pose at its left end, and to the next at its right. */
final class InBetweenSlider extends PaintedWidget {
    private static final float INSET = 8;

    private double bias = 0.5;

    InBetweenSlider(Editor editor) {
        super(editor, "In-between Slider");
        editor.theme()
                .tooltip(this, () -> "In-between: click or drag to key a pose nearer the previous or the next key.");
    }

    @Override
    void paint() {
        float middle = getHeight() / 2;
        boolean usable = !editor.scene().selection().nodes().isEmpty();
        painter.roundRect(INSET, middle - 2, getWidth() - 2 * INSET, 4, 2, Palette.FIELD);
        painter.diamond(INSET, middle, 4, usable ? Palette.ANIMATED : Palette.TEXT_FAINT);
        painter.diamond(getWidth() - INSET, middle, 4, usable ? Palette.ANIMATED : Palette.TEXT_FAINT);
        painter.disc(
                (float) (INSET + bias * (getWidth() - 2 * INSET)),
                middle,
                5,
                usable ? Palette.TEXT : Palette.TEXT_FAINT);
    }

    @Override
    @Nullable
    WidgetDrag press(float pressX, float pressY, int button) {
        List<Node> objects = editor.scene().selection().nodes();
        double frame = editor.scene().timeline().frame();
        WidgetDrag drag = WidgetDrag.editing(editor.session(), "In-between", (x, y) -> {
                    bias = Math.max(0, Math.min(100, Math.rint(100 * (x - INSET) / (getWidth() - 2 * INSET)))) / 100;
                    return List.of(Invocation.of("inBetween", "-bias", bias, "-time", frame, objects));
                })
                .then(keep -> bias = 0.5);
        if (editor.attempt(() -> drag.moveTo(pressX, pressY))) {
            return drag;
        }
        drag.end(false);
        return null;
    }
}
