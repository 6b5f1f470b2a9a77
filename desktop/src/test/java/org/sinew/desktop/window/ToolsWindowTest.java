package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.desktop.window.ToolDriver.ORIGIN;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.viewport.ScreenViewport;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.Slot;

class ToolsWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    private final ToolDriver tools = new ToolDriver(window);

    @BeforeEach
    void frameTheOrigin() {
        tools.frame(40);
    }

    @Test
    void theMoveToolFollowsTheCursorAndSnapsWhileJIsHeld() {
        createCube();
        window.key("w");
        Vector3d grip = tools.beside(ORIGIN, 70, 1, 0, 0);
        tools.assertDragSets(tools.at(grip), tools.at(grip.x + 20.3, 0, 0), "pCube1.tx", 20.3, 0.6);
        window.key("ctrl+z");
        window.holding("j", () -> window.drag(tools.at(grip), tools.at(grip.x + 12, 0, 0)));
        assertThat(window.value("pCube1.tx")).isEqualTo(12);
        assertThat(window.value("pCube1.ty")).isZero();
    }

    @Test
    void theMoveToolLandsOnTheGridWhileXIsHeld() {
        createCube();
        window.call("move", 0.37, 0, 0);
        window.key("w");
        Vector3d grip = tools.beside(ORIGIN, 70, 1, 0, 0);
        window.holding("x", () -> window.drag(tools.at(grip), tools.at(grip.x + 18, 0, 0)));
        assertThat(window.value("pCube1.tx")).isCloseTo(20, within(1e-9));
    }

    @Test
    void escapeCancelsADrag() {
        createCube();
        window.key("w");
        window.dragAndHold(1, tools.at(ORIGIN), tools.at(20, 20, 0));
        assertThat(window.value("pCube1.ty")).isGreaterThan(10);
        window.key("Escape");
        window.input("mouseup", 1);
        assertThat(window.value("pCube1.ty")).isZero();
        assertThat(window.echo()).noneMatch(line -> line.startsWith("move"));
    }

    @Test
    void theRotateToolTurnsByTheAngleDragged() {
        createCube();
        window.key("e");
        window.click("Gimbal");
        tools.assertDragSets(
                tools.at(tools.beside(ORIGIN, 78, 1, 1, 0)),
                tools.at(tools.beside(ORIGIN, 78, -1, 1, 0)),
                "pCube1.rz",
                90,
                2);
        window.click("Object");
    }

    @Test
    void theScaleToolStretchesAnAxis() {
        createCube();
        window.key("r");
        tools.assertDragSets(
                tools.at(tools.beside(ORIGIN, 86, 0, 1, 0)),
                tools.at(tools.beside(ORIGIN, 129, 0, 1, 0)),
                "pCube1.sy",
                1.5,
                0.03);
    }

    @Test
    void aJointCanBePickedThroughTheTrackball() {
        createLeg();
        window.call("joint", "-n", "toe", "-p", 8, -34, 0);
        window.call("select", "ankle");
        window.key("e");
        window.click(tools.at(8, -34, 0));
        assertThat(window.selection()).containsExactly("toe");
    }

    @Test
    void twoClicksMakeAnIkHandleThatBendsTheLeg() {
        createLeg();
        window.menu("Skeleton", "IK Handle Tool");
        window.click(tools.at(0, 40, 0));
        window.click(tools.at(0, -40, 0));
        Vector3d grip = tools.beside(new Vector3d(0, -40, 0), 70, 0, 1, 0);
        tools.assertDragSets(tools.at(grip), tools.at(0, grip.y + 20, 0), "ikHandle1.ty", -20, 0.6);
        assertThat(window.worldPosition("ankle").distance(window.worldPosition("ikHandle1")))
                .isLessThan(1e-6);
    }

    @Test
    void theShowManipulatorToolTurnsAPole() {
        createLeg();
        window.call("ikHandle", "-sj", "hip", "-ee", "ankle");
        window.key("t");
        Vector3d hip = new Vector3d(0, 40, 0);
        Vector3dc right = tools.view().right();
        window.call("setAttr", "ikHandle1.poleVector", right);
        Vector2 tip = tools.at(hip).add(110, 0);
        tools.assertDragSets(tip, tip.cpy().add(-220, 0), "ikHandle1.poleVectorX", -right.x(), 0.01);
    }

    @Test
    void theShowManipulatorToolSweepsASphereChosenInTheChannelBox() {
        window.call("sphere", "-r", 25, "-ax", 0, 0, 1);
        window.key("t");
        window.wheel(window.pointIn("Channels", 0.2f, 0.5f), 5);
        window.await("the end of the scrolling", editor -> !editor.isRedrawWanted());
        window.click("makeNurbSphere1 section");
        tools.assertDragSets(tools.at(35, 0, 0), tools.at(0, 35, 0), "makeNurbSphere1.endSweep", 270, 2);
    }

    @Test
    void theShowManipulatorToolOpensASpotLight() {
        window.call("spotLight");
        window.call("rotate", 0, -90, 0);
        window.key("t");
        tools.assertDragSets(
                tools.at(tools.beside(ORIGIN, 150, 1, Math.tan(Math.toRadians(20)), 0)),
                tools.at(30, 30, 0),
                "spotLightShape1.coneAngle",
                90,
                3);
    }

    @Test
    void theShowManipulatorToolAimsACamera() {
        window.call("camera");
        window.call("rotate", 0, -90, 0, "camera1");
        window.call("setAttr", "cameraShape1.coi", 60);
        window.call("select", "camera1");
        window.key("t");
        Vector3d grip = tools.beside(new Vector3d(60, 0, 0), 70, 0, 1, 0);
        tools.assertDragSets(tools.at(grip), tools.at(60, grip.y + 25, 0), "cameraShape1.coi", 65, 0.5);
    }

    @Test
    void aPinnedFootStaysWhileTheHipIsDragged() {
        createLeg();
        window.menu("Skeleton", "Pin and Drag Tool");
        window.click(tools.at(0, -40, 0));
        tools.assertDragSets(tools.at(0, 40, 0), tools.at(0, 25, 0), "hip.ty", 25, 2);
        assertThat(window.worldPosition("ankle").distance(0, -40, 0)).isLessThan(0.1);
    }

    @Test
    void clicksDrawJointsAndSplitABone() {
        window.menu("Skeleton", "Joint Tool");
        window.click(tools.at(ORIGIN));
        window.click(tools.at(0, 40, 0));
        window.key("Return");
        Vector3d middle = window.worldPosition("joint1").lerp(window.worldPosition("joint2"), 0.5);
        window.menu("Skeleton", "Insert Joint Tool");
        window.click(tools.at(middle));
        assertThat(window.worldPosition("joint1|joint3").distance(middle)).isLessThan(0.6);
        window.key("ctrl+z");
        assertThat(window.worldPosition("joint1|joint2").y).isCloseTo(40, within(5.0));
    }

    @Test
    void pickingAndDraggingLandTheSameAtTwoPixelsToTheUnit() {
        createLeg();
        window.run(editor -> Stream.of(Slot.LEFT_TOP, Slot.RIGHT_TABS, Slot.BOTTOM_TABS)
                .forEach(slot -> editor.panels().setCollapsed(slot, true)));
        setPixelsPerUnit(2);
        try {
            tools.frame(60);
            window.click(tools.at(0, 40, 0).scl(2));
            assertThat(window.selection()).containsExactly("hip");
            window.key("w");
            window.call("select", "ankle");
            Vector3d grip = tools.beside(new Vector3d(0, -40, 0), 70, 1, 0, 0);
            window.drag(tools.at(grip).scl(2), tools.at(grip.x + 30, -40, 0).scl(2));
            assertThat(window.worldPosition("ankle").distance(30, -40, 0)).isLessThan(1);
        } finally {
            setPixelsPerUnit(1);
        }
    }

    private void setPixelsPerUnit(float pixels) {
        window.run(editor -> {
            ScreenViewport screen = (ScreenViewport) editor.stage().getViewport();
            screen.setUnitsPerPixel(1 / pixels);
            screen.update(Gdx.graphics.getWidth(), Gdx.graphics.getHeight(), true);
            editor.redraw();
        });
    }

    private void createCube() {
        window.call("polyCube", "-w", 20, "-h", 20, "-d", 20);
    }

    private void createLeg() {
        window.call("joint", "-n", "hip", "-p", 0, 40, 0);
        window.call("joint", "-n", "knee", "-p", 8, 0, 0);
        window.call("joint", "-n", "ankle", "-p", 0, -40, 0);
    }
}
