package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.utils.Align;
import com.kotcrab.vis.ui.widget.VisCheckBox;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisScrollPane;
import com.kotcrab.vis.ui.widget.VisTable;
import com.kotcrab.vis.ui.widget.VisTextButton;
import com.kotcrab.vis.ui.widget.VisTextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.editor.Dialogs.Choice;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.foreign.ForeignRig;
import org.sinew.rigging.foreign.RigPart;
import org.sinew.scene.SourceName;

/** Shows the controls that get each part's keys on a foreign rig, and lets the user tick others. It changes nothing itself. */
final class RigControlsDialog {
    private static final float HEIGHT = 420;

    private final Editor editor;
    private final Humanoid body;
    private final List<Node> candidates;
    private final Map<RigPart, VisLabel> summaries = new LinkedHashMap<>();
    private final VisTable controlRows = new VisTable();
    private final VisScrollPane controlList;
    private final VisTextField filter = new VisTextField();
    private final VisLabel heading = new VisLabel("", Palette.TEXT_DIM);
    private final VisTextButton findAgain = new VisTextButton("Find Automatically");
    private ControlChoice choice;
    private Map<RigPart, List<Node>> controls = Map.of();
    private RigPart part = RigPart.HIPS;

    RigControlsDialog(Editor editor, Humanoid body, ControlChoice choice) {
        this.editor = editor;
        this.body = body;
        this.choice = choice;
        candidates = new ForeignRig(editor.scene(), body).candidates();
        controlList = ChoiceRow.list(editor.theme(), controlRows);
    }

    void show(Consumer<ControlChoice> accepted) {
        filter.setName("Search Controls");
        filter.setMessageText("Search");
        Clicks.onChange(filter, this::listControls);
        findAgain.setName("Find Automatically");
        Clicks.onChange(findAgain, () -> {
            choose(choice.with(part, Optional.empty()));
            listControls();
        });
        VisTable right = new VisTable();
        right.add(filter).growX().height(Theme.ROW).row();
        right.add(controlList).grow().pad(Theme.GAP, 0, Theme.GAP, 0).row();
        right.add(findAgain).left().height(Theme.ROW + 2);
        VisTable content = new VisTable();
        content.defaults().left().spaceRight(2 * Theme.GAP).spaceBottom(Theme.GAP);
        content.add(new VisLabel(
                "Parts, and the controls that get their keys. Your own choices are blue.", Palette.TEXT_DIM));
        content.add(heading).row();
        content.add(ChoiceRow.list(editor.theme(), partRows())).size(460, HEIGHT);
        content.add(right).size(300, HEIGHT);
        choose(choice);
        listControls();
        editor.dialogs()
                .show(
                        "Rig Controls",
                        content,
                        new Choice("Keep Controls", () -> accepted.accept(choice)),
                        Choice.CANCEL);
    }

    private VisTable partRows() {
        VisTable rows = new VisTable();
        for (RigPart each : RigPart.all().stream()
                .filter(one -> !one.joints(body).isEmpty())
                .toList()) {
            ChoiceRow row = new ChoiceRow(editor.theme(), () -> part.equals(each), () -> {
                part = each;
                listControls();
            });
            row.setName(nameOf(each));
            row.add(new VisLabel(nameOf(each))).width(130);
            summaries.put(each, row.addFitted("", Align.left));
            rows.add(row).growX().row();
        }
        return rows;
    }

    /** One choice may change what is found for other parts, as an IK control does for its pole. */
    private void choose(ControlChoice chosen) {
        controls = chosen.look(editor.scene(), body, ForeignRig::controls);
        choice = chosen;
        summaries.forEach((each, label) -> {
            String names = controlsOf(each).stream().map(SourceName::of).collect(Collectors.joining(", "));
            label.setText(names.isEmpty() ? "none" : names);
            label.setColor(
                    choice.controls().containsKey(each)
                            ? Palette.ACCENT
                            : names.isEmpty() ? Palette.TEXT_FAINT : Color.WHITE);
        });
        findAgain.setDisabled(!choice.controls().containsKey(part));
    }

    private void listControls() {
        heading.setText("Controls of " + nameOf(part));
        findAgain.setDisabled(!choice.controls().containsKey(part));
        String wanted = filter.getText().toLowerCase(Locale.ROOT);
        controlRows.clearChildren();
        Stream.concat(controlsOf(part).stream(), candidates.stream())
                .distinct()
                .filter(control -> control.name().toLowerCase(Locale.ROOT).contains(wanted))
                .forEach(this::addControlRow);
        controlList.setScrollY(0);
    }

    private void addControlRow(Node control) {
        VisCheckBox box = new VisCheckBox("", controlsOf(part).contains(control));
        box.setTouchable(Touchable.disabled);
        ChoiceRow row = new ChoiceRow(editor.theme(), () -> false, () -> {
            List<Node> ticked = new ArrayList<>(controlsOf(part));
            box.setChecked(!ticked.remove(control) && ticked.add(control));
            choose(choice.with(part, Optional.of(ticked)));
        });
        row.setName("Control " + control.name());
        row.add(box);
        row.addFitted(SourceName.of(control), Align.left);
        controlRows.add(row).growX().row();
    }

    private List<Node> controlsOf(RigPart each) {
        return controls.getOrDefault(each, List.of());
    }

    private static String nameOf(RigPart part) {
        return part.label()
                .replace("UpLeg", "Thigh")
                .replaceFirst("Leg$", "Shin")
                .replace("ForeArm", "Forearm")
                .replaceFirst("Arm$", "UpperArm")
                .replace("Shoulder", "Collar")
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .replace(" Ik", " IK");
    }
}
