package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lwjgl.opengl.GL32;
import org.sinew.app.Sample;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.display.Viewpoints;
import org.sinew.view.View;

/** What must hold at each scale that a desktop asks for. A process has one display, so each scale has a class. */
abstract class DisplayChecks {
    @RegisterExtension
    final TestWindow window;

    private final float scale;

    DisplayChecks(float scale) {
        this.scale = scale;
        window = new TestWindow(scale);
    }

    @BeforeEach
    void openTheSample() {
        window.run(editor -> Sample.open(editor.session()));
    }

    @Test
    void theInterfaceFollowsTheDesktopAndTextHasAPixelForEachOfTheScreens() {
        assertThat(window.<Float>get(editor -> editor.stage().getWidth())).isCloseTo(1280, within(0.01f));
        // Inter's capitals are 0.727 of its size, which is 12.
        assertThat(window.<Float>get(
                        editor -> (float) editor.theme().font().getData().getGlyph('H').height))
                .isCloseTo(0.727f * 12 * scale, within(1.5f));
        assertThat(window.<Float>get(editor -> editor.theme().font().getScaleY()))
                .isEqualTo(1 / scale);
    }

    @Test
    void everyWidgetHasItsRoomInsideTheWindow() {
        window.call("select", "foot_L_ctl");
        List<Widget> widgets = window.get(editor ->
                TestWindow.shown(Widget.class, editor.stage().getRoot()).toList());

        assertThat(widgets).hasSizeGreaterThan(15);
        window.run(editor -> widgets.forEach(widget -> {
            Vector2 corner = widget.localToStageCoordinates(new Vector2());
            assertThat(widget.getWidth()).as("%s", widget).isGreaterThan(widget.getMinWidth() - 1);
            assertThat(widget.getHeight()).as("%s", widget).isGreaterThan(widget.getMinHeight() - 1);
            assertThat(corner.x).as("%s", widget).isBetween(0f, 1281 - widget.getWidth());
            assertThat(corner.y).as("%s", widget).isBetween(0f, 721 - widget.getHeight());
        }));
    }

    @Test
    void aClickPicksTheJointUnderThePointer() {
        View view = window.get(editor -> editor.session()
                .service(Viewpoints.class, unused -> new Viewpoints())
                .active()
                .view());
        Vector3d pixel = view.project(window.worldPosition("shin_L"), new Vector3d());

        window.click(window.pointIn("persp", 0, 0).add((float) pixel.x, (float) pixel.y));

        assertThat(window.selection()).containsExactly("shin_L");
    }

    /** macOS has no other kind of context. */
    @Test
    void drawingRaisesNoErrorInACoreProfile() {
        window.settle();
        assertThat(window.<Integer>get(editor -> GL32.glGetInteger(GL32.GL_CONTEXT_PROFILE_MASK)))
                .isEqualTo(GL32.GL_CONTEXT_CORE_PROFILE_BIT);
        assertThat(window.<Integer>get(editor -> GL32.glGetError())).isEqualTo(GL32.GL_NO_ERROR);
    }
}
