package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.channel.ChannelState;
import org.sinew.mel.Mel;

class LayerListWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    /** The arm turns about Z from 0 to 40 degrees, and the finger moves from 0 to 10. */
    @BeforeEach
    void keyAnArm() {
        mel("""
                joint -n hips; joint -n arm; joint -n finger; clipCharacter -n Ann hips;
                playbackOptions -min 0 -max 20; clip -add -c Ann -n Walk;
                setKeyframe -t 0 -v 0 -ott linear arm.rz finger.tx;
                setKeyframe -t 10 -v 40 -itt linear arm.rz; setKeyframe -t 10 -v 10 -itt linear finger.tx;
                currentTime 5; select arm;
                """);
    }

    private String mel(String script) {
        String result = window.get(editor ->
                Mel.of(editor.session()).run(script).orElse("").strip().replace('\n', ' '));
        window.settle();
        return result;
    }

    private double at(double frame, String plug) {
        window.call("currentTime", frame);
        return window.value(plug);
    }

    private void raiseTheArmOnANewLayer(double degrees) {
        window.click("New Layer");
        window.call("setAttr", "arm.rz", window.value("arm.rz") + degrees);
        window.move(window.centreOf("persp"));
        window.key("s");
    }

    /** The switches are counted from the right: lock, mute, solo, override. */
    private Vector2 switchOf(String layer, int fromRight) {
        Vector2 middle = window.entry("Layers", layer);
        float width = window.listIn("Layers").list().size().width();
        return middle.add(width / 2 - 2 - 19 * (fromRight + 0.5f), 0);
    }

    private ChannelState stateOf(String plug) {
        return window.get(
                editor -> ChannelState.of(editor.scene(), editor.scene().plug(plug)));
    }

    @Test
    void addingALayerPosingAndPressingSRaisesTheArmThroughout() {
        raiseTheArmOnANewLayer(30);
        assertThat(stateOf("arm.rz")).isEqualTo(ChannelState.KEYED);
        assertThat(stateOf("finger.tx")).isEqualTo(ChannelState.LAYERED);
        assertThat(at(0, "arm.rz")).isCloseTo(30, within(1e-6));
        assertThat(at(10, "arm.rz")).isCloseTo(70, within(1e-6));
        window.key("comma");
        assertThat(window.<Double>get(editor -> editor.scene().timeline().frame()))
                .isCloseTo(5, within(1e-6));
        window.click(window.entry("Layers", "Base"));
        window.key("comma");
        assertThat(window.<Double>get(editor -> editor.scene().timeline().frame()))
                .isZero();
    }

    @Test
    void theSwitchesOfARowMuteSoloOverrideAndLock() {
        raiseTheArmOnANewLayer(30);
        raiseTheArmOnANewLayer(7);
        window.click(switchOf("AnimLayer1", 1));
        assertThat(at(10, "arm.rz")).isCloseTo(47, within(1e-6));
        window.click(switchOf("AnimLayer1", 1));
        window.click(switchOf("AnimLayer1", 2));
        assertThat(at(10, "arm.rz")).isCloseTo(70, within(1e-6));
        window.click(switchOf("AnimLayer1", 2));
        window.click(switchOf("AnimLayer2", 3));
        assertThat(at(10, "arm.rz")).isCloseTo(7, within(1e-6));
        window.click(switchOf("AnimLayer2", 0));
        window.key("s");
        assertThat(window.takeProblems()).singleElement().asString().contains("AnimLayer2", "locked");
    }

    @Test
    void layersAreRenamedReorderedMergedAndDeleted() {
        raiseTheArmOnANewLayer(30);
        raiseTheArmOnANewLayer(7);
        window.doubleClick(window.entry("Layers", "AnimLayer1"));
        window.type("Lift\n");
        window.drag(window.entry("Layers", "Lift"), window.entry("Layers", "AnimLayer2"));
        assertThat(mel("animLayer -list")).endsWith("AnimLayer2 Lift");
        window.rightClick(window.entry("Layers", "Lift"));
        window.choose("Move Layer Down");
        assertThat(mel("animLayer -list")).endsWith("Lift AnimLayer2");
        window.click(window.entry("Layers", "AnimLayer2"));
        window.click("Merge Layer Down");
        assertThat(mel("animLayer -list")).endsWith("Lift");
        assertThat(at(10, "arm.rz")).isCloseTo(77, within(1e-6));
        window.click("Delete Layer");
        assertThat(at(10, "arm.rz")).isCloseTo(40, within(1e-6));
    }

    @Test
    void aWeightIsTypedAndKeyedAndItsKeysAreOnTheDopeSheet() {
        raiseTheArmOnANewLayer(30);
        window.call("currentTime", 0);
        window.click("Key Layer Weight");
        window.call("currentTime", 10);
        window.click("Layer Weight");
        window.type("0\n");
        window.click("Key Layer Weight");
        assertThat(at(0, "arm.rz")).isCloseTo(30, within(1e-6));
        assertThat(at(10, "arm.rz")).isCloseTo(40, within(1e-6));
        window.move(window.centreOf("Dope Sheet Keys"));
        window.key("ctrl+a");
        assertThat(mel("keyframe -q -sl -kc AnimLayer1.weight")).isEqualTo("2");
    }

    @Test
    void withNothingSelectedTheTimeSliderMovesEveryLayerOfTheCharacter() {
        raiseTheArmOnANewLayer(30);
        window.call("select", "-clear");
        Vector2 middle = window.centreOf("Time Slider");
        float frame = (window.actor("Time Slider", Actor.class).getWidth() - 32) / 20;
        window.doubleClick(middle);
        window.drag(middle, middle.cpy().add(4 * frame, 0));
        assertThat(at(9, "finger.tx")).isCloseTo(5, within(1e-6));
        assertThat(mel("keyframe -q -kc -t 9 arm.rz")).isEqualTo("1");
    }

    @Test
    void allControlsStandForTheFingersToo() {
        mel("circle -n one; circle -n two; clipCharacter -addTo Ann one two; select one two");
        window.move(window.centreOf("Time Slider"));
        window.call("currentTime", 10);
        window.key("Delete");
        assertThat(at(10, "finger.tx")).isZero();
    }

    @Test
    void theMenuRetimesACharacterAndCopiesItIntoAnotherClip() {
        raiseTheArmOnANewLayer(30);
        window.menu("Animate", "Character", "Retime Character…");
        window.type("200\n");
        window.menu("Animate", "Character", "Copy Character's Keys");
        window.click("New Clip");
        window.call("currentTime", 0);
        window.menu("Animate", "Character", "Paste Keys onto Character");
        assertThat(at(10, "arm.rz")).isCloseTo(20 + 30, within(1e-6));
        assertThat(at(10, "finger.tx")).isCloseTo(5, within(1e-6));
        assertThat(mel("clip -q -end Walk")).isEqualTo("40");
    }
}
