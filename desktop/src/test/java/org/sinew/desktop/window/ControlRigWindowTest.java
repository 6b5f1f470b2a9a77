package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.app.Sample;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.mel.Mel;

/** The one-click rig's menus and tools. */
class ControlRigWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    private final ToolDriver tools = new ToolDriver(window);

    private void openTheSample() {
        window.run(editor -> Sample.open(editor.session()));
        window.call("currentTime", 8);
    }

    @Test
    void theMenusSwitchALimbAndASpaceWithoutAJump() {
        openTheSample();
        Vector3d hand = window.worldPosition("hand_L");
        window.call("select", "hand_L_ctl");

        window.menu("Skeleton", "Switch Space", "Chest Space");
        assertThat(window.value("hand_L_ctl.space")).isEqualTo(3);
        window.menu("Skeleton", "Key Space Switch", "Key World Space");
        assertThat(window.value("hand_L_ctl.space")).isEqualTo(1);
        window.menu("Skeleton", "Key IK/FK Switch");

        assertThat(window.selection()).containsExactly("upperArm_L_fk_ctl");
        assertThat(window.worldPosition("hand_L").distance(hand)).isLessThan(1e-6);
        window.key("ctrl+z");
        assertThat(window.value("hand_L_ctl.ikBlend")).isEqualTo(1);
    }

    @Test
    void aDragOnARigIsKeptByOneKey() {
        openTheSample();
        window.move(window.centreOf("persp"));
        window.key("a");
        window.menu("Skeleton", "Pin and Drag Tool");
        window.call("pinJoint", "foot_L", "foot_R");
        Vector3d foot = window.worldPosition("foot_L");
        Vector3d head = window.worldPosition("head");

        window.drag(tools.at(head), tools.at(head).add(60, -40));
        Vector3d dragged = window.worldPosition("head");
        Vector3d hand = window.worldPosition("hand_R");
        window.key("s");
        window.call("currentTime", 20);
        window.call("currentTime", 8);

        assertThat(dragged.distance(head)).isGreaterThan(15);
        assertThat(window.selection()).allMatch(name -> name.endsWith("_ctl"));
        assertThat(window.worldPosition("head").distance(dragged)).isLessThan(1e-3);
        assertThat(window.worldPosition("hand_R").distance(hand)).isLessThan(1e-3);
        assertThat(window.worldPosition("foot_L").distance(foot)).isLessThan(1e-3);
    }

    @Test
    void aCreatureIsRiggedWithoutQuestionsAboutRoles() {
        window.run(editor -> Mel.of(editor.session()).perform("""
                joint -n rump -p 0 50 -20; joint -n withers -p 0 50 20; joint -n skull -p 0 60 40;
                for ($x in {-8, 8}) for ($z in {-20, 20}) {
                    select ($z < 0 ? "rump" : "withers");
                    joint -p $x 48 $z; joint -p $x 25 ($z + 4); joint -p $x 0 $z;
                }"""));

        window.menu("Skeleton", "Rig Humanoid");

        window.await(
                "the rig", editor -> editor.scene().matching("backFoot_L_ctl").size() == 1);
    }
}
