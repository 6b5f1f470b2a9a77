package org.sinew.editor.rigging;

import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;

/** The Skeleton menu's entries for building a character, and the Animate menu's for whole poses. */
public final class RiggingModule implements EditorModule {
    @Override
    public void install(Editor editor) {
        addJointActions(editor);
        SwitchActions.install(editor);
        addCharacterActions(editor);
        addPoseActions(editor);
    }

    private static void addJointActions(Editor editor) {
        editor.actions()
                .add(onSelection(editor, "Mirror Joint", "mirrorJoint", "-myz", "-mb")
                        .icon(MaterialDesignF.FLIP_HORIZONTAL)
                        .describe("Copies the selected joint and those below it across X.")
                        .menu("Skeleton", 0));
        editor.actions()
                .add(onSelection(editor, "Orient Joints", "joint", "-e", "-oj", "xyz", "-sao", "yup", "-ch", "-zso")
                        .icon(MaterialDesignA.AXIS_ARROW)
                        .describe("Points the X axis of the selected joint, and of those below it, along its bone.")
                        .menu("Skeleton", 0));

        editor.actions()
                .add(onSelection(editor, "Bind Skin", "skinCluster")
                        .describe("Select the top joint and a mesh; weights are worked out for you.")
                        .menu("Skeleton", 30));
        editor.actions()
                .add(onSelection(editor, "Unbind Skin", "skinCluster", "-e", "-ub")
                        .menu("Skeleton", 30));
    }

    private static void addCharacterActions(Editor editor) {
        CharacterFlow flow = new CharacterFlow(editor);
        editor.actions()
                .add(Action.of("Rig Humanoid", flow::rig)
                        .icon(MaterialDesignA.AUTO_FIX)
                        .describe(
                                "Adds IK and FK controls, and moves the clips onto them. An animal is rigged as a creature.")
                        .toolBar(1)
                        .menu("Skeleton", 40));
        editor.actions()
                .add(onAny(editor, "Rig Creature", "autoRig", "-creature")
                        .describe("Rigs any skeleton by its shape: IK for what stands on the floor, FK for the rest.")
                        .menu("Skeleton", 40));
        editor.actions()
                .add(Action.of("Humanoid…", flow::showRoles)
                        .icon(MaterialDesignH.HUMAN)
                        .describe("Shows which joint plays which role, and lets you assign others.")
                        .menu("Skeleton", 40));
        editor.actions()
                .add(Action.of("Retarget Animation…", flow::retarget)
                        .icon(MaterialDesignA.ACCOUNT_SWITCH)
                        .describe("Gives this character the motion of the one in another file, as a new clip.")
                        .menu("Skeleton", 40));
        editor.actions()
                .add(Action.of("Rig Controls…", flow::showControls)
                        .describe("Shows which controls of a Maya rig get retargeted keys, and lets you choose others.")
                        .menu("Skeleton", 40));
    }

    private static void addPoseActions(Editor editor) {
        String menu = "Animate/Pose";
        editor.actions()
                .add(onAny(editor, "Copy Pose", "copyPose")
                        .describe("Of the selection, or of everything.")
                        .shortcut("Ctrl+Shift+C")
                        .menu(menu, 50));
        editor.actions()
                .add(Action.of("Paste Pose", () -> editor.session().perform("pastePose"))
                        .shortcut("Ctrl+Shift+V")
                        .menu(menu, 50));
        editor.actions()
                .add(onSelection(editor, "Mirror Pose", "mirrorPose")
                        .describe("Gives the other side the pose of the selection.")
                        .menu(menu, 51));
        editor.actions()
                .add(onAny(editor, "Flip Pose", "mirrorPose", "-flip")
                        .icon(MaterialDesignF.FLIP_HORIZONTAL)
                        .describe("Swaps left and right, of the selection or of everything.")
                        .menu(menu, 51));
        editor.actions()
                .add(onSelection(editor, "Reset Selected", "gotoBindPose", "-only")
                        .menu(menu, 52));
        editor.actions()
                .add(onAny(editor, "Go to Bind Pose", "gotoBindPose")
                        .icon(MaterialDesignH.HUMAN_HANDSDOWN)
                        .menu(menu, 52));
    }

    private static Action onSelection(Editor editor, String label, String command, Object... flags) {
        return onAny(editor, label, command, flags).enabledWhen(() -> hasSelection(editor));
    }

    private static boolean hasSelection(Editor editor) {
        return editor.scene().selection().lead().isPresent();
    }

    private static Action onAny(Editor editor, String label, String command, Object... flags) {
        return Action.of(label, () -> editor.session()
                .perform(command, flags, editor.scene().selection().nodes()));
    }
}
