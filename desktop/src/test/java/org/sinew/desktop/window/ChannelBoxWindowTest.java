package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.channel.ChannelState;

class ChannelBoxWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    @BeforeEach
    void selectTwo() {
        window.call("createNode", "transform", "-n", "a");
        window.call("createNode", "transform", "-n", "b");
        window.call("setAttr", "a.ty", 10);
        window.call("select", "a", "b");
    }

    private ChannelState stateOf(String plug) {
        return window.get(
                editor -> ChannelState.of(editor.scene(), editor.scene().plug(plug)));
    }

    @Test
    void typingEditsAllSelectedObjectsAndTabMovesOn() {
        window.click("b.translateX");
        window.type("2.5\t+=1\n");

        assertThat(Stream.of("a.tx", "b.tx", "a.ty", "b.ty").map(window::value)).containsExactly(2.5, 2.5, 11.0, 1.0);
    }

    @Test
    void aDragIsOneUndoStepAndEscapeTakesItBack() {
        Vector2 field = window.centreOf("b.rotateY");
        window.drag(field, field.cpy().sub(40, 0));
        assertThat(window.value("a.ry")).isCloseTo(-20, within(1e-9));

        window.dragAndHold(1, field, field.cpy().sub(40, 0));
        window.input("key", "Escape", "mouseup", 1);
        assertThat(window.value("b.ry")).isCloseTo(-20, within(1e-9));

        window.key("ctrl+z");
        assertThat(Stream.of("a.ry", "b.ry").map(window::value)).containsOnly(0.0);
    }

    @Test
    void wordsAreRefusedInPlainWords() {
        window.click("b.translateX");
        window.type("left\n");

        assertThat(window.takeProblems()).containsExactly("\"left\" is not a number.");
    }

    @Test
    void theMenuKeysAndLocksAndEachStateShows() {
        window.rightClick(window.centreOf("Translate X"));
        window.choose("Set Key");
        assertThat(stateOf("a.tx")).isEqualTo(ChannelState.KEYED);
        window.rightClick(window.centreOf("Translate X"));
        window.choose("Delete Key");
        assertThat(stateOf("a.tx")).isEqualTo(ChannelState.FREE);
        window.call("setKeyframe", "a.tx");
        window.call("currentTime", 5);
        assertThat(stateOf("a.tx")).isEqualTo(ChannelState.ANIMATED);
        window.call("setAttr", "a.tx", 3);
        assertThat(stateOf("a.tx")).isEqualTo(ChannelState.HELD);

        window.rightClick(window.centreOf("Scale Z"));
        window.choose("Lock");
        assertThat(stateOf("b.sz")).isEqualTo(ChannelState.LOCKED);
    }

    @Test
    void anInputOpensWhenItIsClicked() {
        window.call("createNode", "addDoubleLinear", "-n", "sum", "-skipSelect");
        window.call("connectAttr", "sum.output", "b.tz");
        assertThat(stateOf("b.tz")).isEqualTo(ChannelState.DRIVEN);

        window.click("sum section");
        window.click("sum.input1");
        window.type("4\n");

        assertThat(window.selection()).containsExactly("a", "b", "sum");
        assertThat(window.value("b.tz")).isEqualTo(4);
    }
}
