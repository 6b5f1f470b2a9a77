package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.kotcrab.vis.ui.widget.VisLabel;
import com.kotcrab.vis.ui.widget.VisSelectBox;
import com.kotcrab.vis.ui.widget.VisTextButton;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.ui.Palette;
import org.sinew.mel.Mel;
import org.sinew.scene.Placement;

class RetargetWindowTest {
    private static final String DIALOG = "Retarget Animation";
    private static final String FIGURE = """
            proc bone(string $name, string $parent, float $x, float $y, float $z) {
                if ($parent == "") select -clear; else select $parent;
                joint -name $name -position $x $y $z;
            }
            bone("Hips", "", 0, 95, 0);
            bone("Chest", "Hips", 0, 130, 0);
            bone("Head", "Chest", 0, 160, 0);
            for ($n in {"Left", "Right"}) {
                float $s = $n == "Left" ? 1 : -1;
                bone($n + "UpLeg", "Hips", 10 * $s, 90, 0);
                bone($n + "Leg", $n + "UpLeg", 10 * $s, 50, 3);
                bone($n + "Foot", $n + "Leg", 10 * $s, 0, 0);
                bone($n + "Arm", "Chest", 18 * $s, 145, 0);
                bone($n + "ForeArm", $n + "Arm", 18 * $s, 115, -3);
                bone($n + "Hand", $n + "ForeArm", 18 * $s, 85, 0);
            }
            select -clear;
            """;

    @RegisterExtension
    final TestWindow window = new TestWindow();

    @TempDir
    Path folder;

    private Path motion;

    @BeforeEach
    void saveThreeClipsAndDrawTheFigureAgain() {
        motion = folder.resolve("moves.ma");
        mel(FIGURE + """
                for ($name in {"slide", "turn", "rise"}) {
                    clip -add $name;
                    playbackOptions -min 0 -max 10;
                    clip -edit -startTime 0 -endTime 10 $name;
                    string $plug = $name == "slide" ? "Hips.tz" : $name == "turn" ? "Hips.ry" : "Hips.ty";
                    float $rest = `getAttr $plug`;
                    setKeyframe -time 0 -value $rest $plug;
                    setKeyframe -time 10 -value ($rest + 20) $plug;
                }
                currentTime 0;""");
        window.call("file", "-exportAll", motion.toString());
        window.call("file", "-new", "-force");
        mel(FIGURE);
    }

    @Test
    void thePreviewPlaysAndFitsAndCancelLeavesNoTrace() {
        String before = state();
        open();
        window.click("Play Preview");
        String first = text("Preview Frame");
        window.await("the next frame", editor -> !editor.stage()
                .getRoot()
                .<VisLabel>findActor("Preview Frame")
                .getText()
                .toString()
                .equals(first));
        Actor dialog = window.actor(DIALOG, Actor.class);
        assertThat(List.of(dialog.getX(), dialog.getY(), 1280 - dialog.getRight(), 720 - dialog.getTop()))
                .allMatch(margin -> margin >= 0);
        window.drag(window.centreOf("Arm Spacing Slider"), window.pointIn("Arm Spacing Slider", 0.9f, 0.5f));
        window.click("Preview slide");
        assertThat(text("Doubts")).contains("\"slide\"");
        window.key("Escape");
        assertThat(window.shows(DIALOG)).isFalse();
        assertThat(state()).isEqualTo(before);
        assertThat(window.echo()).isEmpty();
    }

    @Test
    void severalClipsWithTheirAdjustmentsAreOneUndoStep() {
        open();
        window.click("Take slide");
        window.click("Foot Height");
        window.type("5\n");
        assertThat(window.shows(DIALOG)).isTrue();
        window.click("Arm Spacing");
        window.type("30\n");
        window.choose("Retarget");
        assertThat(clips()).containsExactly("slide", "rise");
        assertThat(String.join("", window.echo()))
                .contains("retarget -file", "-armSpacing 30", "-footHeight 5", "slide", "rise");
        assertThat(window.worldPosition("LeftFoot").y).isCloseTo(5, within(1e-3));
        // An arm of 60 cm that hung straight down from x = 18.
        assertThat(window.worldPosition("LeftHand").x).isCloseTo(48, within(0.5));
        window.key("ctrl+z");
        assertThat(clips()).isEmpty();
    }

    @Test
    void nothingIsAddedWhileNoClipIsTicked() {
        open();
        window.choose("None");
        assertThat(window.actor("Retarget", VisTextButton.class).isDisabled()).isTrue();
        window.key("Return");
        assertThat(window.shows(DIALOG)).isTrue();
        assertThat(clips()).isEmpty();
        window.choose("All");
        window.key("Return");
        assertThat(clips()).containsExactly("slide", "turn", "rise");
    }

