package org.sinew.editor.outliner;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Align;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Node;
import org.sinew.listui.Control;
import org.sinew.listui.Element;
import org.sinew.listui.Layout;
import org.sinew.scene.DagNode;

/** Where the parts of an outliner row are, and how they are drawn. */
final class RowLook {
    enum Part {
        FOLD,
        NAME,
        LOCK,
        EYE
    }

    private static final float STEP = 14;
    private static final float FOLD = 16;
    private static final float ICON = 20;
    private static final float TOGGLE = 20;
    private static final float NAME_ROOM = 165;

    private final Theme theme;
    private float indent = STEP;

    RowLook(Theme theme) {
        this.theme = theme;
    }

    /** Narrows the indent as far as it must for the deepest names to stay readable. */
    void fit(float width, int deepest) {
        indent = Math.max(0, Math.min(STEP, (width - NAME_ROOM) / Math.max(1, deepest)));
    }

    Part partAt(Layout row, float x) {
        if (x >= row.width() - 2 * TOGGLE) {
            return x >= row.width() - TOGGLE ? Part.EYE : Part.LOCK;
        }
        return x >= start(row) - 4 && x < start(row) + FOLD ? Part.FOLD : Part.NAME;
    }

    Layout namePlace(Layout row) {
        float x = start(row) + FOLD + ICON - Theme.GAP;
        return new Layout(x, row.y(), row.width() - x, row.height(), row.data());
    }

    void draw(Control control, float x, float y, Color textColor, boolean hovered) {
        WidgetPainter painter = theme.painter();
        OutlinerTree.Row row = (OutlinerTree.Row) control.item();
        Node node = row.node();
        float width = control.layout().width();
        float middle = y + control.layout().height() / 2;
        float left = x + start(control.layout());
        boolean hidden =
                node.isA(DagNode.TYPE) && !node.plug(DagNode.VISIBILITY).asBoolean();
        if (row.hasChildren()) {
            painter.icon(
                    row.isOpen() ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT,
                    left + FOLD / 2,
                    middle,
                    15,
                    Palette.TEXT_DIM);
        }
        NodeIcon icon = NodeIcon.of(node);
        painter.icon(icon.icon(), left + FOLD + 8, middle, 15, hidden ? Palette.TEXT_FAINT : icon.color());
        float toggles = hovered || node.isLocked() ? 2 * TOGGLE : hidden ? TOGGLE : 0;
        float textX = left + FOLD + ICON;
        float room = x + width - toggles - textX;
        painter.text(
                theme.font(),
                fitted(row.name(), room),
                textX,
                middle,
                room,
                Align.left,
                hidden || !row.isMatch() ? textColor.cpy().mul(1, 1, 1, 0.45f) : textColor);
        if (node.isLocked() || hovered) {
            Ikon lock = node.isLocked() ? MaterialDesignL.LOCK : MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE;
            painter.icon(lock, x + width - 1.5f * TOGGLE, middle, 14, Palette.TEXT_DIM);
        }
        if (hidden || (hovered && node.isA(DagNode.TYPE))) {
            Ikon eye = hidden ? MaterialDesignE.EYE_OFF_OUTLINE : MaterialDesignE.EYE_OUTLINE;
            painter.icon(eye, x + width - TOGGLE / 2, middle, 15, Palette.TEXT_DIM);
        }
    }

    /** Where a name is too long, its namespace goes first: that is the same in every row. */
    private String fitted(String name, float room) {
        int colon = name.lastIndexOf(':');
        return colon > 0 && theme.painter().widthOf(theme.font(), name) > room ? "…" + name.substring(colon) : name;
    }

    private float start(Layout row) {
        return Math.round(((Element) row.data()).depth() * indent);
    }
}
