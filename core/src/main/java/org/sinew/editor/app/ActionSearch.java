package org.sinew.editor.app;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Align;
import com.kotcrab.vis.ui.FocusManager;
import com.kotcrab.vis.ui.widget.VisTable;
import com.kotcrab.vis.ui.widget.VisTextField;
import com.kotcrab.vis.ui.widget.VisWindow;
import java.util.List;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;

/** Finds any action by a few typed letters, and runs it. */
final class ActionSearch extends Widget {
    private static final int ROWS = 12;
    private static final float ROW = 26;

    private final Editor editor;
    private final VisWindow dialog;
    private List<Action> found;
    private int chosen;
    private int first;

    private ActionSearch(Editor editor) {
        this.editor = editor;
        found = editor.actions().search("");
        VisTextField query = new VisTextField();
        query.setMessageText("Type what you want to do");
        Clicks.onChange(query, () -> editor.later(() -> search(query.getText())));
        VisTable content = new VisTable();
        content.add(query).growX().height(28).padBottom(Theme.GAP).row();
        content.add(this).size(520, (ROWS + 1) * ROW);
        content.addCaptureListener(new Steering(query));
        dialog = editor.dialogs().show("Search Actions", content);
        query.focusField();
    }

    static void open(Editor editor) {
        new ActionSearch(editor).choose(0);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        Theme theme = editor.theme();
        for (int i = first; i < Math.min(found.size(), first + ROWS); i++) {
            drawRow(found.get(i), getTop() - (i - first + 0.5f) * ROW, i == chosen);
        }
        String footer = found.isEmpty()
                ? "No action has these words."
                : found.get(chosen).description();
        theme.painter()
                .text(theme.font(), footer, getX() + 8, getY() + 8, getWidth() - 16, Align.left, Palette.TEXT_DIM);
    }

    private void drawRow(Action action, float y, boolean lit) {
        WidgetPainter painter = editor.theme().painter();
        BitmapFont font = editor.theme().font();
        if (lit) {
            painter.roundRect(getX(), y - ROW / 2, getWidth(), ROW, Theme.RADIUS, Palette.SELECTION);
        }
        action.shownIcon().ifPresent(icon -> painter.icon(icon, getX() + 16, y, 16, Palette.TEXT_DIM));
        painter.text(
                font,
                action.label(),
                getX() + 32,
                y,
                230,
                Align.left,
                action.isEnabled() ? Palette.TEXT : Palette.TEXT_FAINT);
        painter.text(font, action.place(), getX() + 270, y, 150, Align.left, Palette.TEXT_DIM);
        painter.text(font, action.shortcutText(), getX(), y, getWidth() - 8, Align.right, Palette.TEXT_DIM);
    }

    private void search(String text) {
        List<Action> matches = editor.actions().search(text);
        if (!matches.stream()
                .map(Action::label)
                .toList()
                .equals(found.stream().map(Action::label).toList())) {
            found = matches;
            choose(0);
        }
    }

    private void choose(int index) {
        chosen = Math.max(0, Math.min(found.size() - 1, index));
        first = Math.max(chosen - ROWS + 1, Math.min(first, chosen));
    }

    private void runChosen() {
        if (!found.isEmpty()) {
            FocusManager.resetFocus(editor.stage());
            dialog.remove();
            found.get(chosen).run();
        }
    }

    private final class Steering extends InputListener {
        private final VisTextField query;

        Steering(VisTextField query) {
            this.query = query;
        }

        @Override
        public boolean keyDown(InputEvent event, int key) {
            search(query.getText());
            switch (key) {
                case Input.Keys.UP -> choose(chosen - 1);
                case Input.Keys.DOWN -> choose(chosen + 1);
                case Input.Keys.ENTER, Input.Keys.NUMPAD_ENTER -> runChosen();
                default -> {}
            }
            return false;
        }

        @Override
        public boolean mouseMoved(InputEvent event, float x, float y) {
            int row = (int) Math.floor((getTop() - y) / ROW);
            boolean onRow = row >= 0 && row < ROWS && first + row < found.size();
            if (onRow) {
                choose(first + row);
            }
            return onRow;
        }

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            if (mouseMoved(event, x, y)) {
                runChosen();
            }
            return false;
        }

        @Override
        public boolean scrolled(InputEvent event, float x, float y, float amountX, float amountY) {
            choose(chosen + Math.round(amountY));
            return true;
        }
    }
}
