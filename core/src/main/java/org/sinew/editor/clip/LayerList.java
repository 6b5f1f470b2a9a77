package org.sinew.editor.clip;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Align;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.sinew.anim.blend.Layer;
import org.sinew.command.anim.WholeCharacter;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.channel.ChannelState;
import org.sinew.editor.list.EditorList;
import org.sinew.editor.ui.NumberField;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.listui.ClickRegion;
import org.sinew.listui.Control;
import org.sinew.listui.ListUiGroup;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.listui.Point;

/** The layers of the current character's clip, topmost first. The highlighted one takes keys. */
final class LayerList extends EditorList {
    private static final float SWITCH_WIDTH = 19;
    private static final float WEIGHT_WIDTH = 36;
    private static final float INDENT = 10;

    private final CurrentCharacter current;
    private final LayerActions actions;
    private Optional<Layer> keyed = Optional.empty();

    /** The layer whose place a dragged one would take. */
    private Optional<Layer> dropOn = Optional.empty();

    private boolean dropsAbove;
    private String title = "";

    LayerList(Editor editor, CurrentCharacter current, LayerActions actions) {
        super(editor, Orientation.VERTICAL);
        this.current = current;
        this.actions = actions;
        setDoubleClickCallback(control ->
                layerOf(control.item()).filter(layer -> !layer.isBase()).ifPresent(this::beginRename));
        current.listen(this::markStale);
    }

    /** The layer that takes keys. */
    Optional<Layer> keyed() {
        refreshIfStale();
        return keyed.filter(layer -> layer.node().isAlive());
    }

    @Override
    public ClickRegion clickRegion(Control control, Point place) {
        return switchAt(control, place.x()).isPresent() ? ClickRegion.SINGLE_CLICK_ONLY : ClickRegion.ANY;
    }

    @Override
    protected void refresh() {
        WholeCharacter character = current.whole();
        List<Layer> layers = new ArrayList<>(character.layers());
        Collections.reverse(layers);
        title = character.name()
                + character.clip().map(clip -> " › " + clip.name()).orElse("");
        setList(
                layers.isEmpty()
                        ? List.of()
                        : List.of(new ListUiGroup(
                                title,
                                layers.stream()
                                        .map(layer -> new ListUiItem(layer.isBase() ? "Base" : layer.name(), layer))
                                        .toList())));
        Optional<Layer> before = keyed;
        keyed = layers.stream().filter(Layer::takesKeys).findFirst();
        highlight(keyed.stream().toList());
        if (!keyed.equals(before)) {
            rollBy(getScrollDistance(this::isHighlighted));
        }
    }

    @Override
    protected String emptyNote() {
        return title + " has no layers. To change a whole motion, add one with +, pose, and press S.";
    }

    @Override
    protected void draw(Control control, float x, float y) {
        Layer layer = layerOf(control.item()).orElse(null);
        if (layer == null) {
            super.draw(control, x, y);
            return;
        }
        Theme theme = editor.theme();
        WidgetPainter painter = theme.painter();
        float height = control.layout().height();
        float middle = y + height / 2;
        float switches = x + switchesStart(control);
        float left = x + INDENT * depthOf(layer);
        boolean silent = !layer.isBase() && layer.influence() == 0;
        view().drawBackground(control, x, y);
        if (isHighlighted(control.item())) {
            painter.icon(MaterialDesignK.KEY_VARIANT, left + 12, middle, 14, Palette.KEY);
        }
        painter.text(
                theme.font(),
                control.text(),
                left + 26,
                middle,
                switches - WEIGHT_WIDTH - left - 26,
                Align.left,
                silent ? Palette.TEXT_FAINT : Palette.TEXT);
        if (!layer.isBase()) {
            Color mark = ChannelState.of(editor.scene(), layer.weight()).color();
            painter.text(
                    theme.small(),
                    NumberField.format(layer.weight().asDouble(), 2),
                    switches - WEIGHT_WIDTH,
                    middle,
                    WEIGHT_WIDTH - 5,
                    Align.right,
                    mark != null ? mark : Palette.TEXT_DIM);
        }
        Optional<LayerSwitch> hovered = view().isHovered(control) ? switchUnderPointer(control) : Optional.empty();
        for (LayerSwitch each : LayerSwitch.values()) {
            if (each.suits(layer)) {
                boolean on = each.isOn(layer);
                Color colour = on
                        ? Palette.WARNING
                        : hovered.equals(Optional.of(each))
                                ? Palette.TEXT
                                : isHighlighted(control.item()) ? Palette.TEXT_DIM : Palette.TEXT_FAINT;
                painter.icon(each.icon(on), switches + (each.ordinal() + 0.5f) * SWITCH_WIDTH, middle, 14, colour);
            }
        }
        if (dropOn.equals(Optional.of(layer))) {
            painter.rect(x, dropsAbove ? y + height - 2 : y, control.layout().width(), 2, Palette.ACCENT);
        }
    }

