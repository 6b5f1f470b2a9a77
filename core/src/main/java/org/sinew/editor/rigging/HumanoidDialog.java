package org.sinew.editor.rigging;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.Align;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSelectBox;
import com.kotcrab.vis.ui.widget.VisTable;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.editor.Dialogs.Choice;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Clicks;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.graph.Node;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.scene.DagPath;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** Shows which joint plays which role, marks the guesses, and lets the user choose others. It changes nothing itself. */
final class HumanoidDialog {
    private static final float FIELD_WIDTH = 190;
    private static final float SKETCH_WIDTH = 230;

    /** Fewer joints than this make no body. */
    private static final int SMALLEST_SKELETON = 9;

    /** Roles are named for where their joints sit, which is plainer than "Up Leg" and "Leg". */
    private static final Map<String, String> PLAIN_WORDS = Map.of(
            "Arm",
            "Shoulder",
            "ForeArm",
            "Elbow",
            "Hand",
            "Wrist",
            "UpLeg",
            "Thigh",
            "Leg",
            "Knee",
            "Foot",
            "Ankle",
            "Shoulder",
            "Collar");

    private final Editor editor;
    private final Scene scene;
    private final VisTable content = new VisTable();
    private final VisLabel verdict = new VisLabel();
    private final Map<Role, VisSelectBox<Entry>> fields = new EnumMap<>(Role.class);
    private final Map<Role, VisLabel> labels = new EnumMap<>(Role.class);
    private RoleChoice choice;
    private Set<Role> doubts = Set.of();
    private boolean refreshing;
    private boolean whole;

    private record Entry(@Nullable Node joint) {
        @Override
        public String toString() {
            return joint == null ? "(none)" : SourceName.of(joint);
        }
    }

    /** The skeleton may be in another scene than the open one. */
    HumanoidDialog(Editor editor, Scene scene, RoleChoice choice) {
        this.editor = editor;
        this.scene = scene;
        this.choice = choice;
        verdict.setName("Verdict");
        verdict.setWrap(true);
        verdict.setAlignment(Align.topLeft);
        fill();
    }

    void show(String title, Choice... buttons) {
        editor.dialogs().show(title, content, buttons);
    }

    /** A guess that the user has seen and left counts as chosen, and so does a lack that the body can do with. */
    RoleChoice choice() {
        RoleChoice seen = choice;
        for (Map.Entry<Role, VisSelectBox<Entry>> field : fields.entrySet()) {
            Node joint = field.getValue().getSelected().joint();
            if (doubts.contains(field.getKey()) && (joint != null || whole)) {
                seen = seen.with(field.getKey(), Optional.ofNullable(joint));
            }
        }
        return seen;
    }

    private void fill() {
        List<Node> joints = choice.skeleton().allJoints();
        RoleSketch sketch = new RoleSketch(editor.theme(), scene, joints);
        VisTable table = new VisTable();
        table.defaults().pad(Theme.GAP / 2);
        addSkeletonField(table);
        List<Role> middle = Arrays.stream(Role.values())
                .filter(role -> !role.label().matches("(Left|Right).*"))
                .toList();
        for (Role role : middle) {
            addField(table, role, joints, sketch);
            if (middle.indexOf(role) % 2 == 1) {
                table.row();
            }
        }
        for (Role left : Role.values()) {
            if (left.label().startsWith("Left")) {
                table.row();
                addField(table, left, joints, sketch);
                addField(table, Role.valueOf(left.name().replace("LEFT", "RIGHT")), joints, sketch);
            }
        }
        content.clearChildren();
        content.add(sketch).width(SKETCH_WIDTH).growY().padRight(Theme.GAP);
        content.add(table).top().row();
        content.add(verdict).colspan(2).growX().height(2 * Theme.ROW).padTop(2 * Theme.GAP);
        refresh(sketch);
    }

    private void addSkeletonField(VisTable table) {
        Entry[] tops = scene.graph().nodes(Joint.TYPE).stream()
                .filter(joint -> joint == choice.skeleton().top() || isTopOfBody(joint))
                .map(Entry::new)
                .toArray(Entry[]::new);
        if (tops.length > 1) {
            VisSelectBox<Entry> field = field("Skeleton", tops);
            field.setSelected(new Entry(choice.skeleton().top()));
            // The list that is closing still belongs to the field.
            Clicks.onChange(
                    field,
                    () -> editor.later(() -> {
                        choice = RoleChoice.of(HumanoidRoles.around(
                                requireNonNull(field.getSelected().joint())));
                        fill();
                    }));
            table.add(new VisLabel("Skeleton")).right().padLeft(Theme.GAP).padBottom(2 * Theme.GAP);
            table.add(field)
                    .colspan(3)
                    .fillX()
                    .minWidth(0)
                    .prefWidth(0)
                    .height(Theme.ROW)
                    .padBottom(2 * Theme.GAP)
                    .row();
        }
    }

    private void addField(VisTable table, Role role, List<Node> joints, RoleSketch sketch) {
        VisSelectBox<Entry> field = field(
                nameOf(role),
                Stream.concat(Stream.of(new Entry(null)), joints.stream().map(Entry::new))
                        .toArray(Entry[]::new));
        Clicks.onChange(field, () -> {
            if (!refreshing) {
                choice = choice.with(
                        role, Optional.ofNullable(field.getSelected().joint()));
                refresh(sketch);
            }
        });
        VisLabel label = new VisLabel(nameOf(role));
        fields.put(role, field);
        labels.put(role, label);
        table.add(label).right().padLeft(Theme.GAP);
        table.add(field).width(FIELD_WIDTH).height(Theme.ROW);
    }

    /** One choice may settle other roles, so all are looked up again. */
    private void refresh(RoleSketch sketch) {
        Map<Role, Node> joints = choice.look(HumanoidRoles::joints);
        doubts = choice.look(HumanoidRoles::doubts);
        refreshing = true;
        fields.forEach((role, field) -> field.setSelected(new Entry(joints.get(role))));
        refreshing = false;
        labels.forEach((role, label) -> label.setColor(doubts.contains(role) ? Palette.WARNING : Color.WHITE));
        sketch.show(joints);
        try {
            whole = false;
            choice.look(HumanoidRoles::humanoid);
            whole = true;
            verdict.setText(
                    (doubts.isEmpty() ? "These joints make a body." : "The roles in yellow are guesses or missing.")
                            + " Left, in blue, is the character's own left.");
            verdict.setColor(Palette.TEXT_DIM);
        } catch (SinewException fault) {
            verdict.setText(RetargetTrial.withoutMenuAdvice(String.valueOf(fault.getMessage())));
            verdict.setColor(Palette.ERROR);
        }
    }

    private static boolean isTopOfBody(Node joint) {
        return DagPath.of(joint).nodes().stream()
                                .filter(node -> node.isA(Joint.TYPE))
                                .count()
                        == 1
                && HumanoidRoles.around(joint).top() == joint
                && HumanoidRoles.around(joint).allJoints().size() >= SMALLEST_SKELETON;
    }

    private static VisSelectBox<Entry> field(String name, Entry[] entries) {
        VisSelectBox<Entry> field = new VisSelectBox<>();
        field.setName(name);
        field.setItems(entries);
        field.setMaxListCount(14);
        return field;
    }

    private static String nameOf(Role role) {
        String word = role.label().replaceFirst("^(Left|Right)", "");
        String side = role.label().substring(0, role.label().length() - word.length());
        return (side + " " + PLAIN_WORDS.getOrDefault(word, word)).strip();
    }
}
