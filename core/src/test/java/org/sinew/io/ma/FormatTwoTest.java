package org.sinew.io.ma;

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
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/** Opens scenes that were saved in format 2. The files are never written again: every later release must read them. */
class FormatTwoTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    @BeforeEach
    void copyTheFiles(@TempDir Path folder) throws IOException {
        for (String name : List.of("format-2.ma", "format-2-shot.ma")) {
            try (InputStream in = FormatTwoTest.class.getResourceAsStream(name)) {
                Files.copy(in, folder.resolve(name));
            }
        }
        files = new MayaFiles(test, folder);
    }

    private String at6(String... plugs) {
        return Stream.of(plugs).map(plug -> mel.result("getAttr -t 6 " + plug)).collect(Collectors.joining(" "));
    }

    /**
     * Walk takes three channels from 0 to 10 over frames 1 to 11. In its two copies a layer adds 5, a constraint pulls half
     * way to 50, a mute holds 2, the follower is baked, and the IK is faded.
     */
    @Test
    void activeAndWaitingClipsHaveAllThatTheyOwn() {
        files.open(files.folder().resolve("format-2.ma"));
        for (String clip : List.of("Edited", "Parked", "Walk")) {
            mel.result("clip -activate " + clip);
            assertThat(at6("lifted.tx", "held.tx", "muted.tx", "follower.tx", "leg.ikBlend"))
                    .isEqualTo(clip.equals("Walk") ? "5 5 5 5 1" : "10 27.5 2 5 0.25");
        }
        mel.result("keyframe -e -r -vc 1 lifted");
        assertThat(at6("follower.tx", "post.sx")).isEqualTo("6 3");
        assertThat(mel.result("shot -e -applyClips opening; clip -q -active -c \"Ann Lee\""))
                .isEqualTo("Edited");
        assertThat(mel.result("namespace -exists \"empty\"")).isEqualTo("1");
    }

    @Test
    void packedKeysPlay() {
        files.open(files.folder().resolve("format-2.ma"));
        mel.result("clip -activate Two");
        assertThat(mel.result("getAttr -t 12 glb:bone.tx")).isEqualTo("200");
    }

    @Test
    void aShotHasItsOwnClipAndItsEditsOfTheReferencedOnes() {
        files.open(files.folder().resolve("format-2-shot.ma"));
        assertThat(at6("r:lifted.tx")).isEqualTo("41");
        mel.result("clip -activate Walk");
        assertThat(at6("r:lifted.tx", "r:held.tx")).isEqualTo("5 0");
    }
}
