package org.sinew.anim.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
import org.sinew.anim.curve.Tangent;
import org.sinew.anim.curve.TangentType;
import org.sinew.character.SceneCharacter;
import org.sinew.scene.Timeline;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/** What an animator does in Walk, where {@code a.tx} runs from 0 to 10, leaves Wave alone, where it is 100. */
class ClipOwnershipTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void keyTwoClips() {
        mel.result("""
                createNode transform -n a; setAttr a.ty 2; spaceLocator -n post; setAttr post.t 50 60 70; spaceLocator -n far; setAttr far.tx 90;
                clip -add -n Wave -s 1 -end 11; setKeyframe -v 100 a.tx; clip -add -n Walk -s 1 -end 11;
                setKeyframe -itt linear -ott linear -t 1 -v 0 a.tx; setKeyframe -itt linear -ott linear -t 11 -v 10 a.tx; currentTime 6;
                """);
    }

    private String in(String clip) {
        return mel.result("clip -activate " + clip + "; currentTime 6; getAttr a.t");
    }

    @Test
    void aConstraintOnAnAnimatedObjectTakesItsOtherAxesInThatClipAlone() {
        mel.result("pointConstraint -n c post a");
        assertThat(in("Wave") + ", " + in("Walk")).isEqualTo("100 2 0, 50 60 70");
        mel.result("clip -activate Wave; delete c");
        assertThat(in("Wave") + ", " + in("Walk")).isEqualTo("100 2 0, 5 2 0");
        assertThat(mel.result("ls -type pairBlend") + mel.result("listAttr -ud a"))
                .isEmpty();
    }

    @Test
    void eachClipHasItsOwnConstraintAndADuplicateItsOwnCopy() {
        mel.result(
                "pointConstraint post a; clip -duplicate -n Copy; pointConstraint far a; clip -activate Wave; pointConstraint far a");
        assertThat(in("Walk") + ", " + in("Copy") + ", " + in("Wave")).isEqualTo("50 60 70, 70 30 35, 90 0 0");
        mel.result("clip -delete Copy; clip -delete Walk");
        assertThat(mel.result("size(`ls -type pointConstraint`)")).isEqualTo("1");
    }

    @Test
    void aConstraintOnWhatNoClipAnimatesIsTheRigsAndABakeOrAKeyTakesItOverInOneClip() {
        mel.result(
                "createNode transform -n b; pointConstraint a b; bakeResults -t \"1:11\" b.tx; setKeyframe -v 8 b.ty; keyframe -e -r -vc 1 a");
        assertThat(mel.result("getAttr b.t")).isEqualTo("5 8 0");
        assertThat(mel.result("clip -activate Wave; getAttr b.t")).isEqualTo("100 2 0");
        assertThat(mel.result("clip -activate Walk; cutKey b.tx; getAttr b.t")).isEqualTo("6 8 0");
    }

    @Test
    void bakingAConstrainedAndLayeredObjectLeavesOnlyItsCurves() {
        mel.result(
                "pointConstraint -n c post a; animLayer -takeKeys up; setKeyframe -v 55 a.tx; bakeResults -t \"1:11\" a; delete c");
        assertThat(in("Walk") + ", " + in("Wave")).isEqualTo("55 60 70, 100 2 0");
        assertThat(mel.result("ls -type pairBlend -type animBlendNodeBase") + mel.result("ls \"*blendPoint*\""))
                .isEmpty();
    }

    @Test
    void aPoseThatIsNotKeyedEndsWithItsFrameAlsoOverALayerWithoutKeys() {
        mel.result("animLayer -attribute a.ty up; setAttr a.ty 9");
        assertThat(mel.result("getAttr a.ty") + " " + mel.result("currentTime 7; getAttr a.ty"))
                .isEqualTo("9 2");
    }

    @Test
    void aLockedLayerRefusesInBetweensAndAnotherInterpolation() {
        mel.result("animLayer -takeKeys up; setKeyframe -t 1 -t 11 a.r; animLayer -e -lock 1 up");
        mel.assertFails("inBetween a", "locked");
        mel.assertFails("rotationInterpolation -c quaternionSlerp a", "locked");
    }

    @Test
    void theBaseCanPlaySolo() {
        mel.result("animLayer -takeKeys up; setKeyframe -v 8 a.tx");
        assertThat(mel.result("animLayer -e -solo 1 BaseAnimation; getAttr a.tx"))
                .isEqualTo("5");
        assertThat(mel.result("animLayer -e -solo 1 up; getAttr a.tx")).isEqualTo("8");
    }

    @Test
    void aRangeThatHoldsOnlyALayersWeightIsPastedToo() {
        mel.result(
                "animLayer up; setKeyframe -t 3 -v 0.5 up.weight; copyKey -character Scene -t \"2:4\"; pasteKey -character Scene -t 7 -option merge");
        assertThat(mel.result("keyframe -q -tc up.weight")).isEqualTo("3 8");
    }

    @Test
    void anIkSwitchThatIsSetAndNotKeyedHoldsInItsClip() {
        mel.result(
                "select -clear; joint -n j; joint -p 0 5 1; joint -n k -p 0 9 0; ikHandle -n h -sj j -ee k; clip -activate Walk");
        mel.result("setAttr h.ikBlend 0.25; clip -activate Wave");
        assertThat(mel.result("getAttr h.ikBlend") + " " + mel.result("clip -activate Walk; getAttr h.ikBlend"))
                .isEqualTo("1 0.25");
        assertThat(mel.result("keyframe -q -kc h")).isEqualTo("0");
    }

    @Test
    void aLayerThatTakesKeysTakesAPoseThroughTheWholeClip() {
        mel.result("animLayer -takeKeys up; setAttr a.t 8 9 0; setKeyframe a");
        assertThat(mel.result("currentTime 11; getAttr a.t")).isEqualTo("13 9 0");
        assertThat(mel.result("keyframe -q -vc a.tx") + " "
                        + mel.result("animLayer -e -takeKeys BaseAnimation; keyframe -q -vc a.tx"))
                .isEqualTo("3 0 10");
        assertThat(mel.result("animLayer -e -mute 1 up; getAttr a.t") + ", " + in("Wave"))
                .isEqualTo("10 2 0, 100 2 0");
    }

    @Test
    void layersOfDifferentClipsMayShareANameAndSoloStaysInItsClip() {
        mel.result(
                "animLayer -takeKeys up; setKeyframe -v 6 a.tx; clip -activate Wave; animLayer -takeKeys up; setKeyframe -v 102 a.tx");
        mel.result("animLayer -solo 1 other");
        assertThat(in("Wave") + ", " + in("Walk")).isEqualTo("100 2 0, 6 2 0");
        mel.assertFails("setKeyframe -al other a.tx", "belongs to the clip \"Wave\"");
        assertThat(mel.result("clip -activate Wave; delete other; getAttr a.tx"))
                .isEqualTo("102");
    }

    @Test
    void theOrderOfAnOverrideAndAnAdditiveLayerCounts() {
        mel.result(
                "animLayer -o 1 -takeKeys fixed; setKeyframe -v 20 a.tx; animLayer -takeKeys plus; setKeyframe -v 23 a.tx");
        assertThat(mel.result("animLayer -e -place 0 plus; getAttr a.tx") + " " + mel.result("animLayer -q -list"))
                .isEqualTo("20 BaseAnimation plus fixed");
        mel.assertFails("setKeyframe a.tx", "would not show");
        assertThat(mel.result("animLayer -e -weight 0.5 fixed; getAttr a.tx")).isEqualTo("14");
    }

    @Test
    void mergingDownKeepsTheMotionAlsoWithAFadingWeight() {
        mel.result(
                "animLayer -w 0.5 -takeKeys half; setKeyframe -v 7 a.tx; animLayer -takeKeys fade; setKeyframe -v 17 a.tx");
        mel.result(
                "setKeyframe -itt linear -ott linear -t 1 -v 0 fade.weight; setKeyframe -itt linear -ott linear -t 11 -v 1 fade.weight");
        for (String layer : List.of("fade", "half")) {
            mel.result("animLayer -e -mergeDown " + layer);
            assertThat(mel.result("getAttr -t 6 a.tx") + " " + mel.result("getAttr -t 11 a.tx"))
                    .isEqualTo("12 22");
        }
        assertThat(mel.result("ls -type animBlendNodeBase") + in("Wave")).isEqualTo("100 2 0");
    }

    @Test
    void keysForALockedOrMutedLayerAreRefusedAndNotSentElsewhere() {
        mel.result("animLayer -takeKeys -lock 1 up");
        mel.assertFails("setKeyframe a.tx", "\"up\"", "locked");
        mel.result("animLayer -e -lock 0 -mute 1 up");
        mel.assertFails("setKeyframe a.tx", "muted");
        mel.assertFails("animLayer -e -mergeDown up", "lose its keys");
    }

    @Test
    void keysThatNobodyHasLookedAtAreNoNodesAndComeBackExactly(@TempDir Path folder) throws IOException {
        Keys keys = Keys.of(List.of(
                        new Key(0, 1 / 3.0, Tangent.fixed(0.1, 0.2), Tangent.fixed(0.3, -0.4), true),
                        Key.of(0.7, 1 / 3.0, TangentType.STEP),
                        Key.of(Math.PI, -1e-9, TangentType.AUTO)))
                .withWeighted(true)
                .withInfinity(Infinity.LINEAR, Infinity.OSCILLATE);
        Clips.of(test.scene())
                .create(SceneCharacter.SCENE, "Packed", new Timeline.Range(0, 4))
                .add(List.of(
                        new TrackKeys(test.plug("a.rx"), keys, RotationMode.SQUAD),
                        new TrackKeys(test.plug("a.ry"), keys),
                        new TrackKeys(test.plug("far.tx"), keys)));
        mel.result("rename a b; delete far");
        new MayaFiles(test, folder).reopen();
        assertThat(Curve.allIn(test.scene())).hasSize(2);
        mel.result("clip -activate Packed");
        assertThat(Clips.of(test.scene()).find("Packed").keys())
                .allSatisfy(track -> {
                    assertThat(track.keys().toList()).isEqualTo(keys.toList());
                    assertThat(List.of(
                                    track.keys().isWeighted(),
                                    track.keys().before(),
                                    track.keys().after()))
                            .containsExactly(true, Infinity.LINEAR, Infinity.OSCILLATE);
                })
                .extracting(track -> track.channel() + " " + track.mode())
                .containsExactly("b.rotateX SQUAD", "b.rotateY EULER");
    }

    @Test
    void damagedPackedKeysNameTheirClipAndLeaveTheActiveOnePlaying() {
        Clips.of(test.scene())
                .create(SceneCharacter.SCENE, "Packed", new Timeline.Range(0, 4))
                .add(List.of(new TrackKeys(test.plug("a.tx"), Keys.of(List.of(Key.of(0, 1, TangentType.AUTO))))));
        mel.result("setAttr -type \"string\" Packed_clip.sinewClipPackedKeys[0] \"AQAC\"");
        mel.assertFails("clip -activate Packed", "\"Packed\"", "damaged");
        assertThat(mel.result("getAttr a.tx")).isEqualTo("5");
    }
}
