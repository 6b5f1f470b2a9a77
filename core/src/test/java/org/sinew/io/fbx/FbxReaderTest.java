package org.sinew.io.fbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.io.fbx.FbxText.LINEAR;
import static org.sinew.io.fbx.FbxText.array;
import static org.sinew.testing.Near.assertNear;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.anim.curve.Curve;
import org.sinew.nodes.shading.Materials;
import org.sinew.scene.Scene;
import org.sinew.testing.Exchange;
import org.sinew.testing.TestSession;

public class FbxReaderTest {
    /** Version 6100: named objects, a mesh inside its model, and keys as a run of numbers and letters. */
    public static final String LEGACY = """
            ; FBX 6.1.0 project file
            Objects: {
              Model: "Model::box", "Mesh" {
                Properties60: {
                  Property: "Lcl Translation", "Lcl Translation", "A+",0,5,0
                  Property: "Tall", "Number", "A+",50
                }
                Vertices: 0,0,0,1,0,0
                ,0,1,0
                PolygonVertexIndex: 0,1,-3
                Shape: "Tall" {
                  Indexes: 2
                  Vertices: 0,4,0
                }
              }
            }
            Connections: {
              Connect: "OO", "Model::box", "Model::Scene"
            }
            Takes: {
              Take: "slide" {
                Model: "Model::box" {
                  Channel: "Transform" {
                    Channel: "T" {
                      Channel: "X" {
                        Key: 0,0,U,s,8,0,n,46186158000,4,C,s,92372316000,9,L
                      }
                    }
                  }
                }
              }
            }
            """;

    private static final float[] NO_DATA = new float[4];

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Exchange files = new Exchange(test);
    private final FbxText fbx = new FbxText();
    private Path file;

    @BeforeEach
    void nameFile(@TempDir Path folder) {
        file = folder.resolve("model.fbx");
    }

    private Scene open(FbxText text) throws IOException {
        return files.open(file, text.ascii());
    }

    private Matrix4dc world(String node) {
        return test.plug(node + ".worldMatrix").asMatrix();
    }

    /** The turns in the order in which they act. */
    private static Matrix4d turned(String order, double x, double y, double z) {
        Matrix4d matrix = new Matrix4d();
        for (int axis : order.chars().toArray()) {
            double angle = Math.toRadians(axis == 'x' ? x : axis == 'y' ? y : z);
            matrix.rotateLocal(angle, axis == 'x' ? 1 : 0, axis == 'y' ? 1 : 0, axis == 'z' ? 1 : 0);
        }
        return matrix;
    }

