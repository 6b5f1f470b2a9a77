package org.sinew.nodes.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.testing.Points.assertAt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.nodes.geometry.mesh.MeshBuilder;
import org.sinew.scene.Units;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;
import org.sinew.values.StoredValues;

class MeshTest {
    private static final String TENT = """
            createNode mesh -n tent;
            setAttr "tent.vt[0:5]" 0 0 0 1 1 0 2 0 0 0 0 -1 1 1 -1 2 0 -1;
            setAttr "tent.ed[0:6]" 0 1 0 1 2 0 3 4 0 4 5 0 0 3 0 1 4 %d 2 5 0;
            setAttr "tent.fc[0:1]" -type "polyFaces" f 4 0 5 -3 -5 mu 0 4 0 1 2 3 f 4 1 6 -4 -6 mc 0 4 0 0 -1 0;
            """;

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @Test
    void facesFollowTheirEdgesInEitherDirection() {
        MeshTopology mesh = tent(0).mesh();
        assertThat(IntStream.range(0, 8).map(mesh::cornerVertex).toArray()).containsExactly(0, 1, 4, 3, 1, 2, 5, 4);
    }

    @Test
    void aHardEdgeSplitsNormals() {
        assertThat(tent(0).mesh().normals().count()).isEqualTo(8);
    }

    @Test
    void aSmoothEdgeAveragesNormals() {
        Geometry tent = tent(1);
        MeshNormals normals = tent.mesh().normals();
        assertThat(normals.count()).isEqualTo(6);
        assertThat(normals.compute(tent.points())[3 * normals.ofCorner(1) + 1]).isCloseTo(1, within(1e-6f));
    }

    @Test
    void facesAreSpelledAsTheyWereGiven() {
        Geometry unused = tent(0);
        assertThat(spelled("tent.fc"))
                .containsExactly("fc[0:1] f 4 0 5 -3 -5 mu 0 4 0 1 2 3 f 4 1 6 -4 -6 mc 0 4 0 0 -1 0");
    }

    @Test
    void anImportedMeshGetsItsEdgesWhenItIsSpelled() {
        MeshBuilder.triangles(new double[12], new int[] {0, 1, 2, 2, 1, 3})
                .create(test.scene(), "pair", test.scene().create("transform"));
        assertThat(spelled("pair.ed")).containsExactly("ed[0:4] 0 1 1 1 2 1 2 0 1 1 3 1 3 2 1");
        assertThat(spelled("pair.fc")).containsExactly("fc[0:1] f 3 0 1 2 f 3 -2 3 4");
    }

    @Test
    void aConcaveFaceIsCutWithinItsOutline() {
        double[] dart = {0, 0, 0, 2, 1, 0, 4, 0, 0, 2, 3, 0};
        TriangleMesh triangles = MeshBuilder.polygons(dart, new int[] {4}, new int[] {0, 1, 2, 3})
                .build()
                .mesh()
                .triangles();
        assertThat(triangles.indices()).containsExactlyInAnyOrder(1, 2, 3, 0, 1, 3);
    }

    @Test
    void givenNormalsTurnWithTheSurface() {
        Geometry leaning = MeshBuilder.triangles(new double[] {0, 0, 0, 1, 0, 0, 0, 1, 0}, new int[] {2, 0, 1})
                .vertexNormals(new double[] {0, 0, 1, 0, 0, 1, 0, 0.6, 0.8})
                .build();
        float[] normals = leaning.mesh().triangles().normals(new double[] {0, 0, 0, 1, 0, 0, 0, 0, 1});
        assertThat(Arrays.copyOf(normals, 3)).containsExactly(new float[] {0, -0.8f, 0.6f}, within(1e-6f));
    }

    @Test
    void boundsIgnorePointsThatAreNotFinite() {
        Bounds box = new Bounds()
                .add(new double[] {1, 2, 3, 9, 9, Double.POSITIVE_INFINITY, Double.NaN, 0, 0}, new Matrix4d());
        assertThat(box.max()).isEqualTo(box.min()).isEqualTo(new Vector3d(1, 2, 3));
    }

