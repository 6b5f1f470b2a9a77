package org.sinew.editor.animation;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignK;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;
import org.sinew.anim.curve.CurveWiring;
import org.sinew.base.SinewException;
import org.sinew.command.Invocation;
import org.sinew.command.anim.AnimationSettings;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.graph.Node;
import org.sinew.scene.Timeline;

/** The actions of the Animate menu that key and bake the selected objects. */
final class AnimateMenu {
    private static final String MENU = "Animate";

    private final Editor editor;
    private final Action setKey;
    private final Action autoKey;
    private final Action steppedPreview;
    private @Nullable DrivenKeyWindow drivenKeys;

    AnimateMenu(Editor editor) {
        this.editor = editor;
        setKey = key("Set Key", "S").icon(MaterialDesignK.KEY_PLUS);
        key("Key Translation", "Shift+W", "-attribute", "translate");
        key("Key Rotation", "Shift+E", "-attribute", "rotate");
        key("Key Scale", "Shift+R", "-attribute", "scale");
        autoKey = toggle("Auto Key", AnimationSettings.of(editor.session())::isAutoKeyOn, "autoKeyframe", "-state")
                .describe("Keys each change of a channel that has keys.")
                .icon(MaterialDesignR.RECORD_CIRCLE_OUTLINE);
        steppedPreview = toggle(
                        "Stepped Preview",
                        () -> CurveWiring.of(editor.scene()).isStepped(),
                        "playbackOptions",
                        "-blockingAnim")
                .describe("Holds each pose until the next key, without changing any.")
                .icon(MaterialDesignS.STAIRS);
        for (int percent : new int[] {25, 50, 75}) {
            onSelection("In-between at " + percent + " %", MENU + "/In-between", 2, () -> editor.session()
                    .perform(
                            "inBetween",
                            "-bias",
                            percent / 100.0,
                            "-time",
                            editor.scene().timeline().frame(),
                            objects()));
        }
        editor.actions().add(Action.of("Set Driven Key…", this::showDrivenKeys).menu(MENU, 2));
        onSelection("Bake Selected", MENU, 4, () -> bake("none"));
        onSelection("Bake Hierarchy", MENU, 4, () -> bake("below"));
    }

    Action setKey() {
        return setKey;
    }

    Action autoKey() {
        return autoKey;
    }

    Action steppedPreview() {
        return steppedPreview;
    }

    private Action key(String label, String shortcut, Object... flags) {
        Runnable work = () -> {
            if (objects().isEmpty()) {
                throw SinewException.invalid("Select what to key first.");
            }
            double frame = editor.scene().timeline().frame();
            editor.session().perform(label, List.of(Invocation.of("setKeyframe", "-time", frame, flags, objects())));
        };
        return editor.actions().add(Action.of(label, work).shortcut(shortcut).menu(MENU, 1));
    }

    private Action toggle(String label, BooleanSupplier state, String command, String flag) {
        Runnable work = () -> editor.session().perform(command, flag, !state.getAsBoolean());
        return editor.actions().add(Action.of(label, work).checkedWhen(state).menu(MENU, 2));
    }

    private void onSelection(String label, String menu, int group, Runnable work) {
        editor.actions()
                .add(Action.of(label, work)
                        .enabledWhen(() -> !objects().isEmpty())
                        .menu(menu, group));
    }

    private void bake(String hierarchy) {
        Timeline timeline = editor.scene().timeline();
        Timeline.Range range = timeline.playbackRange();
        FrameSelection frames = new FrameSelection(timeline.toFrames(range.start()), timeline.toFrames(range.end()));
        editor.session()
                .perform(
                        "Bake",
                        List.of(frames.command(
                                "bakeResults", objects(), "-hierarchy", hierarchy, "-preserveOutsideKeys", true)));
    }

    private void showDrivenKeys() {
        if (drivenKeys == null) {
            drivenKeys = new DrivenKeyWindow(editor);
        }
        drivenKeys.open();
    }

    private List<Node> objects() {
        return editor.scene().selection().nodes();
    }
}
