package org.sinew.editor.rigging;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.ui.Button;
import com.badlogic.gdx.utils.Align;
import com.kotcrab.vis.ui.widget.VisCheckBox;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSlider;
import com.kotcrab.vis.ui.widget.VisTable;
import com.kotcrab.vis.ui.widget.VisTextButton;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.editor.Dialogs.Choice;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.NumberField;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.TextEntry;
import org.sinew.editor.ui.Theme;
import org.sinew.graph.ValueKind;
import org.sinew.rigging.retarget.RetargetOptions;
import org.sinew.scene.Scene;
import org.sinew.scene.Units;

/** Previews a file's motions on a character, and changes the scene only when it is accepted. */
final class RetargetDialog {
    private static final String TITLE = "Retarget Animation";
    private static final String ACCEPT = "Retarget";
    private static final float LIST_WIDTH = 230;
    private static final float DOUBTS_HEIGHT = 78;
    private static final double MOST_ARM_SPACING = Math.toRadians(45);

    private final Editor editor;
    private final RetargetTrial trial;
    private final RetargetPreview preview;
    private final Map<Clip, VisCheckBox> boxes = new HashMap<>();
    private final VisLabel doubts = new VisLabel();
    private final VisLabel characterName = new VisLabel();
    private final VisTextButton controlsButton = button("Rig Controls…", this::chooseControls);
    private final VisTable content = new VisTable();
    private @Nullable Button accept;

    RetargetDialog(Editor editor, RetargetTrial trial) {
        this.editor = editor;
        this.trial = trial;
        preview = new RetargetPreview(
                editor,
                heading(
                        new VisLabel(String.valueOf(trial.file.getFileName())),
                        button("Motion's Joints…", this::chooseSource)),
                heading(characterName, controlsButton, button("Character's Joints…", this::chooseTarget)));
        doubts.setName("Doubts");
        doubts.setWrap(true);
        VisTable doubtRows = new VisTable();
        doubtRows.add(doubts).growX().pad(Theme.GAP);
        VisTable right = new VisTable();
        right.add(preview).row();
        right.add(adjustments()).growX().pad(Theme.GAP, 0, 2 * Theme.GAP, 0).row();
        right.add(ChoiceRow.list(editor.theme(), doubtRows))
                .growX()
                .prefWidth(0)
                .height(DOUBTS_HEIGHT);
        content.add(clipColumn()).width(LIST_WIDTH).growY().padRight(2 * Theme.GAP);
        content.add(right);
        // Enter and Esc in a number end its typing, not the dialog.
        content.addListener(event -> {
            if (event.isHandled() && event.getTarget() instanceof TextEntry) {
                event.stop();
            }
            return false;
        });
    }

    void show() {
        accept = editor.dialogs()
                .show(TITLE, content, new Choice(ACCEPT, this::accept), Choice.CANCEL)
                .findActor(ACCEPT);
        refresh();
    }

    private void accept() {
        editor.latestMove().flush();
        // What was chosen here is not lost to a failure, nor to Enter at the wrong time.
        if (!trial.isReady() || !editor.attempt(() -> editor.session().perform(TITLE, trial.commands()))) {
            show();
        } else if (trial.doubts().isEmpty() && trial.ticked.size() == 1) {
            Clips.of(editor.scene())
                    .shown()
                    .ifPresent(clip -> editor.session().messages().info("Added the clip \"" + clip.name() + "\"."));
        }
    }

    private void refresh() {
        preview.show(trial);
        characterName.setText(Clips.of(editor.scene())
                .characters()
                .nameOf(Clips.of(editor.scene())
                        .around(trial.targetRoles().skeleton().top())));
        controlsButton.setVisible(trial.foreignBody().isPresent());
        List<String> all = trial.doubts();
        doubts.setText(
                all.isEmpty()
                        ? "Nothing is in doubt about \"" + trial.shown().name() + "\". Drag a picture to turn it."
                        : String.join("\n", all));
        doubts.setColor(all.isEmpty() ? Palette.TEXT_DIM : Palette.WARNING);
        boxes.forEach((clip, box) -> box.setChecked(trial.ticked.contains(clip)));
        if (accept != null) {
            accept.setDisabled(!trial.isReady());
        }
        editor.redraw();
    }

    private VisTable clipColumn() {
        VisTable rows = new VisTable();
        for (Clip clip : trial.clips) {
            String name = Clips.of(trial.motionScene).nameOf(clip);
            ChoiceRow row =
                    new ChoiceRow(editor.theme(), () -> clip.equals(trial.shown()), () -> change(() -> look(clip)));
            VisCheckBox box = new VisCheckBox("");
            box.setName("Take " + name);
            box.setProgrammaticChangeEvents(false);
            Clicks.onChange(box, () -> change(() -> tick(clip, box.isChecked())));
            boxes.put(clip, box);
            row.setName("Preview " + name);
            row.add(box);
            row.addFitted(clip.name(), Align.left);
            row.add(new VisLabel(
                            NumberField.format(clip.range().end() - clip.range().start(), 1) + " s", Palette.TEXT_DIM))
                    .padLeft(Theme.GAP);
            rows.add(row).growX().row();
        }
        VisTable column = new VisTable();
        VisLabel title = new VisLabel("Clips to add");
        column.add(
                        trial.clips.size() < 2
                                ? heading(title)
                                : heading(
                                        title,
                                        button("All", () -> change(() -> trial.ticked.addAll(trial.clips))),
                                        button("None", () -> change(trial.ticked::clear))))
                .growX()
                .row();
        column.add(ChoiceRow.list(editor.theme(), rows))
                .grow()
                .prefHeight(0)
                .minHeight(0)
                .padTop(Theme.GAP);
        return column;
    }

