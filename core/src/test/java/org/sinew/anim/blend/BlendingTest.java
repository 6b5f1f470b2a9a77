package org.sinew.anim.blend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.testing.Near;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class BlendingTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void createObject() {
        mel.result("createNode transform -n a");
    }

    @Test
    void aPairBlendMixesByWeightAndTakesKeysOnItsFirstInput() {
        mel.result(
                "createNode pairBlend -n p; connectAttr p.otx a.tx; setAttr p.itx2 10; setAttr p.w 0.25; setKeyframe -v 2 a.tx");

        assertThat(mel.result("getAttr a.tx")).isEqualTo("4");
        assertThat(mel.result("listConnections p.itx1")).isEqualTo("a_translateX");
        assertThat(mel.result("setAttr p.txm 2; getAttr a.tx")).isEqualTo("10");
    }

    @Test
    void aWeightedBlendSumsItsInputsEachByTheWeightOfItsIndex() {
        mel.result(
                "createNode blendWeighted -n b; setAttr b.i[0] 3; setAttr b.i[4] 10; setAttr b.w[4] 0.5; setAttr b.w[1] 9");

        assertThat(mel.result("getAttr b.o")).isEqualTo("8");
    }

    @Test
    void aBlendOfTwoAttributesGoesFromTheFirstToTheSecond() {
        mel.result("createNode blendTwoAttr -n b; setAttr b.i[0] 4; setAttr b.i[1] 12; setAttr b.ab 0.25");

        assertThat(mel.result("getAttr b.o")).isEqualTo("6");
    }

    @Test
    void keyingAPoseThatABlendHidesWarns() {
        mel.result("createNode pairBlend -n p; connectAttr p.otx a.tx; setAttr a.tx 3; setKeyframe a.tx");

        assertThat(test.takeProblems()).singleElement().asString().contains("a.translateX", "does not show");
    }

    @Test
    void aQuaternionPairBlendTakesTheShortWay() {
        mel.result("createNode pairBlend -n p; setAttr p.irz1 10; setAttr p.irz2 330; setAttr p.w 0.25");

        assertThat(mel.result("getAttr p.orz")).isEqualTo("90");
        mel.result("setAttr p.ri 1");
        assertThat(test.plug("p.orz").asDouble()).isCloseTo(0, within(1e-12));
    }

    @Test
    void keysOfACharacterSetsMemberGoToTheSet() {
        mel.result(
                "createNode character -n c; connectAttr c.av[1] a.ry; setAttr a.ry 30; setKeyframe a.ry; currentTime 9");

        assertThat(mel.result("getAttr c.av[1]")).isEqualTo("30");
        assertThat(mel.result("keyframe -q -vc a")).isEqualTo("30");
    }

    @Test
    void aMutedChannelHoldsItsValue() {
        mel.result("createNode mute -n m; connectAttr m.o a.tx; setKeyframe -v 3 a.tx");
        test.plug("m.hold").store(8);

        assertThat(mel.result("getAttr a.tx")).isEqualTo("3");
        assertThat(mel.result("setAttr m.mute 1; getAttr a.tx")).isEqualTo("8");
    }

    @Test
    void layersAddOverrideAndMute() {
        layer("AdditiveDL", "a.tx");
        mel.result("setAttr b.ia 10; setAttr b.ib 4; setAttr layer.weight 0.5");

        assertThat(mel.result("getAttr a.tx")).isEqualTo("12");
        assertThat(mel.result("setAttr layer.override 1; getAttr a.tx")).isEqualTo("7");
        assertThat(mel.result("setAttr layer.mute 1; getAttr a.tx")).isEqualTo("10");
    }

    @Test
    void aKeyOnALayerHoldsTheDifferenceAndALockedLayerPassesItDown() {
        layer("AdditiveDL", "a.tx");
        mel.result("setAttr b.ia 10; setAttr layer.weight 0.5; setAttr a.tx 13; setKeyframe a.tx");
        assertThat(mel.result("getAttr b.ib")).isEqualTo("6");

        mel.result("setAttr layer.lock 1; setAttr a.tx 20; setKeyframe a.tx");
        assertThat(mel.result("getAttr b.ia")).isEqualTo("17");
    }

    @Test
    void scalesOfALayerMultiply() {
        layer("AdditiveScale", "a.sx");
        mel.result("connectAttr layer.sam b.acm; setAttr b.ia 2; setAttr b.ib 9; setAttr layer.weight 0.5");

        assertThat(mel.result("getAttr a.sx")).isEqualTo("6");
        assertThat(mel.result("setKeyframe -v 8 a.sx; getAttr b.ib")).isEqualTo("16");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "1"})
    void aRotationThatIsKeyedOnAWholeRotationLayerIsShownAsPosed(String override) {
        layer("AdditiveRotation", "a.r");
        mel.result(
                "setAttr b.acm 1; setAttr b.ia 20 30 40; setAttr layer.weight 0.8; setAttr layer.override " + override);

        mel.result("setAttr a.r -10 25 60; setKeyframe a.r; currentTime 5");

        Near.assertNear(
                test.plug("a.r").asVector(new Vector3d()), Math.toRadians(-10), Math.toRadians(25), Math.toRadians(60));
    }

    @Test
    void twoDriversOfOneChannelAddUp() {
        mel.result("""
                createNode transform -n d;
                setDrivenKeyframe -cd d.ry -dv 0 -v 0 -itt linear -ott linear a.rz;
                setDrivenKeyframe -cd d.ry -dv 90 -v 30 -itt linear -ott linear a.rz;
                setDrivenKeyframe -cd d.tx -dv 0 -v 0 a.rz;
                setAttr d.ry 45; setAttr d.tx 2; setAttr a.rz 25;
                setDrivenKeyframe -cd d.tx a.rz;
                """);

        assertThat(mel.result("setAttr d.ry 90; getAttr a.rz")).isEqualTo("40");
        assertThat(mel.result("setAttr d.tx 0; getAttr a.rz")).isEqualTo("30");
        assertThat(mel.result("setDrivenKeyframe -q -dr a.rz")).isEqualTo("d.rotateY d.translateX");
    }

    @Test
    void timeConversionsCountInTicks() {
        mel.result(
                "createNode timeToUnitConversion -n u; createNode unitToTimeConversion -n t; setAttr u.cf 0.004; setAttr t.cf 500; currentTime 12");
        test.scene().graph().connect(test.plug("time1.o"), test.plug("u.i"));
        test.scene().graph().connect(test.plug("u.o"), test.plug("t.i"));

        assertThat(test.plug("u.o").asDouble()).isCloseTo(12, within(1e-12));
        assertThat(test.plug("t.o").asDouble()).isCloseTo(1, within(1e-12));
    }

    private void layer(String blend, String channel) {
        mel.result("createNode animLayer -n layer; createNode animBlendNode" + blend + " -n b; connectAttr b.o "
                + channel + "; connectAttr layer.bgwt b.wa; connectAttr layer.fgwt b.wb");
    }
}