    /** What the switch under the pointer does, or nothing. */
    String hint() {
        return view().pointer()
                .flatMap(this::controlAt)
                .flatMap(this::switchUnderPointer)
                .map(each -> each.label() + ": " + each.meaning())
                .orElse("");
    }

    @Override
    protected void clicked(@Nullable Control control) {
        if (control != null && control.item().data() instanceof Layer layer) {
            switchUnderPointer(control)
                    .ifPresentOrElse(each -> actions.toggle(layer, each), () -> current.giveKeysTo(layer));
        }
    }

    @Override
    protected void dragged(Control control, Point from, Point to) {
        Layer layer = layerOf(control.item()).orElse(null);
        List<Layer> siblings = layer == null ? List.of() : LayerActions.siblingsOf(layer);
        dropOn = layouts().stream()
                .filter(place -> siblings.contains(getItem(place).data()))
                .min(Comparator.comparingDouble(
                        place -> Math.abs(positionInListInPixels(place).y() + place.height() / 2 - to.y())))
                .flatMap(place -> layerOf(getItem(place)))
                .filter(other -> !other.equals(layer));
        dropsAbove = dropOn.filter(other -> siblings.indexOf(other) > siblings.indexOf(layer))
                .isPresent();
    }

    @Override
    protected void endDrag(Control control, boolean keep) {
        Optional<Layer> target = dropOn.filter(unused -> keep);
        dropOn = Optional.empty();
        target.ifPresent(other -> actions.move(
                (Layer) control.item().data(), LayerActions.siblingsOf(other).indexOf(other)));
    }

    @Override
    protected List<Action> contextMenu(@Nullable ListUiItem item) {
        if (item == null || !(item.data() instanceof Layer layer)) {
            return List.of(actions.add());
        }
        Supplier<Optional<Layer>> subject = () -> Optional.of(layer);
        List<Action> entries = new ArrayList<>(List.of(
                Action.of("Take Keys", () -> current.giveKeysTo(layer)).checkedWhen(layer::takesKeys),
                actions.keyWeight(subject),
                renaming(subject).group(2),
                actions.shift(subject, 1).group(2),
                actions.shift(subject, -1).group(2),
                actions.mergeDown(subject).group(3),
                actions.delete(subject).group(3)));
        Arrays.stream(LayerSwitch.values())
                .forEach(each -> entries.add(actions.toggle(subject, each).group(1)));
        return entries;
    }

    Action renaming(Supplier<Optional<Layer>> subject) {
        return actions.aboveBase("Rename Layer", subject, this::beginRename).icon(MaterialDesignR.RENAME_OUTLINE);
    }

    @Override
    protected void renamed(ListUiItem item, String name) {
        actions.rename((Layer) item.data(), name);
    }

    private Optional<LayerSwitch> switchUnderPointer(Control control) {
        return view().pointer()
                .flatMap(at -> switchAt(control, at.x() - control.layout().x()));
    }

    private static Optional<LayerSwitch> switchAt(Control control, float x) {
        int place = (int) Math.floor((x - switchesStart(control)) / SWITCH_WIDTH);
        return layerOf(control.item()).flatMap(layer -> Arrays.stream(LayerSwitch.values())
                .filter(each -> each.ordinal() == place && each.suits(layer))
                .findFirst());
    }

    private static float switchesStart(Control control) {
        return control.layout().width() - LayerSwitch.values().length * SWITCH_WIDTH - 2;
    }

    /** Files from Maya may have layers within layers. */
    private static int depthOf(Layer layer) {
        return layer.parent().filter(parent -> !parent.isBase()).isPresent() ? 1 : 0;
    }

    private static Optional<Layer> layerOf(ListUiItem item) {
        return item.data() instanceof Layer layer ? Optional.of(layer) : Optional.empty();
    }
}
