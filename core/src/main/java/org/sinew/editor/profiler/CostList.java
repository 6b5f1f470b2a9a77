package org.sinew.editor.profiler;

import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Locale;
import org.sinew.editor.Editor;
import org.sinew.editor.list.EditorList;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Node;
import org.sinew.listui.Control;
import org.sinew.listui.ListUiGroup;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.scene.Profiler;

/** Costs as rows with bars, dearest first. A click selects a row's node. */
final class CostList extends EditorList {
    private static final float NAME_WIDTH = 260;
    private static final float FIGURE_WIDTH = 130;

    private List<Profiler.Cost> costs = List.of();

    CostList(Editor editor) {
        super(editor, Orientation.VERTICAL);
        setSelectCallback(control -> {
            List<Node> named = editor.scene().matching(control.text());
            if (!named.isEmpty()) {
                editor.session().perform("select", named);
            }
        });
    }

    void show(List<Profiler.Cost> measured) {
        costs = measured;
        markStale();
    }

    @Override
    protected void refresh() {
        setList(List.of(new ListUiGroup(
                "",
                costs.stream().map(cost -> new ListUiItem(cost.name(), cost)).toList())));
    }

    @Override
    protected String emptyNote() {
        return "Press the gauge to measure which nodes cost most while the scene plays.";
    }

    @Override
    protected void draw(Control control, float x, float y) {
        Profiler.Cost cost = (Profiler.Cost) control.item().data();
        Theme theme = editor.theme();
        WidgetPainter painter = theme.painter();
        float middle = y + control.layout().height() / 2;
        view().drawBackground(control, x, y);
        String name = cost.nodes() > 1 ? cost.name() + "  × " + cost.nodes() : cost.name();
        painter.text(theme.font(), name, x + Theme.GAP, middle, NAME_WIDTH - 2 * Theme.GAP, Align.left, Palette.TEXT);
        String figure = String.format(Locale.ROOT, "%.1f µs   %.1f %%", cost.milliseconds() * 1000, cost.share() * 100);
        painter.text(
                theme.small(),
                figure,
                x + NAME_WIDTH,
                middle,
                FIGURE_WIDTH - 2 * Theme.GAP,
                Align.right,
                Palette.TEXT_DIM);
        float room = control.layout().width() - NAME_WIDTH - FIGURE_WIDTH - Theme.GAP;
        painter.rect(
                x + NAME_WIDTH + FIGURE_WIDTH,
                middle - 4,
                Math.max(1, room * (float) (cost.share() / costs.get(0).share())),
                8,
                Palette.ACCENT_FILL);
    }
}
