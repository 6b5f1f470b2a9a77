package org.sinew.editor.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.kotcrab.vis.ui.widget.VisList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.anim.curve.Curve;
import org.sinew.command.anim.AnimationSettings;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.Editor;

class AnimationWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    private final KeyPlaces places = new KeyPlaces(window);

    @BeforeEach
    void keyABall() {
        window.call("createNode", "transform", "-name", "ball");
        window.call("playbackOptions", "-minTime", 0, "-maxTime", 30);
        for (int[] key : new int[][] {{0, 0}, {10, 8}, {20, 4}}) {
            window.call("setKeyframe", "-time", key[0], "-value", key[1], "ball.tx");
        }
        window.call("select", "ball");
        window.settle();
    }

    @Test
    void scrubbingKeyingAndSteppingThroughKeys() {
        window.drag(places.onSlider(2), places.onSlider(15));
        assertThat(window.value("ball.tx")).isCloseTo(6, within(1e-9));

        window.key("s", "comma");
        assertThat(frame()).isEqualTo(10);
        window.key("period", "alt+period");
        assertThat(frame()).isEqualTo(16);
        assertThat(keyFrames()).containsExactly(0, 10, 15, 20);
        assertThat(window.echo()).contains("currentTime 15;", "setKeyframe -time 15 \"ball\";");
    }

    @Test
    void playingAdvancesUntilItIsPaused() {
        window.call("currentTime", 0);
        window.click("Play");
        window.await("a later frame", editor -> editor.scene().timeline().frame() > 2);

        window.key("alt+v");

        assertThat(window.<Boolean>get(editor ->
                        AnimationSettings.of(editor.session()).playback().isPlaying()))
                .isFalse();
    }

    @Test
    void markedFramesMoveAsOneUndoStepAndCanBeCopiedAndDeleted() {
        window.holding("shift", () -> window.drag(places.onSlider(8), places.onSlider(22)));
        window.drag(places.onSlider(15), places.onSlider(20));
        assertThat(keyFrames()).containsExactly(0, 15, 25);

        window.key("ctrl+c", "Delete");
        assertThat(keyFrames()).containsExactly(0);

        window.click(places.onSlider(3));
        window.key("ctrl+v");
        assertThat(keyFrames()).containsExactly(0, 5, 15);

        window.key("ctrl+z", "ctrl+z", "ctrl+z");
        assertThat(keyFrames()).containsExactly(0, 10, 20);
    }

    @Test
    void theDopeSheetSelectsByBoxThenScalesAndEscapeCancelsAMove() {
        window.run(editor -> editor.panels().show("Dope Sheet"));
        window.drag(onSheet(1, 5).add(0, -14), onSheet(0, 22));
        window.drag(onSheet(0, 20).add(KeyCanvas.GRIP_GAP, -9), onSheet(0, 26).add(KeyCanvas.GRIP_GAP, -9));
        assertThat(keyFrames()).containsExactly(0, 10, 26);

        window.dragAndHold(1, onSheet(1, 10), onSheet(1, 13));
        assertThat(keyFrames()).containsExactly(0, 13, 29);
        window.key("Escape");
        window.input("mouseup", 1);
        assertThat(keyFrames()).containsExactly(0, 10, 26);
    }

    @Test
    void theGraphEditorDragsKeysAndHandlesAndTakesTypedValues() {
        window.run(editor -> editor.panels().show("Graph"));
        window.call("currentTime", 20);
        Vector2 last = places.graphKey(2);
        window.drag(last, places.inGraph(plot -> new Vector2(plot.x(2), plot.y(0))));
        assertThat(window.value("ball.tx")).isCloseTo(0, within(0.2));

        Vector2 handle = places.graphHandle(2, true);
        window.drag(handle, handle.cpy().add(0, 20));
        assertThat(window.<Double>get(
                        editor -> curve(editor).keys().inTangent(2).slope()))
                .isNegative();

        window.click("Key Value");
        window.type("3.5");
        window.key("Return");
        assertThat(window.value("ball.tx")).isEqualTo(3.5);
    }

    @Test
    void theMenusOfTheTimeBarSetTangentsAndLooping() {
        window.call("currentTime", 10);
        window.rightClick(places.onSlider(10));
        window.choose("Stepped Tangents");
        window.click("Playback Speed and Looping");
        window.choose("Ping-pong");

        window.call("currentTime", 19);
        assertThat(window.value("ball.tx")).isEqualTo(8);
        assertThat(window.echo()).contains("playbackOptions -loop \"oscillate\";");
    }

    @Test
    void deleteOverTheGraphNeverDeletesTheObject() {
        window.run(editor -> editor.panels().show("Graph"));
        window.move(window.centreOf("Graph Curves"));

        window.key("Delete");

        assertThat(window.selection()).containsExactly("ball");
    }

    @Test
    void theInBetweenSliderLeansToTheNextPose() {
        window.call("currentTime", 2);

        window.drag(window.centreOf("In-between Slider"), window.pointIn("In-between Slider", 1, 0.5f));

        assertThat(keyFrames()).containsExactly(0, 2, 10, 20);
        assertThat(window.value("ball.tx")).isEqualTo(8);
    }

    @Test
    void theDrivenKeyWindowKeysOneChannelAgainstAnother() {
        window.call("createNode", "transform", "-name", "door");
        window.call("select", "ball", "door");
        window.call("currentTime", 10);
        window.menu("Animate", "Set Driven Key…");
        window.click(listed("Driver Channels", "translateX"));
        window.click(listed("Driven Channels", "translateY"));

        window.click("Key");
        window.click("Close");

        assertThat(window.echo()).contains("setDrivenKeyframe -currentDriver \"ball.translateX\" \"door.translateY\";");
    }

    private Vector2 listed(String list, String item) {
        return places.at(list, VisList.class, rows -> {
            int index = List.of(rows.getItems().toArray()).indexOf(item);
            return new Vector2(20, rows.getHeight() - (index + 0.5f) * rows.getItemHeight());
        });
    }

    private Vector2 onSheet(int row, double frame) {
        return places.at("Dope Sheet Keys", DopeSheet.class, sheet -> sheet.placeOf(row, frame));
    }

    private double frame() {
        return window.get(editor -> editor.scene().timeline().frame());
    }

    private double[] keyFrames() {
        return window.get(editor -> (double[]) editor.session().call("keyframe", "-query", "ball.tx"));
    }

    private static Curve curve(Editor editor) {
        return new Curve(editor.scene().node("ball_translateX"));
    }
}
