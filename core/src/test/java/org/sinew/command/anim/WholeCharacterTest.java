package org.sinew.command.anim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class WholeCharacterTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    /** Ann's toe goes from 0 to 10 on the base, and a layer that fades in adds 4 to it. Bob has no keys. */
    @BeforeEach
    void makeTwoCharacters() {
        mel.result("""
                for ($who in {"ann", "bob"}) {
                    namespace -add $who; select -cl;
                    joint -n ($who + ":hips"); joint -n ($who + ":foot"); joint -n ($who + ":toe");
                    clipCharacter -n $who ($who + ":hips"); clip -add -c $who -n ($who + "Walk");
                }
                keyTangent -g -itt linear -ott linear;
                setKeyframe -t 0 -v 0 ann:toe.tx ann:hips.ty; setKeyframe -t 10 -v 10 ann:toe.tx ann:hips.ty;
                animLayer -ch ann -takeKeys lift; currentTime 0; setKeyframe -t 0 -v 4 ann:toe.tx;
                setKeyframe -t 0 -v 0 lift.weight; setKeyframe -t 10 -v 1 lift.weight; select -cl;
                """);
    }

    private double at(double frame, String plug) {
        return Double.parseDouble(mel.result("currentTime " + frame + "; getAttr " + plug));
    }

    @Test
    void scalingTakesEveryLayerAndTheWeightsAndNoOtherCharacter() {
        mel.result("setKeyframe -t 10 -v 3 bob:toe.tx; scaleKey -character ann -timeScale 2");
        assertThat(at(10, "ann:toe.tx")).isCloseTo(5 + 0.5 * 4, within(1e-9));
        assertThat(mel.result("keyframe -q bob:toe.tx")).isEqualTo("10");
        assertThat(mel.result("keyframe -character ann -q -kc")).isEqualTo("7");
        assertThat(mel.result("keyframe -character ann -at translateY -q")).isEqualTo("0 20");
    }

    @Test
    void movingSelectingSnappingAndCuttingTakeTheSameCurves() {
        mel.result("keyframe -e -ch ann -r -tc 2.25; snapKey -ch ann");
        assertThat(at(7, "ann:toe.tx")).isCloseTo(7, within(1e-9));
        assertThat(mel.result("selectKey -ch ann -t 2; keyframe -q -sl -kc")).isEqualTo("4");
        assertThat(mel.result("cutKey -ch ann -clear; keyframe -ch ann -q -kc")).isEqualTo("0");
    }

    @Test
    void aCopyPlaysAlikeOnASecondCharacter() {
        mel.result("copyKey -ch ann; pasteKey -ch bob");
        assertThat(at(5, "bob:toe.tx")).isCloseTo(7, within(1e-9));
        assertThat(at(10, "bob:hips.ty")).isCloseTo(10, within(1e-9));
        assertThat(at(10, "ann:toe.tx")).isCloseTo(14, within(1e-9));
    }

    @Test
    void aCopyPlaysAlikeInAnotherClipAndLeavesTheFirstAlone() {
        mel.result("copyKey -ch ann; clip -add -c ann -n Run; pasteKey -ch ann -t 20");
        assertThat(at(25, "ann:toe.tx")).isCloseTo(7, within(1e-9));
        mel.result("clip -activate annWalk");
        assertThat(at(25, "ann:toe.tx")).isCloseTo(14, within(1e-9));
    }

    @Test
    void insertingMovesCurvesThatGetNoKeysAsFarAsTheOthers() {
        mel.result(
                "setKeyframe -t 4 -v 1 bob:foot.tz; setKeyframe -t 0 -v 1 bob:hips.ty; copyKey -ch ann; pasteKey -ch bob");
        assertThat(mel.result("keyframe -q bob:foot.tz")).isEqualTo("15");
    }

    @Test
    void aCopyPastedOntoOneObjectReachesNoOther() {
        mel.result("copyKey -ch ann; pasteKey bob:toe");
        assertThat(at(5, "bob:toe.tx")).isCloseTo(7, within(1e-9));
        assertThat(at(5, "bob:hips.ty")).isZero();
    }

    @Test
    void whatHasNoCounterpartIsNamed() {
        mel.result("copyKey -ch ann; rename bob:toe bob:claw; pasteKey -ch bob");
        assertThat(test.takeProblems()).singleElement().asString().contains("toe");
        mel.assertFails("rename bob:hips bob:pelvis; pasteKey -ch bob", "retarget");
        mel.assertFails("scaleKey -ch ann -ts 2 ann:toe", "no objects");
    }

    @Test
    void keysThatWereSelectedInAnotherClipAreLeftAlone() {
        mel.result("selectKey -ch ann; clip -add -c ann -n Run; keyframe -e -r -tc 5; clip -activate annWalk");
        assertThat(mel.result("keyframe -ch ann -at ty -q")).isEqualTo("0 10");
    }

    @Test
    void selectedKeysOfAWeightPasteBesideThoseOfAnObject() {
        mel.result(
                "selectKey lift.weight; selectKey -add ann:toe; copyKey; animLayer -ch bob -takeKeys other; pasteKey bob:foot");
        assertThat(at(5, "bob:foot.tx")).isCloseTo(0.5 * 4, within(1e-9));
    }

    @Test
    void aLockedLayerKeepsItsKeys() {
        mel.result("animLayer -e -lock 1 lift");
        mel.assertFails("scaleKey -ch ann -ts 2", "lift", "locked");
        mel.assertFails("cutKey -clear ann:toe", "lift", "locked");
        mel.assertFails("keyTangent -e -ott step ann:toe", "lift", "locked");
        assertThat(at(5, "ann:toe.tx")).isCloseTo(7, within(1e-9));
    }

    @Test
    void theKeysOfAWeightAreReachedWhileItsLayerTakesKeys() {
        assertThat(mel.result("keyframe -q lift.weight")).isEqualTo("0 10");
    }
}
