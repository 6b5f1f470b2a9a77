package org.sinew.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.testing.Near.assertNear;

import com.badlogic.ashley.core.Family;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.testing.TestSession;

class TransformTest {
    private static final double QUARTER = Math.PI / 2;

    @RegisterExtension
    final TestSession sinew = new TestSession();

    private Node create(NodeType type, String name, Node parent) {
        return sinew.scene().create(type, name, parent);
    }

    @Test
    void scalesAndTurnsAboutItsPivots() {
        Node box = create(Transform.TYPE, "box", null);
        box.plug("sp").set(1, 0, 0);
        box.plug("s").set(2, 2, 2);
        box.plug("rp").set(0, 1, 0);
        box.plug("rz").set(QUARTER);
        box.plug("t").set(10, 0, 0);

        // The origin scales to (-1, 0, 0), turns about (0, 1, 0) to (1, 0, 0), and moves.
        assertNear(sinew.worldPosition("box"), 11, 0, 0);
    }

    @Test
    void aJointCompensatesForItsParentsScaleButIsStillMovedByIt() {
        Node parent = create(Joint.TYPE, "parent", null);
        Node child = create(Joint.TYPE, "child", parent);
        Joint.followParentScale(child);
        create(Transform.TYPE, "tip", child).plug("tx").set(1);
        parent.plug("sx").set(3);
        child.plug("tx").set(2);
        assertNear(sinew.worldPosition("tip"), 7, 0, 0);

        child.plug("ssc").set(0);
        assertNear(sinew.worldPosition("tip"), 9, 0, 0);
    }

    @Test
    void jointOrientActsAfterRotate() {
        Node joint = create(Joint.TYPE, "joint", null);
        create(Transform.TYPE, "tip", joint).plug("tx").set(1);
        joint.plug("rz").set(QUARTER);
        joint.plug("jox").set(QUARTER);

        assertNear(sinew.worldPosition("tip"), 0, 0, 1);
    }

    @Test
    void offsetParentMatrixCountsAsPartOfTheParentAndSurvivesNotInheriting() {
        Node parent = create(Transform.TYPE, "parent", null);
        Node child = create(Transform.TYPE, "child", parent);
        parent.plug("ty").set(5);
        child.plug("opm").setData(new Matrix4d().scaling(2));
        child.plug("tx").set(1);
        assertNear(sinew.worldPosition("child"), 2, 5, 0);

        child.plug("it").set(0);
        assertNear(sinew.worldPosition("child"), 2, 0, 0);
    }

    @Test
    void limitsClampOnlyWhenSwitchedOn() {
        Node box = create(Transform.TYPE, "box", null);
        box.plug("tx").set(5);
        box.plug("xtxl").set(2);
        assertNear(sinew.worldPosition("box"), 5, 0, 0);

        box.plug("maxTransXLimitEnable").set(1);
        assertNear(sinew.worldPosition("box"), 2, 0, 0);
    }

    @Test
    void aPlugAndTheComponentHoldOneValue() {
        Node knee = create(Joint.TYPE, "knee", null);
        knee.plug("rx").set(0.5);

        assertThat(TransformComponent.of(knee).pose[TransformComponent.ROTATE]).isEqualTo(0.5);
        assertThat(sinew.scene()
                        .engine()
                        .getEntitiesFor(Family.all(JointComponent.class).get()))
                .containsExactly(knee.entity());
    }

    @Test
    void reparentingMovesTheWorldMatrixAndUndoMovesItBack() {
        Node parent = create(Transform.TYPE, "parent", null);
        Node child = create(Transform.TYPE, "child", null);
        parent.plug("tx").set(4);
        assertNear(sinew.worldPosition("child"), 0, 0, 0);

        sinew.scene().reparent(child, parent);
        assertNear(sinew.worldPosition("|parent|child"), 4, 0, 0);
        sinew.scene().history().undo();
        assertNear(sinew.worldPosition("|child"), 0, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"transform", "joint"})
    void channelsAreRecoveredFromTheirMatrix(String type) {
        java.util.Random random = new java.util.Random(5);
        Node node = sinew.scene().create(type);
        for (int round = 0; round < 100; round++) {
            for (String channel : List.of("t", "r", "s", "sh", "rp", "rpt", "sp", "spt", "ra", "jo", "is")) {
                if (node.findPlug(channel) != null) {
                    node.plug(channel)
                            .set(random.nextDouble(-2, 2), random.nextDouble(-2, 2), random.nextDouble(-2, 2));
                }
            }
            node.plug("ro").set(round % 6);

            Placement.Channels found =
                    Placement.of(node).channelsFor(Placement.of(node).localMatrix());

            assertNear(found.translate(), node.plug("t").asVector(new Vector3d()), 1e-8);
            assertNear(found.rotate(), node.plug("r").asVector(new Vector3d()), 1e-8);
            assertNear(found.scale(), node.plug("s").asVector(new Vector3d()), 1e-8);
            assertNear(found.shear(), node.plug("sh").asVector(new Vector3d()), 1e-8);
        }
    }
}
