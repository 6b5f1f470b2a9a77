package org.sinew.anim.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;

import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinew.math.RotateOrder;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class RotationCurvesTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void createJoint() {
        mel.result("createNode joint -n j; keyTangent -g -itt linear -ott linear");
    }

    @Test
    void aFullTurnOfEulerKeysPassesTheHalf() {
        key(0, 0, 0, 0);
        key(10, 0, 360, 0);

        assertThat(mel.result("currentTime 5; getAttr j.ry")).isEqualTo("180");
    }

    @ParameterizedTest
    @EnumSource(RotateOrder.class)
    void slerpFollowsTheShortestArcInEveryOrder(RotateOrder order) {
        key(0, 10, 20, 30);
        key(10, 100, -70, 160);
        Quaterniond expected = turn(order, 10, 20, 30).slerp(turn(order, 100, -70, 160), 0.3);

        mel.result("rotationInterpolation -c quaternionSlerp j; currentTime 3; getAttr j.rx; setAttr j.ro "
                + order.ordinal());

        assertNear(rotation(order), expected, 1e-9);
        assertThat(mel.result("currentTime 10; getAttr j.r")).isEqualTo("100 -70 160");
    }

    @Test
    void aTangentQuaternionIsACubicInItsFourNumbers() {
        key(0, 0, 0, 0);
        key(24, 0, 0, 90);
        mel.result("rotationInterpolation -c quaternion j; currentTime 6");
        // About one axis q = (sin a/2, cos a/2), and its derivative is (cos a/2, -sin a/2) a'/2, with a' = pi/2.
        double half = Math.sqrt(0.5);
        double pace = Math.PI / 4;
        double z = 9 / 64.0 * pace + 10 / 64.0 * half - 3 / 64.0 * pace * half;
        double w = 54 / 64.0 + 10 / 64.0 * half + 3 / 64.0 * pace * half;

        assertThat(test.plug("j.rz").asDouble()).isCloseTo(2 * Math.atan2(z, w), within(1e-12));
    }

    @Test
    void squadKeepsAnEvenSpinEven() {
        IntStream.range(0, 4).forEach(i -> key(10 * i, 40 * i, 0, 0));
        mel.result("rotationInterpolation -c quaternionSquad j; currentTime 13");

        assertThat(Math.toDegrees(test.plug("j.rx").asDouble())).isCloseTo(52, within(1e-9));
    }

    @Test
    void keyingOneAxisOfAQuaternionRotationKeysTheWholePose() {
        key(0, 10, 20, 30);
        key(10, 100, -70, 160);
        String shown =
                mel.result("rotationInterpolation -c quaternionSlerp j; currentTime 4; setAttr j.rx 5; getAttr j.r");

        mel.result("setKeyframe j.rx; currentTime 0; currentTime 4");

        assertThat(mel.result("getAttr j.r")).isEqualTo(shown);
        assertThat(mel.result("keyframe -q -kc j")).isEqualTo("9");
    }

    @Test
    void losingAnAxisReturnsTheOthersToEulerAndUndoBringsSlerpBack() {
        key(0, 10, 20, 30);
        key(10, 100, -70, 160);
        String slerped = mel.result("rotationInterpolation -c quaternionSlerp j; currentTime 5; getAttr j.ry");

        test.call("delete", "j_rotateX");
        assertThat(mel.result("getAttr j.ry")).isEqualTo("-25");

        test.scene().history().undo();
        assertThat(mel.result("getAttr j.ry")).isEqualTo(slerped).isNotEqualTo("-25");
    }

    @Test
    void theEulerFilterUndoesAFlipAndAWrap() {
        key(0, 10, 80, 170);
        key(1, 192, 95, -5);
        key(2, 14, 88, -178);

        mel.result("filterCurve j");

        assertThat(mel.result("keyframe -q -vc j")).isEqualTo("10 12 14 80 85 88 170 175 182");
    }

    @Test
    void simplifyingASlerpedRotationKeepsItsTurningPoints() {
        IntStream.rangeClosed(0, 20).forEach(i -> key(i, 0, 50 - 5 * Math.abs(i - 10), 0));

        mel.result("rotationInterpolation -c quaternionSlerp j; simplify -vt 0.01 j");

        assertThat(mel.result("keyframe -q j")).isEqualTo("0 10 20 0 10 20 0 10 20");
    }

    private void key(int frame, int x, int y, int z) {
        mel.result("currentTime %d; setAttr j.r %d %d %d; setKeyframe j.r".formatted(frame, x, y, z));
    }

    private Quaterniond rotation(RotateOrder order) {
        return order.toQuaternion(test.plug("j.r").asVector(new Vector3d()), new Quaterniond());
    }

    private static Quaterniond turn(RotateOrder order, double x, double y, double z) {
        return order.toQuaternion(Math.toRadians(x), Math.toRadians(y), Math.toRadians(z), new Quaterniond());
    }
}