    /** While only the shown clip is ticked, the tick goes along, so that what is seen is what gets added. */
    private void look(Clip clip) {
        if (trial.ticked.equals(Set.of(trial.shown()))
                && !requireNonNull(boxes.get(clip)).isOver()) {
            trial.ticked.clear();
            trial.ticked.add(clip);
        }
        trial.show(clip);
    }

    private void tick(Clip clip, boolean on) {
        if (on) {
            trial.ticked.add(clip);
        } else {
            trial.ticked.remove(clip);
        }
    }

    private VisTable adjustments() {

        VisTable row = new VisTable();
        addAdjustment(
                row,
                "Arm Spacing",
                ValueKind.ANGLE,
                MOST_ARM_SPACING,
                RetargetOptions::armSpacing,
                value -> new RetargetOptions(value, trial.options().footHeight()));
        addAdjustment(
                row,
                "Foot Height",
                ValueKind.DISTANCE,
                trial.result().map(figure -> figure.height() / 8).orElse(20.0),
                RetargetOptions::footHeight,
                value -> new RetargetOptions(trial.options().armSpacing(), value));
        return row;
    }

    private void addAdjustment(
            VisTable row,
            String name,
            ValueKind kind,
            double reach,
            ToDoubleFunction<RetargetOptions> current,
            DoubleFunction<RetargetOptions> adjusted) {
        Units units = editor.scene().units();
        double most = units.toShown(kind, reach);
        int decimals = Math.max(0, 2 - (int) Math.floor(Math.log10(most)));
        VisSlider slider = new VisSlider(-1, 1, 0.01f, false);
        DoubleConsumer set = shown -> {
            slider.setValue((float) (shown / most));
            editor.latestMove().offer(() -> change(() -> trial.adjust(adjusted.apply(units.toInternal(kind, shown)))));
        };
        slider.setName(name + " Slider");
        slider.setProgrammaticChangeEvents(false);
        slider.setValue(0);
        Clicks.onChange(
                slider, () -> set.accept(Double.parseDouble(NumberField.format(slider.getValue() * most, decimals))));
        NumberField field = new NumberField(
                        editor.theme(), () -> units.toShown(kind, current.applyAsDouble(trial.options())), set)
                .step(most / 200)
                .decimals(decimals);
        field.setName(name);
        row.add(new VisLabel(name)).padLeft(row.hasChildren() ? 4 * Theme.GAP : 0);
        row.add(slider).growX().pad(0, Theme.GAP, 0, Theme.GAP);
        row.add(field).width(56);
        row.add(new VisLabel(
                        kind == ValueKind.ANGLE
                                ? units.angular().shortName()
                                : units.linear().shortName(),
                        Palette.TEXT_DIM))
                .padLeft(Theme.GAP);
    }

    private void chooseSource() {
        chooseRoles("Joints of the Motion", trial.motionScene, trial.sourceRoles(), trial::chooseSource);
    }

    private void chooseTarget() {
        chooseRoles("Joints of the Character", editor.scene(), trial.targetRoles(), trial::chooseTarget);
    }

    private void chooseRoles(String title, Scene scene, RoleChoice before, Consumer<RoleChoice> chosen) {
        HumanoidDialog dialog = new HumanoidDialog(editor, scene, before);
        dialog.show(title, new Choice("Keep Roles", () -> change(() -> chosen.accept(dialog.choice()))), Choice.CANCEL);
    }

    private void chooseControls() {
        trial.foreignBody().ifPresent(body -> new RigControlsDialog(editor, body, trial.controls(body))
                .show(chosen -> change(() -> trial.chooseControls(chosen))));
    }

    private void change(Runnable work) {
        work.run();
        refresh();
    }

    private static VisTable heading(VisLabel title, Actor... buttons) {
        VisTable row = new VisTable();
        title.setEllipsis(true);
        row.defaults().height(Theme.ROW + 2);
        row.add(title).growX().minWidth(0).prefWidth(0);
        Arrays.stream(buttons).forEach(button -> row.add(button).padLeft(Theme.GAP));
        return row;
    }

    private static VisTextButton button(String label, Runnable work) {
        VisTextButton button = new VisTextButton(label);
        button.setName(label);
        Clicks.onChange(button, work);
        return button;
    }
}
