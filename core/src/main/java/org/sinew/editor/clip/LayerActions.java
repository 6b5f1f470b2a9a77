package org.sinew.editor.clip;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;

/** What can be done to layers, spelled as commands. */
final class LayerActions {
    private final Editor editor;
    private final CurrentCharacter current;

    LayerActions(Editor editor, CurrentCharacter current) {
        this.editor = editor;
        this.current = current;
    }

    Action add() {
        Runnable work = () -> {
            current.changeKeyedLayer(
                    "New Layer",
                    Invocation.of(
                            "animLayer",
                            "-character",
                            new Text(current.whole().name()),
                            "-takeKeys",
                            "-rotationAccumulationMode",
                            1));
            editor.panels().show("Layers");
        };
        return Action.of("New Layer", work)
                .describe("Then pose and press S: the change is added to the whole clip.")
                .icon(MaterialDesignP.PLUS);
    }

    Action mergeDown(Supplier<Optional<Layer>> subject) {
        return aboveBase("Merge Layer Down", subject, layer -> edit(layer, "-mergeDown"))
                .describe("Bakes it into the layer below, so that the clip plays as before.")
                .icon(MaterialDesignA.ARROW_COLLAPSE_DOWN);
    }

    Action delete(Supplier<Optional<Layer>> subject) {
        return aboveBase("Delete Layer", subject, this::delete).icon(MaterialDesignT.TRASH_CAN_OUTLINE);
    }

    Action keyWeight(Supplier<Optional<Layer>> subject) {
        return aboveBase("Key Layer Weight", subject, layer -> editor.session()
                        .perform(
                                "setKeyframe",
                                "-time",
                                editor.scene().timeline().frame(),
                                layer.weight()))
                .describe("Fades the layer in or out. Its keys show in the dope sheet and the graph.")
                .icon(MaterialDesignK.KEY_PLUS);
    }

    /** Up for a step of 1, down for -1. */
    Action shift(Supplier<Optional<Layer>> subject, int step) {
        return aboveBase(
                        step > 0 ? "Move Layer Up" : "Move Layer Down",
                        subject,
                        layer -> move(layer, siblingsOf(layer).indexOf(layer) + step))
                .icon(step > 0 ? MaterialDesignA.ARROW_UP : MaterialDesignA.ARROW_DOWN)
                .enabledWhen(() -> subject.get()
                        .filter(layer -> {
                            int place = siblingsOf(layer).indexOf(layer) + step;
                            return place >= 0 && place < siblingsOf(layer).size();
                        })
                        .isPresent());
    }

    Action toggle(Supplier<Optional<Layer>> subject, LayerSwitch which) {
        return Action.of(which.label() + " Layer", () -> subject.get().ifPresent(layer -> toggle(layer, which)))
                .describe(which.meaning())
                .checkedWhen(() -> subject.get().filter(which::isOn).isPresent())
                .enabledWhen(() -> subject.get().filter(which::suits).isPresent());
    }

    Action aboveBase(String label, Supplier<Optional<Layer>> subject, Consumer<Layer> work) {
        return Action.of(label, () -> subject.get().ifPresent(work))
                .enabledWhen(
                        () -> subject.get().filter(layer -> !layer.isBase()).isPresent());
    }

    void toggle(Layer layer, LayerSwitch which) {
        edit(layer, which.flag(), !which.isOn(layer));
    }

    void rename(Layer layer, String name) {
        edit(layer, "-rename", new Text(name));
    }

    void move(Layer layer, int place) {
        if (place != siblingsOf(layer).indexOf(layer)) {
            edit(layer, "-place", place);
        }
    }

    Invocation editing(Layer layer, Object... flags) {
        return Invocation.of(
                "animLayer",
                "-e",
                flags,
                new Text(Clips.of(editor.scene()).layers().nameOf(layer)));
    }

    /** With the layer itself, lowest first; none for the base. */
    static List<Layer> siblingsOf(Layer layer) {
        return layer.parent().map(Layer::children).orElse(List.of());
    }

    private void edit(Layer layer, Object... flags) {
        editor.session().perform("animLayer", List.of(editing(layer, flags)));
    }

    /** If it took the keys, the layer below does then. */
    private void delete(Layer layer) {
        if (layer.isLocked()) {
            throw SinewException.failure("The layer \"" + layer + "\" is locked. Unlock it to delete it.");
        }
        List<Invocation> steps = new ArrayList<>();
        int place = siblingsOf(layer).indexOf(layer);
        if (layer.withDescendants().stream().anyMatch(Layer::takesKeys)) {
            steps.add(editing(
                    place > 0
                            ? siblingsOf(layer).get(place - 1)
                            : layer.parent().orElseThrow(),
                    "-takeKeys"));
        }
        steps.add(Invocation.of(
                "delete", layer.withDescendants().stream().map(Layer::node).toList()));
        editor.session().perform("Delete Layer", steps);
    }
}
