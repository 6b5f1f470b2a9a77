package org.sinew.nodes.constraint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;
import org.sinew.testing.TestSession;

class ConstraintTest {
    private static final double QUARTER = Math.PI / 2;

    @RegisterExtension
    final TestSession sinew = new TestSession();

    @BeforeEach
    void createTargetsAndAJointUnderATurnedParent() {
        Scene scene = sinew.scene();
        scene.create(Transform.TYPE, "a");
        scene.create(Transform.TYPE, "b");
        Node object = scene.create(Joint.TYPE, "object", scene.create(Transform.TYPE, "parent"));
        scene.create(Transform.TYPE, "tip", object).plug("tx").set(1);
        sinew.plug("parent.t").set(1, 2, 3);
        sinew.plug("parent.r").set(0.3, 0.2, 0.1);
        sinew.plug("object.jo").set(0.5, -0.4, 0.9);
        sinew.plug("object.ro").set(4);
    }

    private Vector3d axis() {
        return sinew.worldPosition("tip").sub(sinew.worldPosition("object"));
    }

    private Matrix4d world() {
        return Placement.of(sinew.scene().node("object")).worldMatrix();
    }

    @Test
    void pointTakesTheWeightedMeanOfThePivots() {
        sinew.plug("a.rp").set(0, 4, 0);
        sinew.plug("b.t").set(8, 0, 0);
        assertThat(sinew.call("pointConstraint", "a", "b", "object"))
                .isEqualTo(new String[] {"object_pointConstraint1"});
        sinew.plug("object_pointConstraint1.bW1").set(3);

        assertNear(sinew.worldPosition("object"), 6, 1, 0);
        assertThat(sinew.call("pointConstraint", "-q", "-wal", "object")).isEqualTo(new String[] {"aW0", "bW1"});
    }

    @ParameterizedTest
    @CsvSource({"1, 45", "2, 45", "3, -135"})
    void orientBlendsTheShortWayOrTheLong(int interpolation, double degrees) {
        sinew.plug("b.rz").set(QUARTER);
        sinew.call("orientConstraint", "-n", "orient", "a", "b", "object");
        sinew.plug("orient.interpType").set(interpolation);

        assertNear(axis(), Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parent", "point", "orient", "scale", "aim"})
    void maintainingTheOffsetLeavesTheObjectWhereItIsAlsoForASecondTarget(String kind) {
        sinew.plug("a.t").set(4, -2, 7);
        sinew.plug("a.r").set(1, 2, 0.5);
        sinew.plug("a.s").set(2, -3, 4);
        sinew.plug("b.t").set(-5, 1, 0);
        sinew.plug("object.r").set(0.7, 0.1, -1);
        Matrix4d before = world();

        sinew.call(kind + "Constraint", "-mo", "a", "object");
        assertNear(world(), before, 1e-9);
        sinew.call(kind + "Constraint", "-mo", "b", "object");
        assertNear(world(), before, 1e-9);
    }

    @Test
    void parentCarriesTheObjectAsItsChild() {
        Matrix4d before = world();
        sinew.call("parentConstraint", "-mo", "a", "object");
        sinew.plug("a.t").set(5, 0, 0);
        sinew.plug("a.ry").set(1);

        assertNear(world(), Placement.of(sinew.scene().node("a")).worldMatrix().mul(before), 1e-9);
    }

    @Test
    void aTargetIsReadAsItsOwnPlugsShowIt() {
        sinew.plug("a.t").set(1, 2, 3);
        sinew.plug("b.t").set(7, 8, 9);
        sinew.call("pointConstraint", "a", "object");
        assertNear(sinew.worldPosition("object"), 1, 2, 3);

        sinew.call("connectAttr", "b.ty", "object_pointConstraint1.tg[0].tty");
        assertNear(sinew.worldPosition("object"), 1, 8, 3);

        sinew.call("setKeyframe", "-v", 10, "object_pointConstraint1.ox");
        Vector3d keyed = sinew.worldPosition("object");
        sinew.plug("object_pointConstraint1.ox").set(15);
        assertThat(sinew.worldPosition("object").distance(keyed)).isCloseTo(5, within(1e-12));
    }

    @Test
    void scaleMatchesTheWorldScale() {
        sinew.plug("a.s").set(6, 6, 6);
        sinew.plug("parent.s").set(2, 2, 2);
        sinew.call("scaleConstraint", "a", "object");

        assertThat(axis().length()).isCloseTo(6, within(1e-9));
    }

    @Test
    void aimPointsAtTheTargetWithItsUpAxisTowardsTheUpObject() {
        sinew.plug("a.t").set(1, 2, 13);
        sinew.plug("b.t").set(9, 2, 5);
        sinew.call("aimConstraint", "-wut", "object", "-wuo", "b", "a", "object");

        assertNear(axis(), 0, 0, 1);
        assertNear(world().transformDirection(new Vector3d(0, 1, 0)), 1, 0, 0);
    }

    @Test
    void poleVectorBendsTheKneeTowardsItsTarget() {
        Node knee = sinew.scene().create(Joint.TYPE, "knee", sinew.scene().create(Joint.TYPE, "hip"));
        sinew.scene().create(Joint.TYPE, "ankle", knee).plug("t").set(0, -4, -3);
        knee.plug("t").set(0, -4, 3);
        sinew.plug("hip.t").set(10, 8, 0);
        sinew.call("ikHandle", "-sj", "hip", "-ee", "ankle");
        sinew.call("poleVectorConstraint", "a", "ikHandle1");

        assertNear(sinew.worldPosition("knee"), 7, 4, 0);
    }

    @Test
    void skippedAxesStayFreeAndZeroWeightsGiveTheRestPose() {
        sinew.plug("object.t").set(7, 8, 9);
        sinew.call("pointConstraint", "-skip", "y", "-w", 0, "a", "object");

        assertThat(sinew.plug("object.ty").isSettable()).isTrue();
        assertThat(sinew.plug("object.tx").isSettable()).isFalse();
        assertThat(sinew.plug("object.tx").asDouble()).isEqualTo(7);
    }

    @Test
    void removingTheLastTargetRemovesTheConstraintAndKeepsThePose() {
        sinew.call("pointConstraint", "a", "object");
        sinew.call("pointConstraint", "-rm", "a", "object");

        assertThat(sinew.scene().graph().nodes(Constraint.TYPE)).isEmpty();
        assertNear(sinew.worldPosition("object"), 0, 0, 0);
    }

    @Test
    void aLockedChannelIsRefusedAndNothingIsLeft() {
        sinew.plug("object.rz").turn(Plug.Switch.LOCKED, true);

        assertThatThrownBy(() -> sinew.call("parentConstraint", "a", "object"))
                .hasMessageContaining("object.rotateZ\" is locked");
        assertThat(sinew.scene().graph().nodes(Constraint.TYPE)).isEmpty();
    }
}