    @Test
    void aFaceWithAMissingEdgeIsReportedAndShowsNothing() {
        mel.result("createNode mesh -n torn; setAttr \"torn.fc[0]\" -type polyFaces f 3 0 1 2");
        assertThat(Shape.of(test.scene().node("torn")).geometry()).isNull();
        assertThat(test.takeProblems()).singleElement().asString().contains("torn", "edge 0");
    }

    @Test
    void historyNodesTweakTransformAndSoften() {
        mel.result("""
                polyCube; createNode polyTweak; createNode polySoftEdge; createNode transformGeometry;
                setAttr "polyTweak1.tk[0]" -type float3 0 0 1;
                setAttr polySoftEdge1.ics -type componentList 1 "e[*]"; setAttr polySoftEdge1.a 180;
                setAttr transformGeometry1.txf -type matrix 2 0 0 0 0 2 0 0 0 0 2 0 5 0 0 1;
                connectAttr polyCube1.out polyTweak1.ip; connectAttr polyTweak1.out polySoftEdge1.ip;
                connectAttr polySoftEdge1.out transformGeometry1.ig; connectAttr -f transformGeometry1.og pCubeShape1.i;
                """);
        assertAt(mel, "pCube1.vtx[0]", 4, -1, 3);
        assertThat(Shape.of(test.scene().node("pCube1"))
                        .requireGeometry()
                        .mesh()
                        .normals()
                        .count())
                .isEqualTo(8);
    }

    @Test
    void aHistoryTweakIsInCentimetresWhateverTheUnit() {
        mel.result("""
                currentUnit -l m; polyCube -w 1 -h 1 -d 1; createNode polyTweak;
                connectAttr polyCube1.out polyTweak1.ip; connectAttr -f polyTweak1.out pCubeShape1.i;
                setAttr "polyTweak1.tk[0]" -type float3 0 10 0; setAttr "pCubeShape1.pt[0]" -type float3 0 0 1;
                currentUnit -l cm;
                """);
        assertAt(mel, "pCube1.vtx[0]", -50, -40, 150);
    }

    @Test
    void aFlatCurveIsReadAndKeepsItsSpelling() {
        mel.result("createNode nurbsCurve -n flat; setAttr flat.cc -type nurbsCurve 1 1 0 0 2 2 0 1 2 0 0 3 4");
        assertAt(mel, "flat.cv[1]", 3, 4, 0);
        assertThat(spelled("flat.cc")).containsExactly("cc 1 1 0 0 2 2 0 1 2 0 0 3 4");
    }

    @Test
    void aLocatorCanDriveAControlPoint() {
        mel.result(
                "curve -d 1 -p 0 0 0 -p 1 0 0; spaceLocator; move 1 2 3; connectAttr locatorShape1.wp[0] curveShape1.cp[1]");
        assertAt(mel, "curve1.cv[1]", 1, 2, 3);
    }

    @Test
    void unitedMeshesKeepTheirOrderPlaceAndHardEdges() {
        mel.result("""
            polyCube; polyCube; move 5 0 0; createNode polyUnite -n both; createNode mesh -n united;
            connectAttr pCubeShape1.o both.ip[0]; connectAttr pCubeShape2.o both.ip[1];
            connectAttr pCubeShape2.wm[0] both.im[1]; connectAttr both.out united.i;
            """);
        assertAt(mel, "united.vtx[8]", 4.5, -0.5, 0.5);
        assertThat(Shape.of(test.scene().node("united"))
                        .requireGeometry()
                        .mesh()
                        .normals()
                        .count())
                .isEqualTo(48);
    }

    private Geometry tent(int ridgeIsSmooth) {
        mel.result(TENT.replace("%d", Integer.toString(ridgeIsSmooth)));
        return Shape.of(test.scene().node("tent")).requireGeometry();
    }

    private List<String> spelled(String plug) {
        List<String> lines = new ArrayList<>();
        new StoredValues(test.session().registry(), Units.DEFAULT)
                .spell(test.plug(plug), (path, value) -> lines.add(path + " " + value.words()));
        return lines;
    }
}
