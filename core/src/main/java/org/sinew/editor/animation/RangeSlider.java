package org.sinew.editor.animation;

import java.util.List;
import org.sinew.command.Invocation;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.scene.Timeline;

/** The playback range within the whole animation. Its ends resize it, and a double click shows everything. */
final class RangeSlider extends PaintedWidget {
    private static final float GRIP = 10;

    private final Axis frames = new Axis();

    RangeSlider(Editor editor) {
        super(editor, "Range Slider");
        editor.theme().tooltip(this, () -> "The range that is shown and played. Double-click for the whole animation.");
    }

    @Override
    void paint() {
        FrameSelection whole = inFrames(timeline().animationRange());
        FrameSelection shown = inFrames(timeline().playbackRange());
        frames.setLength(getWidth());
        frames.frame(whole.first(), whole.last(), GRIP + 2);
        float left = frames.toScreen(shown.first()) - GRIP;
        float right = frames.toScreen(shown.last()) + GRIP;
        boolean over = pointer.x >= left && pointer.x <= right;
        painter.roundRect(0, 3, getWidth(), getHeight() - 6, Theme.RADIUS, Palette.FIELD);
        painter.roundRect(left, 5, right - left, getHeight() - 10, 3, over ? Palette.BUTTON_OVER : Palette.BUTTON);
        for (float x : new float[] {left + 3, left + 6, right - 4, right - 7}) {
            painter.rect(x, 8, 1, getHeight() - 16, Palette.TEXT_DIM);
        }
    }

    @Override
    WidgetDrag press(float pressX, float pressY, int button) {
        FrameSelection whole = inFrames(timeline().animationRange());
        FrameSelection shown = inFrames(timeline().playbackRange());
        boolean movesFirst = pressX <= frames.toScreen(shown.last());
        boolean movesLast = pressX >= frames.toScreen(shown.first());
        return WidgetDrag.editing(editor.session(), "Playback Range", (x, y) -> {
            double least = movesFirst ? whole.first() - shown.first() : Math.min(0, shown.first() + 1 - shown.last());
            double most = movesLast ? whole.last() - shown.last() : Math.max(0, shown.last() - 1 - shown.first());
            double shift = Math.max(least, Math.min(most, Math.rint((x - pressX) * frames.perUnit())));
            return List.of(show(shown.first() + (movesFirst ? shift : 0), shown.last() + (movesLast ? shift : 0)));
        });
    }

    @Override
    boolean doubleClick(float x, float y) {
        FrameSelection whole = inFrames(timeline().animationRange());
        editor.session().perform("Playback Range", List.of(show(whole.first(), whole.last())));
        return true;
    }

    private static Invocation show(double first, double last) {
        return Invocation.of("playbackOptions", "-minTime", first, "-maxTime", last);
    }

    private FrameSelection inFrames(Timeline.Range range) {
        return new FrameSelection(timeline().toFrames(range.start()), timeline().toFrames(range.end()));
    }

    private Timeline timeline() {
        return editor.scene().timeline();
    }
}
