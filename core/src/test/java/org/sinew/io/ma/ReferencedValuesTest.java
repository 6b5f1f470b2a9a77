package org.sinew.io.ma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/** What is changed on or taken from a referenced file's values is the same after reopening. */
class ReferencedValuesTest {
    private static final String RIG = """
            createNode transform -n "arm";
            addAttr -ci true -sn "note" -ln "note" -dt "string";
            addAttr -ci true -sn "offset" -ln "offset" -dt "matrix";
            setAttr ".note" -type "string" "left";
            setAttr ".offset" -type "matrix" 1 0 0 0 0 1 0 0 0 0 1 0 5 6 7 1;
            createNode animCurveTL -n "slide";
            setAttr ".tan" 2; setAttr ".wgt" no;
            setAttr -s 4 ".ktv[0:3]" 1 0 11 10 21 40 31 20;
            setAttr -s 2 ".kot[1:2]" 5 1; setAttr ".kox[2]" 1; setAttr ".koy[2]" 0; setAttr ".ktl[2]" no;
            setAttr ".pst" 3;
            createNode animCurveTA -n "rx"; setAttr ".ktv[0:1]" 1 0 31 90;
            createNode animCurveTA -n "ry"; setAttr ".ktv[0:1]" 1 0 31 60;
            createNode animCurveTA -n "rz"; setAttr ".ktv[0:1]" 1 0 31 30;
            createNode plusMinusAverage -n "mean";
            setAttr ".op" 3; setAttr ".i1[0:2]" 2 4 60;
            createNode skinCluster -n "skin"; setAttr ".wl[0].w[0:1]" 0.25 0.75;
            connectAttr "slide.o" "arm.tx";
            connectAttr "rx.o" "arm.rx"; connectAttr "ry.o" "arm.ry"; connectAttr "rz.o" "arm.rz";
            connectAttr "arm.sy" "mean.i1[3]";
            """;

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    @BeforeEach
    void referenceRig(@TempDir Path folder) throws IOException {
        files = new MayaFiles(test, folder);
        files.write("rig.ma", RIG);
        mel.result("file -r -ns r " + files.quoted("rig.ma"));
        files.reopen();
    }

    /** Every key with its tangents, and what holds for each whole curve. */
    private List<Object> curves() {
        List<Object> all = new ArrayList<>();
        for (String name : List.of("r:slide", "r:rx", "r:ry", "r:rz")) {
            Curve curve = new Curve(test.scene().node(name));
            Keys keys = curve.keys();
            IntStream.range(0, keys.size()).mapToObj(keys::key).forEach(all::add);
            all.addAll(List.of(keys.before(), keys.after(), keys.isWeighted(), curve.rotationMode()));
        }
        return all;
    }

    private static final List<String> EDITS = List.of(
            "cutKey -t 11 r:arm.tx",
            "keyTangent -e -itt linear -ott linear r:arm.tx",
            "keyTangent -e -t 1 -ott step r:arm.tx",
            "keyTangent -e -lock true r:arm.tx",
            "keyTangent -e -weightedTangents true r:arm.tx",
            "setInfinity -pri cycle -poi constant r:arm.tx",
            "rotationInterpolation -c quaternionSlerp r:arm.rx r:arm.ry r:arm.rz",
            "setKeyframe -t 5 -v 3 r:arm.tx",
            "cutKey -t \"2:40\" r:arm.tx",
            "rotationInterpolation -c none r:arm.rx r:arm.ry r:arm.rz");

    static List<String> edits() {
        return EDITS.stream().filter(edit -> !edit.contains("-c none")).toList();
    }

    private void assertSurvives(String edit) throws IOException {
        mel.result(edit);
        List<Object> edited = curves();
        files.reopen();
        assertThat(curves()).as(edit).isEqualTo(edited);
    }

    @ParameterizedTest
    @MethodSource("edits")
    void anEditOfKeysSurvives(String edit) throws IOException {
        List<Object> before = curves();
        assertSurvives(edit);
        assertThat(curves()).isNotEqualTo(before);
    }

    @Test
    void editsOnTopOfSavedEditsSurviveAndReplaceThem() throws IOException {
        for (String edit : EDITS) {
            assertSurvives(edit);
        }
        assertThat(files.reopen()).containsOnlyOnce("ktv[").containsOnlyOnce("\"keyTimeValue\"");
    }

    @Test
    void aChannelWhoseKeysAreAllCutHasNone() throws IOException {
        mel.result("cutKey r:arm.tx");
        new Curve(test.scene().node("r:rx")).setKeys(Keys.NONE);
        files.reopen();
        assertThat(mel.result("keyframe -q -kc r:arm.tx r:arm.rx")).isEqualTo("0");
    }

    @Test
    void aCutKeyIsGoneAlsoThroughAnotherReferenceAndAnImport() throws IOException {
        mel.result("cutKey -t 31 r:arm.tx");
        files.reopen("shot.ma");
        mel.result("file -f -new; file -r -ns a " + files.quoted("shot.ma") + "; file -i -ns b "
                + files.quoted("shot.ma"));
        assertThat(mel.result("keyframe -q -tc a:r:arm.tx")).isEqualTo("1 11 21");
        assertThat(mel.result("keyframe -q -tc b:r:arm.tx")).isEqualTo("1 11 21");
    }

    @Test
    void anUnkeyedValueHoldsOverEditedKeys() throws IOException {
        mel.result("cutKey -t 11 r:arm.tx; currentTime 21; setAttr r:arm.tx 77");
        assertThat(files.reopen()).contains("setAttr -av \"r:arm.tx\" 77;");
        assertThat(mel.result("getAttr r:arm.tx")).isEqualTo("77");
        assertThat(mel.result("currentTime 31; getAttr r:arm.tx")).isEqualTo("20");
    }

    @Test
    void removedElementsStayAwayUntilTheyAreUsedAgain() throws IOException {
        mel.result("removeMultiInstance -b true r:mean.i1[2]; removeMultiInstance -b true r:mean.i1[3]");
        files.reopen();
        assertThat(mel.result("getAttr r:mean.o1")).isEqualTo("3");
        mel.result("setAttr r:mean.i1[2] 9");
        files.reopen();
        assertThat(mel.result("getAttr r:mean.o1")).isEqualTo("5");
    }

    @Test
    void aSkinWeightThatWasTakenAwayStaysAway() throws IOException {
        mel.result("setAttr r:skin.wl[0].w[0] 0; setAttr r:skin.wl[0].w[1] 1");
        files.reopen();
        assertThat(mel.result("getAttr r:skin.wl[0].w[0]")).isEqualTo("0");
        assertThat(mel.result("getAttr r:skin.wl[0].w[1]")).isEqualTo("1");
    }

    @Test
    void valuesThatWereResetStayReset() throws IOException {
        test.plug("r:arm.note").store(null);
        test.plug("r:arm.offset").store(null);
        test.plug("r:mean.op").store(null);
        files.reopen();
        assertThat(test.plug("r:arm.note").asString()).isEmpty();
        assertThat(test.plug("r:arm.offset").asMatrix().m30()).isZero();
        assertThat(mel.result("getAttr r:mean.o1")).isEqualTo("67");
    }
}
