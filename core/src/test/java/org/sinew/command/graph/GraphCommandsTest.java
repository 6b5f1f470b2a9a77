package org.sinew.command.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class GraphCommandsTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @BeforeEach
    void createNodes() {
        mel.result("createNode transform -n a; createNode transform -n b; createNode plusMinusAverage -n sum;");
    }

    @Test
    void arraysHaveLogicalAndPhysicalIndices() {
        mel.result("connectAttr b.tx sum.input1D[7]; connectAttr a.tx sum.input1D[0]; setAttr sum.input1D[2] 5;");
        assertThat(mel.result("getAttr -size sum.input1D")).isEqualTo("3");
        assertThat(mel.result("getAttr -multiIndices sum.input1D")).isEqualTo("0 2 7");
        assertThat(mel.result("listConnections sum.input1D")).isEqualTo("a b");
        assertThat(mel.result("listAttr -multi sum.input1D")).isEqualTo("input1D[0] input1D[2] input1D[7]");
        assertThat(mel.result("connectionInfo -sfd sum.input1D[7]")).isEqualTo("b.translateX");
        assertThat(mel.result("size(`connectionInfo -sfd sum.input1D[3]`)")).isEqualTo("0");
        assertThat(mel.result("getNextFreeMultiIndex(\"sum.input1D\", 0)")).isEqualTo("1");
    }

    @Test
    void aConnectedElementIsRemovedOnlyWithBreak() {
        mel.result("setAttr sum.input1D[0:1] 1 2; connectAttr a.sx sum.input1D[4];");
        mel.assertFails("removeMultiInstance sum.input1D[4]", "connected");
        assertThat(
                        mel.result(
                                "removeMultiInstance -b true sum.input1D[4]; removeMultiInstance sum.input1D[0]; getAttr sum.output1D"))
                .isEqualTo("2");
        assertThat(mel.result("undo; undo; getAttr sum.output1D")).isEqualTo("4");
    }

    @Test
    void anglesArriveAsTheyAreShownThroughANodeThatGoesWithTheLink() {
        assertThat(mel.result("setAttr a.rx 30; connectAttr a.rx b.tx; getAttr b.tx"))
                .isEqualTo("30");
        assertThat(mel.result("listConnections b.tx")).isEqualTo("unitConversion1");
        assertThat(mel.result("listConnections -scn on -p on b.tx")).isEqualTo("a.rotateX");
        assertThat(mel.result("disconnectAttr a.rx b.tx; objExists unitConversion1"))
                .isEqualTo("0");
        assertThat(mel.result("connectAttr a.r sum.input3D[0]; getAttr sum.output3D"))
                .isEqualTo("30 0 0");
        assertThat(mel.result("connectAttr time1.outTime b.ry; getAttr -t 12 b.ry"))
                .isEqualTo("12");
        assertThat(mel.result("delete a; ls -type unitConversion")).isEmpty();
    }

    @Test
    void onlyForceReplacesAConnection() {
        mel.result("connectAttr a.tx b.tx");
        mel.assertFails("connectAttr a.ty b.tx", "already connected");
        mel.assertFails("setAttr b.tx 1", "driven");
        assertThat(mel.result("connectAttr -f a.ty b.tx; isConnected a.ty b.tx"))
                .isEqualTo("1");
    }

    @Test
    void addedAttributesKeepTheirRangeAndCanBeEdited() {
        mel.result(
                "addAttr -ln roll -at double -min 0 -max 10 -dv 2 -k 1 a; addAttr -ln mode -at enum -en \"fk:ik\" a; setAttr a.mode 1; connectAttr a.roll b.tx;");
        mel.assertFails("setAttr a.roll 11", "above");
        assertThat(mel.result("addAttr -e -max 20 a.roll; setAttr -clamp a.roll 50; getAttr b.tx"))
                .isEqualTo("20");
        assertThat(mel.result("listAttr -ud a")).isEqualTo("roll mode");
        assertThat(mel.result("getAttr -asString a.mode")).isEqualTo("ik");
        assertThat(mel.result("attributeQuery -n a -range roll")).isEqualTo("0 20");
        assertThat(mel.result("deleteAttr a.roll; attributeQuery -n a -ex roll"))
                .isEqualTo("0");
        assertThat(mel.result("listAttr -k a"))
                .isEqualTo("visibility translateX translateY translateZ rotateX rotateY rotateZ scaleX scaleY scaleZ");
    }

    @Test
    void textThatLooksLikeAFlagStaysText() {
        assertThat(mel.result(
                        "addAttr -ln note -dt \"string\" a; setAttr -type \"string\" a.note \"-k\"; getAttr a.note"))
                .isEqualTo("-k");
    }

    @Test
    void historyFollowsConnectionsEitherWay() {
        mel.result("connectAttr a.tx sum.input1D[0]; connectAttr sum.output1D b.tx;");
        assertThat(mel.result("listHistory b")).isEqualTo("b sum a");
        assertThat(mel.result("listHistory -future on -levels 1 a")).isEqualTo("a sum");
    }

    @Test
    void aRenamedAttributeKeepsItsValueAndConnections() {
        mel.result("addAttr -ln old a; setAttr a.old 4; connectAttr a.old b.tx; renameAttr a.old fresh;");
        assertThat(mel.result("listConnections -p on b.tx")).isEqualTo("a.fresh");
        assertThat(mel.result("getAttr b.tx")).isEqualTo("4");
    }

    @Test
    void mayasDisplayAttributesAreKeptForIt() {
        assertThat(mel.result("getAttr a.displayHandle")).isEqualTo("0");
        assertThat(mel.result("setAttr a.displayHandle on; getAttr a.dh")).isEqualTo("1");
        assertThat(MayaFiles.spell(test.scene(), Path.of("kept.ma"))).contains("setAttr \".dh\" ");
        mel.assertFails("setAttr sum.displayHandle 1", "has no attribute");
    }

    @Test
    void curvesAnswerForTheirPointsAndKnots() {
        mel.result("curve -d 2 -p 0 0 0 -p 1 0 0 -p 2 0 0 -p 3 0 0 -p 4 0 0; setAttr curve1.cv[1] 1 5 0;");
        assertThat(mel.result("getAttr curve1.cv[1]")).isEqualTo("1 5 0");
        assertThat(mel.result("getAttr curve1.spans")).isEqualTo("3");
        assertThat(mel.result("getAttr -size curve1.cp")).isEqualTo("5");
    }
}