    private void assertLegBends() {
        assertNear(files.positionAt(1, "knee"), 0, 100, 0);
        assertNear(files.boundsAt(1).max(), 100, 100, 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {7400, 7700})
    void binaryFilesOfBothOffsetWidthsAreRead(int version) throws IOException {
        files.open(Files.write(file, FbxText.leg("y", 100).binary(version)));
        assertLegBends();
    }

    @Test
    void unitsAndTheUpAxisGiveTheSamePhysicalPositions() throws IOException {
        open(FbxText.leg("y", 100));
        assertLegBends();
        open(FbxText.leg("y", 1).settings("UnitScaleFactor=100"));
        assertLegBends();
        open(FbxText.leg("z", 1).settings("UnitScaleFactor=100", "UpAxis=2", "FrontAxis=1", "FrontAxisSign=-1"));
        assertLegBends();
        files.open(files.export(file.resolveSibling("metres.glb")));
        assertNear(files.boundsAt(1).max(), new Vector3d(100), 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"0,xyz", "1,xzy", "2,yzx", "3,yxz", "4,zxy", "5,zyx"})
    void theRotationOrderDoesNotApplyToPreAndPostRotation(int code, String order) throws IOException {
        for (String kind : List.of("LimbNode", "Null")) {
            fbx.model(
                    kind,
                    kind,
                    0,
                    "RotationOrder=" + code,
                    "PreRotation=90,-90,90",
                    "PostRotation=10,20,30",
                    "Lcl Rotation=15,25,35");
        }
        open(fbx);
        Matrix4d expected = turned("xyz", 90, -90, 90)
                .mul(turned(order, 15, 25, 35))
                .mul(turned("xyz", 10, 20, 30).invert());
        assertNear(world("LimbNode"), expected, 1e-6);
        assertNear(world("Null"), expected, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LimbNode", "Null"})
    void pivotsWithAPreRotationAnimateWithoutHelperNodes(String kind) throws IOException {
        int door = fbx.model("mixamorig:Door", kind, 0, "RotationPivot=10,0,0", "PreRotation=90,0,0");
        fbx.take("open");
        fbx.animate(door, "Lcl Rotation", "Z", LINEAR, NO_DATA, 0, 180);
        open(fbx);
        assertThat(files.transformNames()).containsExactly("mixamorig:Door");
        double angle = 0.3 * Math.PI;
        assertNear(
                files.positionAt(0.3, "mixamorig:Door"),
                new Vector3d(10 - 10 * Math.cos(angle), 0, -10 * Math.sin(angle)),
                1e-4);
    }

    /** The child is turned so that its X lies along its parent's Y, and the parent's X is doubled. */
    @ParameterizedTest
    @CsvSource({"LimbNode,0,2,1", "LimbNode,1,1,2", "LimbNode,2,1,1", "Null,2,1,1"})
    void eachWayOfInheritingScaleIsKept(String kind, int type, double scaleX, double scaleY) throws IOException {
        int parent = fbx.model("parent", "LimbNode", 0, "Lcl Scaling=2,1,1");
        fbx.model("child", kind, parent, "InheritType=" + type, "Lcl Translation=5,0,0", "Lcl Rotation=0,0,90");
        open(fbx);
        assertNear(world("child").getScale(new Vector3d()), scaleX, scaleY, 1);
        assertNear(test.worldPosition("child"), 10, 0, 0);
    }

    @Test
    void takesAreClipsAndCubicKeysStayEditable() throws IOException {
        int box = fbx.model("box", "Null", 0);
        fbx.take("ease");
        fbx.animate(box, "Lcl Translation", "X", FbxText.CUBIC_WITH_SLOPES, new float[] {8, 0, 0, 0}, 0, 4);
        fbx.take("rise");
        fbx.animate(box, "Lcl Translation", "Y", LINEAR, NO_DATA, 0, 4);
        open(fbx);
        assertThat(new Curve(test.plug("box.tx").source().node()).keys().size()).isEqualTo(2);
        assertNear(files.positionAt(0.5, "box"), 4 / 2.0 + 8 / 8.0, 0, 0);
        files.activate("rise");
        assertNear(files.positionAt(0.5, "box"), 0, 2, 0);
    }

    @Test
    void weightedHandlesReachAsFarAsTheFileSays() throws IOException {
        int box = fbx.model("box", "Null", 0);
        fbx.take("snap");
        float weights = Float.intBitsToFloat(1000 << 16 | 9000);
        fbx.animate(
                box,
                "Lcl Translation",
                "X",
                FbxText.CUBIC_WITH_SLOPES | 0x3000000,
                new float[] {0, 0, weights, 0},
                0,
                4);
        open(fbx);
        // Halfway along the Bézier, whose inner points both lie at 0.9 seconds.
        assertNear(files.positionAt((6 * 0.9 + 1) / 8, "box"), new Vector3d(2, 0, 0), 1e-6);
    }

    @Test
    void anAdditiveLayerAddsByItsWeight() throws IOException {
        int box = fbx.model("box", "Null", 0);
        int take = fbx.take("both");
        fbx.animate(box, "Lcl Translation", "X", LINEAR, NO_DATA, 0, 10);
        fbx.layer(take, "Weight=50");
        fbx.animate(box, "Lcl Translation", "X", 0x2, NO_DATA, 4, 8);
        open(fbx);
        assertNear(files.positionAt(0.9, "box"), new Vector3d(11, 0, 0), 1e-6);
        assertNear(files.positionAt(1, "box"), new Vector3d(14, 0, 0), 1e-6);
    }

    @Test
    void inBetweensAreReachedOnTheWayAlsoAfterExport() throws IOException {
        int blend = fbx.add(
                "Deformer", "face", "BlendShape", fbx.triangle(fbx.model("head", "Mesh", 0), "0,0,0,1,0,0,0,1,0"), "");
        int smile = fbx.add("Deformer", "face.smile", "BlendShapeChannel", blend, array("FullWeights", "50,100"));
        fbx.add("Geometry", "half", "Shape", smile, array("Indexes", 2) + array("Vertices", "0,0,8"));
        fbx.add("Geometry", "full", "Shape", smile, array("Indexes", 2) + array("Vertices", "0,0,2"));
        fbx.take("grin");
        fbx.animate(smile, "DeformPercent", "DeformPercent", LINEAR, NO_DATA, 0, 100);
        open(fbx);
        assertThat(files.boundsAt(0.75).max().z()).isCloseTo(5, within(1e-9));
        assertThat(test.plug("blendShape1.smile").asDouble()).isCloseTo(0.75, within(1e-9));
        files.open(files.export(file.resolveSibling("out.glb")));
        assertThat(files.boundsAt(0.75).max().z()).isCloseTo(5, within(1e-4));
    }

    @Test
    void dualQuaternionsKeepTheVolume() throws IOException {
        int still = fbx.model("still", "LimbNode", 0);
        int twisted = fbx.model("twisted", "LimbNode", 0, "Lcl Rotation=0,0,90");
        int skin = fbx.add(
                "Deformer",
                "",
                "Skin",
                fbx.triangle(fbx.model("body", "Mesh", 0), "0,0,0,2,0,0,0,0,1"),
                "SkinningType: 'DualQuaternion'\n");
        fbx.cluster(skin, still, "1", "0.5", "0,0,0");
        fbx.cluster(skin, twisted, "1", "0.5", "0,0,0");
        open(fbx);
        assertNear(files.boundsAt(0).max(), Math.sqrt(2), Math.sqrt(2), 1);
    }

    @Test
    void texturesAreEmbeddedOrFoundBesideTheFile() throws IOException {
        int model = fbx.model("body", "Mesh", 0);
        fbx.triangle(model, "0,0,0,1,0,0,0,1,0");
        int texture = fbx.add("Texture", "cloth", "", 0, "FileName: 'D:\\art\\Cloth.PNG'\n");
        fbx.link(texture, fbx.add("Material", "coat", "", model, ""), "DiffuseColor");
        Files.write(Files.createDirectory(file.resolveSibling("model.fbm")).resolve("cloth.png"), new byte[] {9});
        assertThat(pictureOf(open(fbx))).containsExactly(9);

        fbx.add("Video", "cloth", "Clip", texture, "Filename: 'D:\\art\\Cloth.PNG'\nContent: ,\n'AQID',\n'BA=='\n");
        assertThat(pictureOf(open(fbx))).containsExactly(1, 2, 3, 4);
    }

    private static byte[] pictureOf(Scene scene) {
        return Materials.read(scene.node("coat")).texture().read(List.of()).orElseThrow();
    }

    @Test
    void version6100HasItsMeshShapesAndTake() throws IOException {
        files.open(file, LEGACY);
        assertNear(files.boundsAt(0.5).max(), 4, 8, 0);
        assertNear(files.positionAt(1.9, "box"), 4, 5, 0);
    }

    @Test
    void faultsNameTheirPlace() throws IOException {
        byte[] whole = FbxText.leg("y", 1).binary(7400);
        assertThatThrownBy(() -> files.open(Files.write(file, Arrays.copyOf(whole, 400))))
                .hasMessageContainingAll("\"Objects\" at byte 54", "cut short");
        assertThatThrownBy(() -> files.open(file, LEGACY.replace("0,1,-3", "0,7,-3")))
                .hasMessageContaining("\"PolygonVertexIndex\" at line 10 names vertex 7 of only 3");
        assertThatThrownBy(() -> files.open(file, LEGACY.substring(0, 200))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> files.open(file, "A: {\n".repeat(100_000)))
                .hasMessageContaining("nested more than 64 deep");
    }

    @Test
    void aCompressionBombIsRefusedBeforeItIsUnpacked() throws IOException {
        int numbers = 40_000_000;
        byte[] packed = FbxText.deflate(new byte[numbers]);
        ByteBuffer bomb = ByteBuffer.allocate(packed.length + 54).order(ByteOrder.LITTLE_ENDIAN);
        bomb.put(fbx.binary(7400), 0, 27)
                .putInt(bomb.capacity())
                .putInt(1)
                .putInt(packed.length + 13)
                .put((byte) 1)
                .put((byte) 'A');
        bomb.put((byte) 'b').putInt(numbers).putInt(1).putInt(packed.length).put(packed);
        assertThatThrownBy(() -> files.open(Files.write(file, bomb.array())))
                .hasMessageContaining("more than a file of this size can hold");
    }
}
