package org.sinew.editor.app;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignI;
import org.sinew.base.Messages;
import org.sinew.editor.Dialogs;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.WidgetPainter;

/** Shows the last message, or the tool's hint once the user has moved on. A click shows a message in full. */
final class StatusLine extends Widget {
    private record Message(Messages.Level level, String text, long nanos) {}

    private static final long READING_NANOS = 2_000_000_000L;

    private final Editor editor;
    private volatile @Nullable Message message;
    private String hint = "";

    StatusLine(Editor editor) {
        this.editor = editor;
        setName("Status");
        editor.session().messages().listen(this::heard);
        editor.session().listenToEcho(mel -> dropIfRead());
        Clicks.onClick(this, () -> {
            Message shown = message;
            if (shown != null) {
                editor.dialogs().ask("Last Message", shown.text, Dialogs.Choice.CLOSE);
            }
        });
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        if (!hint.equals(editor.hint())) {
            hint = editor.hint();
            dropIfRead();
        }
        Message shown = message;
        Color color = shown == null ? Palette.TEXT_DIM : colorOf(shown.level);
        String text = shown == null ? hint : shown.text;
        if (!text.isEmpty()) {
            Ikon icon = shown != null && isProblem(shown.level)
                    ? MaterialDesignA.ALERT
                    : MaterialDesignI.INFORMATION_OUTLINE;
            float middle = getY() + getHeight() / 2;
            WidgetPainter painter = editor.theme().painter();
            painter.icon(icon, getX() + 16, middle, 15, color);
            painter.text(editor.theme().font(), text, getX() + 30, middle, getWidth() - 36, Align.left, color);
        }
    }

    private void heard(Messages.Level level, String text) {
        Message shown = message;
        boolean repeated = shown != null && shown.text.equals(text.strip());
        if (!text.isBlank()) {
            message = new Message(level, text.strip(), System.nanoTime());
            if (!repeated) {
                editor.redraw();
            }
        }
    }

    private void dropIfRead() {
        Message shown = message;
        if (shown != null && System.nanoTime() - shown.nanos > READING_NANOS) {
            message = null;
        }
    }

    private static boolean isProblem(Messages.Level level) {
        return level == Messages.Level.WARNING || level == Messages.Level.ERROR;
    }

    private static Color colorOf(Messages.Level level) {
        return switch (level) {
            case OUTPUT, INFO -> Palette.TEXT;
            case WARNING -> Palette.WARNING;
            case ERROR -> Palette.ERROR;
        };
    }
}
