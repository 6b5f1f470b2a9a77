package org.sinew.editor.rigging;

import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSelectBox;
import com.kotcrab.vis.ui.widget.VisTable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Invocation;
import org.sinew.editor.Dialogs;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.graph.Node;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.SourceName;

/** Shows which joint plays which role, marks the guesses, and lets the user choose others. */
final class HumanoidDialog {
    private static final String NONE = "(choose a joint)";
    private static final float FIELD_WIDTH = 200;

    /** A limb's roles, named for where their joints sit, which is plainer than "Up Leg" and "Leg". */
    private record Pair(String label, Role left, Role right) {}

    private static final List<Pair> PAIRS = List.of(
            new Pair("Shoulder", Role.LEFT_ARM, Role.RIGHT_ARM),
            new Pair("Elbow", Role.LEFT_FORE_ARM, Role.RIGHT_FORE_ARM),
            new Pair("Wrist", Role.LEFT_HAND, Role.RIGHT_HAND),
            new Pair("Thigh", Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG),
            new Pair("Knee", Role.LEFT_LEG, Role.RIGHT_LEG),
            new Pair("Ankle", Role.LEFT_FOOT, Role.RIGHT_FOOT));

    private final Editor editor;
    private final Map<Role, Node> found;
    private final Set<Role> doubts;
    private final List<Node> joints;
    private final Map<Role, VisSelectBox<Entry>> fields = new EnumMap<>(Role.class);

    private record Entry(@Nullable Node joint) {
        @Override
        public String toString() {
            return joint == null ? NONE : SourceName.of(joint);
        }
    }

    HumanoidDialog(Editor editor, HumanoidRoles skeleton) {
        this.editor = editor;
        found = skeleton.joints();
        doubts = skeleton.doubts();
        joints = Hierarchy.subtree(skeleton.top()).stream()
                .filter(node -> node.isA(Joint.TYPE))
                .toList();
    }

    /** The first button hands {@code work} the commands that assign the roles, to run in its own undo step. */
    void show(String label, Consumer<List<Invocation>> work) {
        VisTable table = new VisTable();
        table.defaults().pad(Theme.GAP / 2);
        String advice = doubts.isEmpty()
                ? "Every role has a joint. Left and right are the character's own."
                : "The roles in yellow are guesses or missing. Left and right are the character's own.";
        table.add(new VisLabel(advice, Palette.TEXT_DIM))
                .colspan(4)
                .left()
                .padBottom(Theme.GAP)
                .row();
        addField(table, "Hips", Role.HIPS);
        addField(table, "Head", Role.HEAD);
        for (Pair pair : PAIRS) {
            table.row();
            addField(table, "Left " + pair.label(), pair.left());
            addField(table, "Right " + pair.label(), pair.right());
        }
        editor.dialogs()
                .show(
                        "Humanoid",
                        table,
                        new Dialogs.Choice(label, () -> work.accept(assignments())),
                        new Dialogs.Choice("Keep Roles", () -> editor.session().perform("Assign Roles", assignments())),
                        Dialogs.Choice.CANCEL);
    }

    private void addField(VisTable table, String label, Role role) {
        VisSelectBox<Entry> field = new VisSelectBox<>();
        field.setName(label);
        field.setItems(Stream.concat(Stream.of(new Entry(null)), joints.stream().map(Entry::new))
                .toArray(Entry[]::new));
        field.setSelected(new Entry(found.get(role)));
        field.setMaxListCount(14);
        fields.put(role, field);
        table.add(new VisLabel(label, doubts.contains(role) ? Palette.WARNING : Palette.TEXT))
                .right()
                .padLeft(Theme.GAP);
        table.add(field).width(FIELD_WIDTH).height(Theme.ROW);
    }

    /** A guess that the user has seen and left counts as chosen. */
    private List<Invocation> assignments() {
        List<Invocation> steps = new ArrayList<>();
        fields.forEach((role, field) -> {
            Node joint = field.getSelected().joint();
            if (joint != null && (doubts.contains(role) || joint != found.get(role))) {
                steps.add(Invocation.of("humanoid", "-assign", role.label(), joint));
            }
        });
        return steps;
    }
}
