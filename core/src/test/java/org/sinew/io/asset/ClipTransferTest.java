package org.sinew.io.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.testing.Near.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.command.Text;
import org.sinew.graph.Node;
import org.sinew.io.bvh.BvhTest;
import org.sinew.testing.Exchange;
import org.sinew.testing.TestSession;

class ClipTransferTest {
    private static final String ARM =
            "select -cl; joint -n %sshoulder -p 5 5 5; joint -n %<selbow -p 5 15 5; joint -n %<swrist -p 5 25 5;";

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Exchange files = new Exchange(test);
    private Path wave;

    @BeforeEach
    void writeMotion(@TempDir Path folder) throws IOException {
        wave = Files.writeString(folder.resolve("wave.bvh"), BvhTest.ARM);
    }

    private void assertWaves(String wrist) {
        assertNear(files.positionAt(0.04, wrist), new Vector3d(1, -8, 23), 1e-4);
    }

    @Test
    void animationAloneBecomesAClipOnTheOpenCharacter() {
        files.mel(ARM.formatted("") + "setKeyframe -t 0 -v 90 shoulder.rz;");
        files.add(wave);
        assertThat(files.transformNames()).containsExactly("shoulder", "elbow", "wrist");
        assertThat(files.clipNames()).containsExactly("Take 001", "wave");
        assertWaves("wrist");
        files.activate("Take 001");
        assertNear(files.positionAt(0, "wrist"), -15, 5, 5);
    }

    @Test
    void otherAxesUnitsAndNamespacesGiveTheSameMotion() {
        files.mel("""
                createNode transform -n armature; setAttr armature.rx -90; setAttr armature.s 0.01 0.01 0.01;
                joint -n "rig:Shoulder" -p 5 5 5; joint -n "rig:Elbow" -p 5 15 5; joint -n "rig:Wrist" -p 5 25 5;
                joint -e -oj xyz -ch "rig:Shoulder";""");
        files.add(wave);
        assertWaves("rig:Wrist");
    }

    @Test
    void theSelectedCharacterGetsTheClip() {
        files.mel(ARM.formatted("a:") + ARM.formatted("b:") + "select \"b:elbow\";");
        files.add(wave);
        assertWaves("b:wrist");
        assertNear(test.worldPosition("a:wrist"), 5, 25, 5);
    }

    @Test
    void aStrangeSkeletonComesInAsItIs() {
        files.mel("joint -n tail;");
        files.add(wave);
        assertThat(files.transformNames()).containsExactly("tail", "shoulder", "elbow", "wrist", "wrist_End");
        assertWaves("wrist");
    }

    @Test
    void aJointThatIsMissingIsNamed() {
        files.mel("joint -n shoulder; joint -n wrist -p 0 20 0;");
        files.add(wave);
        assertThat(test.takeProblems()).singleElement().asString().endsWith(": elbow.");
    }

    @Test
    void aReferencedFilePlaysItsOwnSkeletonAndItsClipComesAfterTheScenes() {
        files.mel(ARM.formatted("") + "setKeyframe -t 0 -v 90 shoulder.rz;");
        test.call("file", "-reference", "-namespace", "mocap", new Text(wave.toString()));
        assertThat(files.clipNames()).containsExactly("Take 001", "wave");
        assertWaves("mocap:wrist");
        assertNear(test.worldPosition("wrist"), -15, 5, 5);
    }

    @Test
    void anImportIsOneUndoStep() {
        files.mel(ARM.formatted(""));
        List<Node> before = List.copyOf(test.scene().graph().nodes());
        files.add(wave);
        test.scene().history().undo();
        assertThat(test.scene().graph().nodes()).containsExactlyElementsOf(before);
    }
}
