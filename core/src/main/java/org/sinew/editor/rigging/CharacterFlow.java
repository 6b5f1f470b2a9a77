package org.sinew.editor.rigging;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.editor.Editor;
import org.sinew.graph.Node;
import org.sinew.io.SceneReader;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.control.AutoRig;

/** Rigs and retargets the selected character, or else the scene's, after asking about the roles that are in doubt. */
final class CharacterFlow {
    private final Editor editor;

    CharacterFlow(Editor editor) {
        this.editor = editor;
    }

    void rig() {
        HumanoidRoles skeleton = skeleton();
        if (AutoRig.isHumanoid(editor.scene(), skeleton)) {
            onceSure("Rig", this::rig);
        } else {
            rig(skeleton.top(), List.of());
        }
    }

    void showRoles() {
        HumanoidRoles skeleton = skeleton();
        new HumanoidDialog(editor, skeleton).show("Rig", assignments -> rig(skeleton.top(), assignments));
    }

    void retarget() {
        List<String> extensions = editor.session().registry().all(SceneReader.class).stream()
                .flatMap(reader -> reader.extensions().stream())
                .toList();
        onceSure("Retarget…", (top, assignments) -> editor.dialogs()
                .openFile("Retarget Animation", extensions, file -> retarget(top, assignments, file)));
    }

    private void onceSure(String label, BiConsumer<Node, List<Invocation>> work) {
        HumanoidRoles skeleton = skeleton();
        if (skeleton.doubts().isEmpty()) {
            work.accept(skeleton.top(), List.of());
        } else {
            new HumanoidDialog(editor, skeleton).show(label, assignments -> work.accept(skeleton.top(), assignments));
        }
    }

    private void rig(Node top, List<Invocation> assignments) {
        perform("Rig Humanoid", assignments, Invocation.of("autoRig", top));
        editor.session().messages().info("Rigged. Click a control, then move it with W or rotate it with E.");
    }

    private void retarget(Node top, List<Invocation> assignments, Path file) {
        perform("Retarget Animation", assignments, Invocation.of("retarget", "-file", new Text(file.toString()), top));
        Clips.of(editor.scene())
                .active()
                .ifPresent(clip -> editor.session().messages().info("Added the clip \"" + clip.name() + "\"."));
    }

    private void perform(String label, List<Invocation> assignments, Invocation last) {
        editor.session()
                .perform(
                        label,
                        Stream.concat(assignments.stream(), Stream.of(last)).toList());
    }

    private HumanoidRoles skeleton() {
        return editor.scene()
                .selection()
                .lead()
                .map(HumanoidRoles::around)
                .orElseGet(() -> HumanoidRoles.in(editor.scene()));
    }
}
