package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.ScrollPane;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisScrollPane;
import com.kotcrab.vis.ui.widget.VisTable;
import java.util.function.BooleanSupplier;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;

/** A row of a dialog's list: a name, a dim note at the right, and a wash where it is the current one. */
final class ChoiceRow extends VisTable {
    private final WidgetPainter painter;
    private final BooleanSupplier isCurrent;
    private final ClickListener pointer;

    ChoiceRow(Theme theme, BooleanSupplier isCurrent, Runnable clicked) {
        painter = theme.painter();
        this.isCurrent = isCurrent;
        setTouchable(Touchable.enabled);
        pad(0, Theme.GAP, 0, Theme.GAP);
        defaults().height(Theme.ROW);
        pointer = Clicks.onClick(this, clicked);
    }

    /** Adds text that takes the room that is left, and is cut short if need be. */
    VisLabel addFitted(String text, int align) {
        VisLabel label = new VisLabel(text, align);
        label.setEllipsis(true);
        add(label).growX().minWidth(0).prefWidth(0).padLeft(hasChildren() ? Theme.GAP : 0);
        return label;
    }

    /** A sunken list that scrolls up and down. */
    static VisScrollPane list(Theme theme, VisTable rows) {
        rows.top();
        VisScrollPane pane = new VisScrollPane(rows);
        ScrollPane.ScrollPaneStyle style = new ScrollPane.ScrollPaneStyle(pane.getStyle());
        style.background = theme.box(Palette.FIELD, Theme.RADIUS);
        pane.setStyle(style);
        pane.setScrollingDisabled(true, false);
        pane.setFadeScrollBars(false);
        pane.setOverscroll(false, false);
        pane.setFlickScroll(false);
        pane.addListener(event -> {
            if (event instanceof InputEvent input && input.getType() == InputEvent.Type.enter) {
                event.getStage().setScrollFocus(pane);
            }
            return false;
        });
        return pane;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        if (isCurrent.getAsBoolean() || pointer.isOver()) {
            painter.rect(
                    getX(),
                    getY(),
                    getWidth(),
                    getHeight(),
                    isCurrent.getAsBoolean() ? Palette.SELECTION : Palette.HOVER);
        }
        super.draw(batch, parentAlpha);
    }
}
