package org.sinew.nodes.deformer;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Near.assertNear;
import static org.sinew.testing.Points.assertAt;
import static org.sinew.testing.Points.assertResult;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.base.Workers;
import org.sinew.nodes.geometry.Shape;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class SkinTest {
    /** Point 0 lies at (1, 0, 0), shared equally by two joints at the origin. */
    private static final String SHARED_POINT = """
            createNode joint -n a; createNode joint -n b; curve -d 1 -p 1 0 0 -p 2 0 0; skinCluster a b curve1;
            skinPercent -tv a 0.5 -tv b 0.5 skinCluster1 curve1;
            """;

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @Test
    void linearSkinningAveragesPositions() {
        mel.result(SHARED_POINT + "setAttr b.rz 90");
        assertAt(mel, "curve1.cv[0]", 0.5, 0.5, 0);
    }

    @Test
    void aWeightOnAnInfluenceWithNoJointIsPassedOver() {
        mel.result(SHARED_POINT + "setAttr b.ty 4; setAttr skinCluster1.weightList[0].weights[99] 0.5");
        assertAt(mel, "curve1.cv[0]", 1, 2, 0);
        mel.result("setAttr skinCluster1.weightList[0].weights[0] 0");
        assertAt(mel, "curve1.cv[0]", 1, 4, 0);
        assertThat(mel.result("getAttr skinCluster1.weightList[0].weights[99]")).isEqualTo("0.5");
    }

    @Test
    void everyPointOfAFineMeshFollowsItsWeightsAlsoAfterTheyChange() {
        mel.result(
                "createNode joint -n a; createNode joint -n b; createNode joint -n c; polyPlane -n sheet -sx 49 -sy 49");
        double[] rest =
                Shape.of(test.scene().node("sheet")).requireGeometry().points().clone();
        mel.result("skinCluster a b c sheet; setAttr a.rz 90; setAttr b.ty 4; setAttr c.sz 3");
        for (int shift = 0; shift < 2; shift++) {
            // Runs of points that share their influences, a run that does not, and a last one that is cut short.
            int[] influences = new int[2 * 2500];
            double[] weights = new double[2 * 2500];
            double[] expected = new double[rest.length];
            for (int point = 0; point < 2500; point++) {
                double share = point >= 600 && point < 1100 ? point % 2 : (point + 1 + shift) / 2502.0;
                boolean scaled = point >= 900;
                influences[2 * point + 1] = scaled ? 2 : 1;
                weights[2 * point] = share;
                weights[2 * point + 1] = 1 - share;
                double x = rest[3 * point];
                expected[3 * point] = (1 - share) * x;
                expected[3 * point + 1] = share * x + (scaled ? 0 : 4 * (1 - share));
                expected[3 * point + 2] = rest[3 * point + 2] * (scaled ? 3 - 2 * share : 1);
            }
            test.plug("skinCluster1.weightList").setData(SkinWeights.fixed(2, influences, weights));

            assertThat(Shape.of(test.scene().node("sheet")).requireGeometry().points())
                    .containsExactly(expected, within(1e-12));
        }
    }

    @Test
    void dualQuaternionsAverageRigidMotionsAndKeepScale() {
        mel.result(SHARED_POINT + "setAttr b.rz 90; setAttr b.tz 4; setAttr skinCluster1.skm 1");
        assertAt(mel, "curve1.cv[0]", Math.sqrt(0.5), Math.sqrt(0.5), 2);
        mel.result("setAttr b.sx 3");
        assertAt(mel, "curve1.cv[0]", Math.sqrt(2), Math.sqrt(2), 2);
    }

    @Test
    void dualQuaternionsTakeTheShortWayRound() {
        mel.result(SHARED_POINT + "setAttr a.rz 170; setAttr b.rz -170; setAttr skinCluster1.skm 1");
        assertAt(mel, "curve1.cv[0]", -1, 0, 0);
    }

    @Test
    void blendWeightsMixTheTwoMethodsByPoint() {
        mel.result(SHARED_POINT + "setAttr b.rz 90; setAttr skinCluster1.skm 2; setAttr \"skinCluster1.bw[0]\" 0.5");
        assertAt(mel, "curve1.cv[0]", 0.25 + Math.sqrt(0.125), 0.25 + Math.sqrt(0.125), 0);
        assertAt(mel, "curve1.cv[1]", 1, 1, 0);
    }

    @Test
    void theEnvelopeWeakensTheSkin() {
        mel.result(SHARED_POINT + "setAttr b.ty 8; setAttr skinCluster1.envelope 0.25");
        assertAt(mel, "curve1.cv[0]", 1, 1, 0);
    }

    @Test
    void bindingMovesNothingWhereverTheShapeIs() {
        mel.result(
                "polyCube; move 5 0 0; rotate 0 90 0; scale 2 2 2; createNode joint -n a; move 1 2 3; rotate 10 20 30; skinCluster a pCube1");
        assertAt(mel, "pCube1.vtx[0]", 6, -1, 1);
        mel.result("move -r 0 1 0 a");
        assertAt(mel, "pCube1.vtx[0]", 6, 0, 1);
        mel.result("skinCluster -e -ub pCube1");
        assertAt(mel, "pCube1.vtx[0]", 6, -1, 1);
    }

    @Test
    void weightsAreSetByPathInBothSpellings() {
        mel.result(SHARED_POINT
                + "setAttr \"skinCluster1.wl[0].w[0:1]\" 0.25 0.75; setAttr \"skinCluster1.wl[1].w\" 2 0 1 1 0");
        assertResult(mel, "skinPercent -q -v skinCluster1 curve1.cv[0]", 0.25, 0.75);
        assertResult(mel, "getAttr skinCluster1.weightList[0].weights[1]", 0.75);
        assertResult(mel, "skinPercent -t a -q skinCluster1 curve1.cv[1]", 1);
        assertThat(mel.result("skinPercent -ib 0.01 -q -t skinCluster1 curve1.cv[1]"))
                .isEqualTo("a");
    }

    @Test
    void otherInfluencesShareWhatASetWeightLeaves() {
        mel.result(
                SHARED_POINT
                        + "createNode joint -n c; skinCluster -e -ai c skinCluster1; skinPercent -tv c 0.6 skinCluster1 curve1.cv[0]");
        assertResult(mel, "skinPercent -q -v skinCluster1 curve1.cv[0]", 0.2, 0.2, 0.6);
        mel.result("skinCluster -e -ri a skinCluster1");
        assertResult(mel, "skinPercent -q -v skinCluster1 curve1.cv[0]", 0.25, 0.75);
        assertThat(mel.result("skinCluster -q -inf curve1")).isEqualTo("b c");
    }

    @Test
    void automaticWeightsFadeSmoothlyAcrossAJoint() {
        mel.result(
                "polyCylinder -h 20 -sy 20 -sx 8; select -cl; joint -n hip -p 0 -10 0; joint -n knee -p 0 0 0; joint -n foot -p 0 10 0; skinCluster hip pCylinder1");
        SkinWeights weights = skin().weights();
        double[] knee = IntStream.rangeClosed(0, 15)
                .mapToDouble(ring -> weights.weightOf(8 * ring, 1))
                .toArray();
        assertThat(knee).isSorted().startsWith(0).endsWith(1);
        assertThat(knee[10]).isBetween(0.4, 0.8);
    }

    @Test
    void automaticWeightsDoNotCrossToANeighbouringLimb() {
        mel.result("""
                polyCylinder -r 4 -h 20 -sy 4; select -cl; joint -n spine -p 0 -11 0; joint -p 0 11 0;
                select -cl; joint -n arm -p 5 11 0; joint -p 5 -11 0; skinCluster -tsb spine arm pCylinder1;
                """);
        assertThat(mel.result("skinCluster -q -wi skinCluster1")).isEqualTo("spine");
    }

    @Test
    void theLinearFormGivesWhatTheShapeShows() {
        mel.result("""
                polyCube; duplicate -n wide; move -r 1 0 0 wide.vtx[1]; createNode joint -n a; skinCluster a pCube1;
                blendShape -foc -w 0 0.5 wide pCube1; setAttr a.rz 90;
                """);
        LinearDeformation linear = LinearDeformation.of(test.scene().node("pCube1"));
        Morphs morphs = requireNonNull(linear.morphs());
        Vector3d point = requireNonNull(linear.base())
                .point(1, new Vector3d())
                .fma(morphs.factor(0), new Vector3d(morphs.get(0).offsets()));
        assertNear(requireNonNull(linear.skin()).matrix(0, new Matrix4d()).transformPosition(point), 0.5, 1, 0.5);
        assertAt(mel, "pCube1.vtx[1]", 0.5, 1, 0.5);
        assertThat(linear.isExact()).isTrue();
        mel.result("cluster pCube1.vtx[0]");
        assertThat(LinearDeformation.of(test.scene().node("pCube1")).isExact()).isFalse();
    }

    @Test
    void severalThreadsGiveTheSameBitsAsOne() {
        mel.result(
                "polySphere -sx 160 -sy 160; select -cl; joint -p 0 -1 0; joint -n top -p 0 0 0; skinCluster -bm 0 top pSphere1");
        Shape shape = Shape.of(test.scene().node("pSphere1"));
        List<double[]> results = new ArrayList<>();
        for (int threads : new int[] {1, 3}) {
            test.scene().graph().setWorkers(new Workers(threads));
            mel.result("setAttr top.rz 10; pointPosition pSphere1.vtx[0]; setAttr top.rz 40");
            results.add(shape.requireGeometry().points().clone());
        }
        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void bindingTwiceIsRefused() {
        mel.result(SHARED_POINT);
        mel.assertFails("skinCluster a curve1", "already bound");
    }

    private Skin skin() {
        return new Skin(test.scene().node("skinCluster1"));
    }
}
