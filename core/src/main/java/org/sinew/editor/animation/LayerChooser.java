package org.sinew.editor.animation;

import java.util.ArrayList;
import java.util.List;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.sinew.anim.blend.Layer;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.clip.CurrentCharacter;

/** Says whose keys the panels show, and lets the user choose another layer or the whole character. */
final class LayerChooser {
    private final Editor editor;
    private final ShownCurves shown;
    private final CurrentCharacter current;
    private final Action whole;

    LayerChooser(Editor editor, ShownCurves shown, CurrentCharacter current) {
        this.editor = editor;
        this.shown = shown;
        this.current = current;
        whole = editor.actions()
                .add(Action.of("Whole Character", () -> shown.setWhole(!shown.isWhole()))
                        .describe("Shows and retimes all keys of the character, on every layer, whatever is selected.")
                        .checkedWhen(shown::isWhole)
                        .menu("Animate/Character", 4));
    }

    MenuButton button(String name) {
        MenuButton button = new MenuButton(editor, name, shown::caption, this::choices)
                .withIcon(() -> shown.layer().map(unused -> MaterialDesignL.LAYERS));
        editor.theme()
                .tooltip(
                        button,
                        () -> shown.caption()
                                + "\nWhose keys are shown. Choose the layer that takes keys, or the whole character.");
        return button;
    }

    private List<Action> choices() {
        List<Action> choices = new ArrayList<>();
        for (Layer layer : shown.layers()) {
            Runnable choose = () -> {
                shown.setWhole(false);
                current.giveKeysTo(layer);
            };
            choices.add(
                    0, Action.of(layer.isBase() ? "Base" : layer.name(), choose).checkedWhen(layer::takesKeys));
        }
        choices.add(whole);
        return choices;
    }
}
