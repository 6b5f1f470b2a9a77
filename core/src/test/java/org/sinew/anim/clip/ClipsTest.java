package org.sinew.anim.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.anim.curve.Curve;
import org.sinew.graph.History;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class ClipsTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void keyAWalk() {
        mel.result(
                "createNode transform -n a; setAttr a.tx 7; setKeyframe -t 1 -v 1 a.tx; setKeyframe -t 11 -v 3 a.tx");
    }

    @Test
    void keysWithoutAClipAreTheDefaultClipAndAddNoNode() {
        assertThat(mel.result("clip -q -list")).isEqualTo("Take 001");
        assertThat(mel.result("clip -activate 0; ls -type network")).isEmpty();
    }

    @Test
    void aChannelThatAClipDoesNotAnimateHasItsRestValue() {
        assertThat(mel.result("clip -add -name Idle; getAttr a.tx")).isEqualTo("7");
        assertThat(mel.result("clip -activate \"Take 001\"; currentTime 6; getAttr a.tx"))
                .isEqualTo("2");
    }

    @Test
    void posingAndKeyingAnUnanimatedChannelDoesNotLeakIntoOtherClips() {
        mel.result("clip -add -name Wave; setAttr a.ty 5; setKeyframe a.ty");

        assertThat(mel.result("clip -activate 0; getAttr a.ty")).isEqualTo("0");
        assertThat(mel.result("clip -activate Wave; getAttr a.ty")).isEqualTo("5");
        assertThat(mel.result("cutKey a; clip -activate 0; getAttr a.ty")).isEqualTo("0");
    }

    @Test
    void aNewObjectRestsWhereItWasFirstKeyed() {
        mel.result(
                "clip -add; createNode transform -n prop; setAttr prop.ty 5; setKeyframe prop; setKeyframe -t 9 -v 8 prop.ty");

        assertThat(mel.result("clip -activate 0; getAttr prop.ty")).isEqualTo("5");
    }

    @Test
    void aNameWinsOverAnIndex() {
        mel.result("clip -add -name \"0\"");
        Clips clips = Clips.of(test.scene());

        assertThat(clips.find("0")).isEqualTo(clips.all().get(1));
        mel.assertFails("clip -activate \"Take 01\"", "no clip", "Take 001");
    }

    @Test
    void aDuplicateHasItsOwnCurvesAndRange() {
        mel.result("clip -duplicate -name Copy; keyframe -e -r -vc 10 a; playbackOptions -ast 1 -aet 11");

        assertThat(mel.result("clip -activate 0; keyframe -q -vc a")).isEqualTo("1 3");
        assertThat(mel.result("playbackOptions -q -max")).isEqualTo("120");
        assertThat(mel.result("clip -activate Copy; keyframe -q -vc a")).isEqualTo("11 13");
        assertThat(mel.result("playbackOptions -q -max")).isEqualTo("11");
    }

    @Test
    void deletingTheActiveClipActivatesItsNeighbourAndCanBeUndone() {
        mel.result("clip -add -name Jump; setKeyframe -v 9 a.tx");

        test.call("clip", "-delete", "Jump");
        assertThat(mel.result("keyframe -q -vc a")).isEqualTo("1 3");
        assertThat(Curve.allIn(test.scene())).hasSize(1);

        test.scene().history().undo();
        assertThat(mel.result("keyframe -q -vc a")).isEqualTo("9");
    }

    @Test
    void samplingAnotherClipLeavesNoTrace() {
        mel.result("clip -add -name Jump; setKeyframe -v 9 a.tx; currentTime 4; setAttr a.tx 42");
        test.call("setAttr", "a.tz", 1);
        History history = test.scene().history();
        history.undo();
        history.markSaved();
        String connections = test.scene().graph().connections().toString();
        Clips clips = Clips.of(test.scene());

        double sampled = clips.sampler().during(clips.find("0"), () -> {
            test.scene().timeline().setFrame(11);
            return test.plug("a.tx").asDouble();
        });

        assertThat(sampled).isEqualTo(3);
        assertThat(mel.result("getAttr a.tx")).isEqualTo("42");
        assertThat(test.scene().timeline().frame()).isEqualTo(4);
        assertThat(test.scene().graph().connections()).hasToString(connections);
        assertThat(history.isModified()).isFalse();
        assertThat(history.redoLabel()).contains("setAttr");
    }

    @Test
    void deletingAnObjectDeletesItsCurvesInEveryClip() {
        assertThat(mel.result("clip -add; setKeyframe a.ty; delete a; ls -type animCurve"))
                .isEmpty();
    }

    @Test
    void everyClipComesBackFromASavedScene(@TempDir Path folder) {
        mel.result("keyTangent -wt 1 a; keyTangent -t 1 -lock 0 -oa 30 -ow 7 a; setInfinity -poi oscillate a");
        String shape = mel.result("keyframe -q -eval -t 4 -t 15 a");
        mel.result("clip -add -name \"Arm.L up\"; setKeyframe -v 9 a.ty");
        String file = folder.resolve("clips.ma").toString();

        test.call("file", "-rename", file);
        test.call("file", "-save");
        test.call("file", "-open", "-force", file);

        assertThat(mel.result("clip -q -active")).isEqualTo("Arm.L up");
        assertThat(mel.result("getAttr a.t")).isEqualTo("7 9 0");
        assertThat(mel.result("clip -activate 0; keyframe -q -eval -t 4 -t 15 a"))
                .isEqualTo(shape);
        assertThat(mel.result("keyTangent -q -lock a")).isEqualTo("0 1");
    }

    @Test
    void drivenKeysBelongToTheRigAndNotToAClip() {
        mel.result("setDrivenKeyframe -cd a.tx -dv 7 -v 30 a.rz; setDrivenKeyframe -dv 0 -v 0 a.rz; clip -add");

        assertThat(mel.result("getAttr a.rz")).isEqualTo("30");
    }
}
