package org.sinew.editor.rigging;

import java.util.List;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.command.Invocation;
import org.sinew.editor.Dialogs.Choice;
import org.sinew.editor.Editor;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.SceneReader;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.control.AutoRig;
import org.sinew.rigging.foreign.DeformingSkeleton;
import org.sinew.scene.Scene;

/** Rigs and retargets the selected character, or else the scene's, and asks about what is in doubt. */
final class CharacterFlow {
    private final Editor editor;

    CharacterFlow(Editor editor) {
        this.editor = editor;
    }

    void rig() {
        HumanoidRoles skeleton = skeleton();
        if (!AutoRig.isHumanoid(editor.scene(), skeleton) || skeleton.doubts().isEmpty()) {
            rig(RoleChoice.of(skeleton));
        } else {
            showRoles();
        }
    }

    void showRoles() {
        HumanoidDialog dialog = new HumanoidDialog(editor, editor.scene(), RoleChoice.of(skeleton()));
        dialog.show(
                "Humanoid",
                new Choice("Rig", () -> rig(dialog.choice())),
                new Choice("Keep Roles", () -> editor.session()
                        .perform("Assign Roles", dialog.choice().commands(editor.scene()))),
                Choice.CANCEL);
    }

    void showControls() {
        Humanoid body = skeleton().humanoid();
        if (ControlLinks.controlOf(body.joint(Role.HIPS)).isPresent()) {
            throw SinewException.failure("Sinew built this rig, so it knows its controls.");
        }
        new RigControlsDialog(editor, body, ControlChoice.savedOn(body))
                .show(chosen -> editor.session().perform("Assign Controls", chosen.commands(body)));
    }

    void retarget() {
        List<String> extensions = editor.session().registry().all(SceneReader.class).stream()
                .flatMap(reader -> reader.extensions().stream())
                .toList();
        RoleChoice target = RoleChoice.of(skeleton());
        editor.dialogs().openFile("Choose a Motion", extensions, file -> {
            Scene motion = editor.session().newScene();
            editor.session()
                    .progress()
                    .run(
                            "Reading " + file.getFileName(),
                            progress -> SceneFiles.read(file, motion, new ReadOptions(false, null, progress)));
            new RetargetDialog(editor, new RetargetTrial(editor.scene(), target, file, motion)).show();
        });
    }

    private void rig(RoleChoice roles) {
        editor.session()
                .perform(
                        "Rig Humanoid",
                        Stream.concat(
                                        roles.commands(editor.scene()).stream(),
                                        Stream.of(Invocation.of(
                                                "autoRig", roles.skeleton().top())))
                                .toList());
        editor.session().messages().info("Rigged. Click a control, then move it with W or rotate it with E.");
    }

    private HumanoidRoles skeleton() {
        Scene scene = editor.scene();
        return scene.selection()
                .lead()
                .map(node -> DeformingSkeleton.around(scene, node))
                .orElseGet(() -> DeformingSkeleton.in(scene));
    }
}
