package org.sinew.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.app.recovery.Journal;
import org.sinew.mel.Mel;
import org.sinew.testing.Crashes;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class SceneSuccessionTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    @RegisterExtension
    final TestSession next = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    @BeforeEach
    void openShot(@TempDir Path folder) throws IOException {
        files = new MayaFiles(test, folder);
        files.write("rig.ma", "createNode transform -n \"hand\";");
        mel.result("file -r -ns r " + files.quoted("rig.ma") + "; createNode transform -n prop -p r:hand");
        files.reopen();
    }

    private void perform(String... steps) {
        Arrays.stream(steps).forEach(Mel.of(test.session())::perform);
    }

    private static String stateOf(TestSession session) {
        boolean loaded = !session.scene().matching("r:hand").isEmpty();
        return (int) session.plug("prop.tx").asDouble() + " "
                + (loaded ? (int) session.plug("r:hand.ty").asDouble() : "away");
    }

    @Test
    void everyStepAroundALoadIsUndoneRedoneAndRecovered() throws IOException {
        Path root = files.folder().resolve("recovery");
        Journal journal = new Journal(test.session(), root);
        List<String> states = List.of("0 0", "0 4", "0 away", "2 away", "2 4", "2 5");
        perform(
                "setAttr r:hand.ty 4",
                "file -unloadReference rRN",
                "setAttr prop.tx 2",
                "file -loadReference rRN",
                "setAttr r:hand.ty 5");
        int at = states.size() - 1;
        for (int target : new int[] {4, 3, 2, 1, 0, 1, 2, 3, 4, 5, 4, 3}) {
            perform(target < at ? "undo" : "redo");
            at = target;
            assertThat(stateOf(test)).isEqualTo(states.get(at));
            assertThat(Document.of(test.session()).isModified()).isEqualTo(at > 0);
            assertThat(Document.of(test.session()).path())
                    .contains(files.folder().resolve("saved.ma"));
            if (at > 0) {
                Crashes.recover(Crashes.leftIn(root), next.session());
                assertThat(stateOf(next)).isEqualTo(states.get(at));
            }
        }
        journal.close();
    }

    @Test
    void theSelectionTheTimeAndTheNamespaceStay() {
        perform("namespace -add set; namespace -set set; select r:hand prop; currentTime 7", "file -loadReference rRN");
        assertThat(mel.result("ls -sl")).isEqualTo("r:hand prop");
        perform("file -unloadReference rRN");
        assertThat(mel.result("ls -sl")).isEqualTo("prop");
        assertThat(test.scene().namespaces().current()).isEqualTo("set");
        test.scene().timeline().setFrame(9);
        perform("undo");
        assertThat(mel.result("ls -sl")).isEqualTo("r:hand prop");
        assertThat(test.scene().timeline().frame()).isEqualTo(9);
    }

    @Test
    void undoingPastASaveLeavesTheSceneUnsaved() {
        perform("file -unloadReference rRN", "file -save", "undo");
        assertThat(Document.of(test.session()).isModified()).isTrue();
        perform("redo");
        assertThat(Document.of(test.session()).isModified()).isFalse();
    }

    @Test
    void aDeferredReferenceIsOneStepAndANewEditEndsRedo() {
        perform("file -r -dr 1 -ns other " + files.quoted("rig.ma"), "undo");
        assertThat(mel.result("objExists otherRN")).isEqualTo("0");
        perform("setAttr prop.tx 1");
        assertThat(test.scene().history().redoLabel()).isEmpty();
    }

    @Test
    void undoReachesBackOverALimitedNumberOfLoads() {
        for (int load = 0; load < SceneSuccession.KEPT_SCENES + 3; load++) {
            perform("setAttr prop.tx " + load, "file -loadReference rRN");
        }
        while (test.scene().history().undoLabel().isPresent()) {
            perform("undo");
        }
        assertThat(stateOf(test)).isEqualTo("3 0");
        while (test.scene().history().redoLabel().isPresent()) {
            perform("redo");
        }
        assertThat(stateOf(test)).isEqualTo(SceneSuccession.KEPT_SCENES + 2 + " 0");
    }

    @Test
    void emptyNamespacesAreSavedAndSurviveALoad() throws IOException {
        perform(
                "namespace -add a; namespace -add b -p a; namespace -add full; createNode transform -n full:x",
                "file -loadReference rRN");
        assertThat(files.reopen()).contains("namespace -add \"a:b\";").doesNotContain("-add \"full\"");
        assertThat(test.scene().namespaces().all()).containsExactly("a", "a:b", "full", "r");
    }
}
