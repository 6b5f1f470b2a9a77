package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Vector2;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Text;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.editor.animation.KeyPlaces;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.Placement;
import org.sinew.view.View;

/** Follows {@code docs/tutorial.md}, a method for each of its sections. */
class TutorialWindowTest {
    private static final Path CHARACTER =
            Path.of("../assets/samples/mannequin.glb").toAbsolutePath().normalize();
    private static final List<String> JOINTS =
            List.of("hips", "head", "hand_L", "hand_R", "shin_L", "foot_L", "foot_R");
    private static final List<String> BODY = List.of("hips_ctl", "hand_R_ctl", "hand_L_ctl");
    private static final int LAST_FRAME = 27;
    private static final double CLOSE = 0.01;

    @RegisterExtension
    final TestWindow window = new TestWindow();

    private final ToolDriver tools = new ToolDriver(window);
    private final KeyPlaces places = new KeyPlaces(window);
    private Map<String, Vector3d> standing = Map.of();

    @Test
    void aBareCharacterIsRiggedJumpsAndIsExported(@TempDir Path folder) {
        open();
        rig();
        addClip();
        keyCrouches();
        keyFlight();
        polish();
        export(folder.resolve("jump.glb"));
    }

    private void open() {
        window.key("ctrl+o");
        window.chooseFile(CHARACTER);
        window.await("the character", editor -> !editor.scene().matching("hips").isEmpty());
        assertThat(clipNames()).containsExactly("Walk", "Idle", "Wave");
    }

    private void rig() {
        goTo(10);
        Map<String, Vector3d> walking = pose();
        window.menu("Skeleton", "Rig Humanoid");
        window.await("the rig", editor -> !editor.scene().matching("root_ctl").isEmpty());
        assertPose(walking);
    }

    private void addClip() {
        window.click("New Clip");
        window.doubleClick(window.entry("Clips", "Clip 1"));
        window.type("Jump\n");
        assertThat(clipNames()).endsWith("Jump");
        standing = pose();
    }

    private void keyCrouches() {
        window.click(rimOf(BODY.get(0)));
        window.holding("shift", () -> BODY.stream().skip(1).forEach(hand -> window.click(rimOf(hand))));
        assertThat(window.selection()).isEqualTo(BODY);
        for (int frame : new int[] {0, 9, 19, LAST_FRAME}) {
            goTo(frame);
            window.key("s");
        }
        goTo(6);
        window.key("w");
        Vector3d hand = window.worldPosition("hand_L_ctl");
        Vector3d arrow = tools.beside(hand, 50, 0, 1, 0);
        window.drag(tools.at(arrow), tools.at(new Vector3d(arrow).sub(0, 25, 0)));
        window.key("s", "q");
        assertThat(rise("hips")).isCloseTo(-25, within(1.5));
        assertThat(rise("hand_R")).isCloseTo(rise("hips"), within(CLOSE));
        assertFeetAreAt(0);
        assertThat(window.worldPosition("shin_L").z).isGreaterThan(standing.get("shin_L").z + 20);

        goTo(22);
        keyHeight("hand_L_ctl", -20);
        assertThat(rise("hips")).isCloseTo(-20, within(CLOSE));
        assertFeetAreAt(0);
    }

    private void keyFlight() {
        window.click(rimOf("root_ctl"));
        for (int frame : new int[] {9, 19}) {
            goTo(frame);
            window.key("s");
        }
        goTo(14);
        keyHeight("root_ctl", 40);
        assertFeetAreAt(40);
        // A fifth of the way between two flat tangents: 3t² - 2t³.
        goTo(10);
        assertFeetAreAt(40 * 0.104);
    }

    private void polish() {
        window.click("Graph tab");
        Vector2 seam = window.pointIn("bottom seam", 0.25f, 0.5f);
        window.drag(seam, seam.cpy().add(0, 120));
        window.click(places.graphChannel("Translate Y"));
        window.click(places.graphKey(1));
        window.click("Key Value");
        window.type("50\n");
        assertThat(places.graphKey(1).y)
                .as("the raised key's place")
                .isLessThan(window.pointIn("Graph Curves", 0, 1).y);

        window.drag(places.graphKey(0).add(-30, 30), places.graphKey(2).add(30, -8));
        window.click("Tangents");
        window.choose("Linear Tangents");
        // The same, and the first tangent's share: t³ - 2t² + t.
        assertFeetAreAt(50 * (0.104 + 0.128));

        for (int key : new int[] {0, 2}) {
            Vector2 foot = places.graphKey(key);
            Vector2 twiceAsSteep = places.graphKey(1).sub(foot).scl(1, 2).setLength(80);
            window.drag(places.graphHandle(key, key == 2), foot.add(twiceAsSteep));
        }
        // Which makes a parabola: 1 - (1 - t)².
        for (int frame : new int[] {10, 18}) {
            goTo(frame);
            assertThat(rise("foot_L")).isCloseTo(50 * 0.36, within(1.0));
        }
    }

    private void export(Path file) {
        List<Map<String, Vector3d>> jump = IntStream.rangeClosed(0, LAST_FRAME)
                .mapToObj(frame -> {
                    window.call("currentTime", frame);
                    return pose();
                })
                .toList();
        window.menu("File", "Export", "Binary glTF (.glb)…");
        window.click("Only the Active One");
        window.click("Export…");
        window.chooseFile(file);
        window.await("the export", editor -> Files.exists(file));

        window.call("file", "-force", "-open", new Text(file.toString()));
        assertThat(clipNames()).containsExactly("Jump");
        assertThat(window.<List<Node>>get(editor -> editor.scene().matching("*_ctl")))
                .isEmpty();
        for (int frame = 0; frame <= LAST_FRAME; frame++) {
            window.call("currentTime", frame);
            assertPose(jump.get(frame));
        }
        assertPose(standing);
    }

    private void goTo(int frame) {
        window.click(places.onSlider(frame));
    }

    private void keyHeight(String lead, int height) {
        window.click(lead + ".translateY");
        window.type(height + "\n");
        window.key("s");
    }

    /** The point of a ring that is nearest to the camera, where nothing hides it. */
    private Vector2 rimOf(String control) {
        View view = tools.view();
        return tools.at(window.<Vector3d>get(editor -> {
            Shape ring = Shape.of(editor.scene().node(control));
            return IntStream.range(0, ring.requireGeometry().pointCount())
                    .mapToObj(ring::worldPoint)
                    .min(Comparator.comparingDouble(view::depthOf))
                    .orElseThrow();
        }));
    }

    private double rise(String joint) {
        return window.worldPosition(joint).y - standing.get(joint).y;
    }

    private void assertFeetAreAt(double height) {
        for (String foot : List.of("foot_L", "foot_R")) {
            assertThat(window.worldPosition(foot).sub(0, height, 0).distance(standing.get(foot)))
                    .as(foot)
                    .isLessThan(CLOSE);
        }
    }

    private void assertPose(Map<String, Vector3d> expected) {
        pose().forEach((joint, place) ->
                assertThat(place.distance(expected.get(joint))).as(joint).isLessThan(CLOSE));
    }

    private Map<String, Vector3d> pose() {
        return window.get(editor -> JOINTS.stream().collect(Collectors.toMap(joint -> joint, joint -> Placement.of(
                        editor.scene().node(joint))
                .worldPosition())));
    }

    private List<String> clipNames() {
        return window.get(editor ->
                Clips.of(editor.scene()).all().stream().map(Clip::name).toList());
    }
}
