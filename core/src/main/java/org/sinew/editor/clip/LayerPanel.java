package org.sinew.editor.clip;

import com.badlogic.gdx.graphics.Color;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisTable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Layer;
import org.sinew.base.SinewException;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.channel.ChannelMenu;
import org.sinew.editor.channel.ChannelState;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.CommandModel;
import org.sinew.editor.ui.NumberField;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;

/** The list of layers, with buttons and the weight of the one that takes keys. */
final class LayerPanel extends VisTable {

    private final Editor editor;
    private final LayerList list;

    LayerPanel(Editor editor, CurrentCharacter current) {
        this.editor = editor;
        LayerActions actions = new LayerActions(editor, current);
        list = new LayerList(editor, current, actions);
        VisTable bar = new VisTable();
        Stream.of(actions.add(), actions.mergeDown(list::keyed), actions.delete(list::keyed))
                .forEach(action -> bar.add(editor.button(offer(action))));
        bar.add(new VisLabel("Weight", Palette.TEXT_DIM))
                .expandX()
                .right()
                .minWidth(0)
                .padRight(Theme.GAP);
        bar.add(weightField(actions)).width(58).padRight(2);
        bar.add(editor.button(offer(actions.keyWeight(list::keyed))));
        offer(actions.shift(list::keyed, 1));
        offer(actions.shift(list::keyed, -1));
        Arrays.stream(LayerSwitch.values()).forEach(each -> offer(actions.toggle(list::keyed, each)));
        offer(list.renaming(list::keyed).shortcut("F2"));
        editor.theme().tooltip(list.view(), list::hint);
        add(list.view()).grow().row();
        add(bar).growX().minWidth(0).pad(2, 4, 4, 4);
    }

    private Action offer(Action action) {
        return editor.actions().add(action.within(this));
    }

    private Optional<Layer> weighted() {
        return list.keyed().filter(layer -> !layer.isBase());
    }

    private NumberField weightField(LayerActions actions) {
        NumberField field = new NumberField(
                editor.theme(),
                new CommandModel(
                        editor.session(),
                        "Layer Weight",
                        () -> weighted().map(layer -> layer.weight().asDouble()).orElse(1.0),
                        weight -> actions.editing(
                                weighted().orElseThrow(() -> SinewException.invalid("Click a layer first.")),
                                "-weight",
                                Math.max(0, Math.min(1, weight)))) {
                    @Override
                    public boolean isEditable() {
                        return weighted()
                                .filter(layer -> layer.weight().isSettable())
                                .isPresent();
                    }

                    @Override
                    public @Nullable Color mark() {
                        return weighted()
                                .map(layer -> ChannelState.of(editor.scene(), layer.weight())
                                        .color())
                                .orElse(null);
                    }
                });
        field.setName("Layer Weight");
        editor.theme().tooltip(field, () -> "How much of the layer counts, from 0 to 1. Right-click for its keys.");
        Clicks.onRightPress(field, () -> weighted()
                .ifPresent(layer -> editor.popUp(ChannelMenu.of(editor, List.of(layer.weight())))));
        return field.step(0.01).decimals(2);
    }
}
