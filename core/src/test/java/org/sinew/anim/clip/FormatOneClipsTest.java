package org.sinew.anim.clip;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/**
 * Opens scenes that the first release saved. In each, Walk takes its channels from 0 to 10 over frames 1 to 11, and Wave
 * from 100 to 200, so that at frame 6 they are 5 and 150.
 */
class FormatOneClipsTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    @BeforeEach
    void copyTheFiles(@TempDir Path folder) throws IOException {
        for (String scene : List.of("walker", "tangled", "switched", "duet")) {
            String name = "format-1-" + scene + ".ma";
            try (InputStream in = getClass().getResourceAsStream("/org/sinew/io/ma/" + name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        files = new MayaFiles(test, folder);
    }

    private void open(String scene, boolean savedAgain) throws IOException {
        files.open(files.folder().resolve("format-1-" + scene + ".ma"));
        if (savedAgain) {
            files.reopen();
        }
    }

    private String at6(String... nodes) {
        return Stream.of(nodes)
                .map(node -> mel.result("getAttr -t 6 " + node + ".tx"))
                .collect(Collectors.joining(" "));
    }

    /** In Walk a layer adds 5, a mute holds 2, and two constraints pull to 50. Idle has 30 under a layer key of 4. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatLayAcrossClipsGoesToTheActiveOneAndTheOthersGetTheirMotionBack(boolean savedAgain) throws IOException {
        open("tangled", savedAgain);
        assertThat(at6("hip", "lifted", "held", "muted", "caught")).isEqualTo("5 10 50 2 50");
        mel.result("clip -activate Wave");
        assertThat(at6("hip", "lifted", "held", "muted", "caught")).isEqualTo("150 150 150 150 150");
        assertThat(mel.result("getAttr held.ty") + mel.result("getAttr caught.ty") + mel.result("animLayer -q -list"))
                .isEqualTo("00");
        mel.result("clip -activate Idle");
        assertThat(at6("lifted", "held", "muted", "caught")).isEqualTo("34 0 0 0");
        mel.result("animLayer -e -mute 1 fix");
        assertThat(at6("lifted")).isEqualTo("30");
        mel.result("clip -activate 0; setAttr held.blendPoint1 0");
        assertThat(at6("lifted", "held")).isEqualTo("10 5");
    }

    @Test
    void aReferencedSceneIsUpgradedTooAndEditsOfItAreSaved() throws IOException {
        test.call(
                "file",
                "-reference",
                "-namespace",
                "r",
                files.folder().resolve("format-1-tangled.ma").toString());
        mel.result("clip -activate Idle; animLayer -e -weight 0.5 fix");
        files.reopen();
        assertThat(at6("r:lifted", "r:held")).isEqualTo("32 0");
        mel.result("clip -activate Walk");
        assertThat(at6("r:lifted", "r:held")).isEqualTo("10 50");
    }

    /** Activating a's Wave had dropped b to rest, and put b's curves into a's Walk. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void referencedCharactersGetTheirOwnCurvesBack(boolean savedAgain) throws IOException {
        open("switched", savedAgain);
        assertThat(mel.result("clip -q -list")).isEqualTo("Walk Wave Walk Wave");
        assertThat(at6("a:hip", "b:hip")).isEqualTo("150 0");
        mel.result("clip -activate 0");
        assertThat(at6("a:hip", "b:hip")).isEqualTo("5 0");
        mel.result("clip -activate 2; clip -activate 1");
        assertThat(at6("a:hip", "b:hip")).isEqualTo("150 5");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClipThatMovesTwoCharactersStillDoesAndKeepsItsIndex(boolean savedAgain) throws IOException {
        open("duet", savedAgain);
        mel.result("clip -activate 1; clip -activate 4");
        assertThat(at6("a:hip", "b:hip", "a:lifted")).isEqualTo("41 42 0");
        mel.result("clip -activate 3");
        assertThat(at6("b:hip")).isEqualTo("150");
    }
}
