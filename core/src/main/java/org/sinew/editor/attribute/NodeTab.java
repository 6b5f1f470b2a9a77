package org.sinew.editor.attribute;

import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.sinew.command.Text;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.outliner.NodeIcon;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Node;
import org.sinew.scene.SourceName;

/** A chip that shows a node's attributes when it is clicked. */
final class NodeTab extends Widget {
    private static final float MAX_WIDTH = 150;

    private final Theme theme;
    private final Node node;
    private final BooleanSupplier current;
    private final ClickListener pointer;

    NodeTab(Editor editor, Node node, BooleanSupplier current, Runnable choose) {
        theme = editor.theme();
        this.node = node;
        this.current = current;
        pointer = Clicks.onClick(this, choose);
        setName(node.name() + " tab");
        theme.tooltip(this, () -> SourceName.of(node) + "\n" + RowListing.titleOf(node.type()));
        Clicks.onRightPress(
                this,
                () -> editor.popUp(List.of(
                        Action.of("Select", () -> editor.session().perform("select", "-r", node)),
                        Action.of(
                                "Rename…", () -> editor.dialogs().prompt("Rename", node.name(), name -> editor.session()
                                        .perform("rename", node, new Text(name)))))));
    }

    @Override
    public float getPrefWidth() {
        return Math.min(MAX_WIDTH, theme.painter().widthOf(theme.small(), SourceName.of(node)) + 34);
    }

    @Override
    public float getPrefHeight() {
        return Theme.ROW;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = theme.painter();
        boolean on = current.getAsBoolean();
        NodeIcon icon = NodeIcon.of(node);
        float middle = getY() + getHeight() / 2;
        painter.roundRect(
                getX(),
                getY(),
                getWidth(),
                getHeight(),
                Theme.RADIUS,
                on ? Palette.SELECTION : pointer.isOver() ? Palette.BUTTON : Palette.POPUP);
        painter.icon(icon.icon(), getX() + 12, middle, 14, icon.color());
        painter.text(
                theme.small(),
                SourceName.of(node),
                getX() + 23,
                middle,
                getWidth() - 25,
                Align.left,
                on ? Palette.TEXT : Palette.TEXT_DIM);
    }
}
