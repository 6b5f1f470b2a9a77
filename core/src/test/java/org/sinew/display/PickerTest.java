package org.sinew.display;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.mesh.MeshBuilder;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Transform;
import org.sinew.testing.Near;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;
import org.sinew.view.Lens;
import org.sinew.view.View;

class PickerTest {
    /** From the front, with the origin at pixel (200, 200) and ten pixels to a centimetre. */
    private static final View FRONT =
            new View(new Vector3d(0, 0, 50), new Quaterniond(), new Lens(true, 20, 1, 100), 400, 400);

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void buildABodyWithABoneAndAControl() {
        mel.result("""
                polyCube -n body -w 20 -h 20 -d 4; select -cl;
                joint -n hip -p 0 8 0; joint -n knee -p 0 -8 0;
                curve -n control -d 1 -p -15 0 0 -p 15 0 0; select -cl;
                """);
    }

    private Picker picker(ViewOptions options) {
        return new Picker(DisplayList.of(test.scene()), FRONT, options);
    }

    private String at(double x, double y) {
        return picker(ViewOptions.DEFAULT)
                .at(x, y, node -> true)
                .map(Node::name)
                .orElse("");
    }

    @Test
    void controlsWinOverJointsAndJointsOverMeshes() {
        assertThat(at(200, 205)).isEqualTo("control");
        assertThat(at(200, 240)).isEqualTo("hip");
        assertThat(at(260, 260)).isEqualTo("body");
        assertThat(at(380, 380)).isEmpty();
    }

    @Test
    void aLineIsPickedWithinEightPixels() {
        assertThat(at(330, 207.9)).isEqualTo("control");
        assertThat(at(330, 208.1)).isEmpty();
    }

    @Test
    void aJointWinsOverTheBoneThatEndsInIt() {
        assertThat(at(200, 123)).isEqualTo("knee");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "setAttr control.v 0",
                "setAttr control.template 1",
                "group -n g control; setAttr g.lodVisibility 0",
                "string $s[] = `listRelatives -s control`; setAttr ($s[0] + \".io\") 1",
                "select control; createDisplayLayer -n locked; setAttr locked.displayType 2",
                "select control; createDisplayLayer -n hidden; setAttr hidden.visibility 0",
            })
    void onlyWhatIsSelectableIsPicked(String script) {
        assertThat(at(260, 200)).isEqualTo("control");
        mel.result(script);
        assertThat(at(260, 200)).isEqualTo("body");
    }

    @Test
    void whatTheViewHidesIsNotPicked() {
        assertThat(picker(ViewOptions.DEFAULT.with(Category.JOINTS, false))
                        .at(200, 240, node -> true)
                        .map(Node::name))
                .contains("body");
    }

    @Test
    void jointsArePickedWhereIkPutsThem() {
        mel.result("""
                select -cl; joint -n shoulder -p 12 18 0; joint -n elbow -p 14 15 0; joint -n wrist -p 12 12 0;
                ikHandle -n handle -sj shoulder -ee wrist; setAttr handle.t 17 18 0; hide handle;
                """);
        assertThat(at(370, 380)).isEqualTo("wrist");
        assertThat(at(320, 320)).isEmpty();
    }

    @Test
    void aSkinIsPickedWhereItsJointsPutIt() {
        mel.result("skinCluster hip knee body; move -r 8 0 0 hip");
        assertThat(at(360, 260)).isEqualTo("body");
        assertThat(at(120, 260)).isEmpty();
    }

    @Test
    void anInstanceIsPickedByItsOwnTransform() {
        mel.result("createNode transform -n twin; setAttr twin.t 25 25 0");
        test.scene()
                .hierarchy()
                .addInstance(
                        Hierarchy.shapesOf(test.scene().node("body")).get(0),
                        test.scene().node("twin"));
        assertThat(at(380, 380)).isEqualTo("twin");
    }

    @Test
    void theNearerOfTwoMeshesIsPicked() {
        mel.result("polyCube -n front; setAttr front.t 6 6 9; setAttr front.s 3 3 3");
        assertThat(at(260, 260)).isEqualTo("front");
    }

    @Test
    void aMarqueeTakesOnlyTheHighestKindThatItTouches() {
        Picker picker = picker(ViewOptions.DEFAULT);
        assertThat(picker.in(Region.between(0, 0, 400, 400)))
                .extracting(Node::name)
                .containsExactly("control");
        assertThat(picker.in(Region.between(150, 100, 250, 150)))
                .extracting(Node::name)
                .containsExactly("hip", "knee");
        assertThat(picker.in(Region.between(240, 240, 250, 245)))
                .extracting(Node::name)
                .containsExactly("body");
        assertThat(picker.in(Region.between(310, 310, 390, 390))).isEmpty();
    }

    @Test
    void pointsThatAreNotFiniteSpoilNeitherPickingNorFraming() {
        double[] points = {12, 12, 0, 18, 12, 0, 12, 18, 0, Double.NaN, 0, 0, 0, Double.POSITIVE_INFINITY, 0};
        MeshBuilder.triangles(points, new int[] {0, 1, 2, 2, 3, 4})
                .create(test.scene(), "brokenShape", test.scene().create(Transform.TYPE, "broken"));
        assertThat(at(330, 330)).isEqualTo("broken");
        Near.assertNear(
                Framing.all(DisplayList.of(test.scene()), ViewOptions.DEFAULT)
                        .bounds()
                        .max(),
                18,
                18,
                2);
    }

    @Test
    void controlPointsArePickedByClickAndMarquee() {
        Node shape = Hierarchy.shapesOf(test.scene().node("control")).get(0);
        ControlPoints points = new ControlPoints(DisplayList.of(test.scene()), Set.of(shape));
        assertThat(points.at(FRONT, 346, 204).get(shape)).hasToString("{1}");
        assertThat(points.in(FRONT, Region.between(0, 0, 400, 400)).get(shape)).hasToString("{0, 1}");
    }
}