    @Test
    void aJointOfTheMotionIsChosenByHand() {
        window.call("file", "-open", "-force", motion.toString());
        mel(
                "select LeftHand; joint -name grip -position 28 115 -3; select RightHand; joint -position -28 115 -3; select -clear;");
        window.call("file", "-save", "-force");
        window.call("file", "-new", "-force");
        mel(FIGURE);
        open();
        window.choose("Motion's Joints…");
        pick("Left Wrist", "Chest");
        assertThat(window.actor("Verdict", VisLabel.class).getColor()).isEqualTo(Palette.ERROR);
        pick("Left Wrist", "grip");
        assertThat(text("Verdict")).contains("make a body");
        window.choose("Keep Roles");
        window.choose("Retarget");
        assertThat(String.join("", window.echo()))
                .as("%s", window.takeProblems())
                .contains("-sourceRole \"LeftHand\" \"grip\"");
        // The motion's forearm now points along X, so the figure's does.
        Vector3d forearm = window.worldPosition("LeftHand").sub(window.worldPosition("LeftForeArm"));
        assertThat(forearm.normalize().x).isCloseTo(1, within(1e-3));
    }

    @Test
    void aRigsControlsAreChosenByHandAndItsDoubtsShowFirst() {
        mel("""
                circle -name master;
                circle -name body;
                move 0 95 0 body;
                parent body master;
                parentConstraint -maintainOffset body Hips;
                setAttr -lock true body.ty;
                select -clear;""");
        window.menu("Skeleton", "Rig Controls…");
        window.choose("Control master");
        window.choose("Control body");
        window.choose("Keep Controls");
        // The master was found, as the body's control cannot rise.
        assertThat(window.echo()).containsExactly("rigControls -reset -assign \"Hips\" \"body\" \"Hips\";");
        open();
        assertThat(text("Doubts")).contains("does not follow", "Hips");
        window.choose("Rig Controls…");
        window.choose("Find Automatically");
        window.choose("Keep Controls");
        assertThat(text("Doubts")).doesNotContain("does not follow");
        window.choose("Retarget");
        window.takeProblems();
        window.call("currentTime", 10);
        assertThat(window.value("master.ty")).isCloseTo(20, within(1e-3));
    }

    @Test
    void aCreaturesMotionGoesOverByItsJointsNames() {
        String worm =
                "select -clear; for ($i = 0; $i < 5; $i++) joint -name (\"ring\" + $i) -position (10 * $i) 0 0; select -clear;";
        window.call("file", "-new", "-force");
        mel(
                worm
                        + "setKeyframe -time 0 -value 0 ring2.rz; setKeyframe -time 10 -value 90 ring2.rz; playbackOptions -min 0 -max 10; currentTime 0;");
        window.call("file", "-force", "-exportAll", motion.toString());
        window.call("file", "-new", "-force");
        mel(worm);
        open();
        assertThat(clips()).isEmpty();
        window.choose("Retarget");
        window.call("currentTime", 10);
        assertThat(window.worldPosition("ring4").distance(20, 20, 0)).isLessThan(1e-6);
    }

    /** Paused, as playing takes all that software drawing has. */
    private void open() {
        window.menu("Skeleton", "Retarget Animation…");
        window.chooseFile(motion);
        window.await("the dialog", editor -> editor.stage().getRoot().findActor(DIALOG) != null);
        window.click("Play Preview");
        // Away from the button, whose tooltip would lie on top.
        window.move(window.centreOf("Result Preview"));
        window.await(
                "the dialog on top",
                editor -> DIALOG.equals(editor.stage().getActors().peek().getName()));
    }

    /** Opens a list, and walks it with the keys. */
    private void pick(String field, String joint) {
        VisSelectBox<?> box = window.actor(field, VisSelectBox.class);
        window.click(field);
        int steps = window.get(editor -> IntStream.range(0, box.getItems().size)
                        .filter(i -> box.getItems().get(i).toString().equals(joint))
                        .findFirst()
                        .orElseThrow()
                - box.getSelectedIndex());
        window.key(
                Collections.nCopies(Math.abs(steps), steps > 0 ? "Down" : "Up").toArray(String[]::new));
        window.key("Return");
        window.await("the list to close", editor -> box.getScrollPane().getStage() == null);
    }

    private String text(String label) {
        return window.get(editor ->
                editor.stage().getRoot().<VisLabel>findActor(label).getText().toString());
    }

    private List<String> clips() {
        return window.get(editor ->
                Clips.of(editor.scene()).all().stream().map(Clip::name).toList());
    }

    private String state() {
        return window.get(editor -> editor.scene().graph().nodes() + " "
                + editor.scene().graph().time() + editor.scene().history().undoLabel()
                + editor.scene().history().redoLabel()
                + Placement.of(editor.scene().node("LeftHand")).worldPosition());
    }

    private void mel(String script) {
        window.run(editor -> Mel.of(editor.session()).run(script));
    }
}
