package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.nodes.shading.Texture;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class TexturePathsTest {
    private static final String TEXTURED =
            "createNode file -n \"skin\"; setAttr \".ftn\" -type \"string\" \"maps/skin.png\";\n";
    private static final String FAR = "far/b/c/d/e/";

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private MayaFiles files;

    /** Two assets with pictures of one name. A picture holds the name of its asset. */
    @BeforeEach
    void writeAssets(@TempDir Path folder) throws IOException {
        files = new MayaFiles(test, folder);
        for (String asset : List.of("hero", "ogre")) {
            files.write(asset + "/rig.ma", TEXTURED);
            Files.writeString(
                    Files.createDirectories(folder.resolve(asset + "/maps")).resolve("skin.png"), asset);
        }
        Files.createDirectories(folder.resolve(FAR));
    }

    private String pictureOf(String node) {
        return new Texture(test.scene().node(node))
                .read(SourceFolders.of(test.scene()))
                .map(bytes -> new String(bytes, StandardCharsets.UTF_8))
                .orElse("none");
    }

    @Test
    void aPathThatStillLeadsThereStays() throws IOException {
        files.open(files.folder().resolve("hero/rig.ma"));
        assertThat(files.reopen("hero/v2.ma")).contains("\"maps/skin.png\"");
        assertThat(files.reopen("top.ma")).contains("\"hero/maps/skin.png\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {FAR + "a.ma", "ogre/a.ma"})
    void savingElsewhereKeepsThePicture(String name) throws IOException {
        files.open(files.folder().resolve("hero/rig.ma"));
        files.reopen(name);
        assertThat(pictureOf("skin")).isEqualTo("hero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-exportAll", "-exportSelected"})
    void exportingKeepsThePictureAndLeavesTheSceneAlone(String flag) {
        files.open(files.folder().resolve("hero/rig.ma"));
        mel.result("select skin; file " + flag + " " + files.quoted(FAR + "a.ma"));
        assertThat(test.plug("skin.ftn").asString()).isEqualTo("maps/skin.png");
        files.open(files.folder().resolve(FAR + "a.ma"));
        assertThat(pictureOf("skin")).isEqualTo("hero");
    }

    @ParameterizedTest
    @ValueSource(strings = {"file -i -ns o %s", "file -r -ns o %s; file -importReference -rfn oRN"})
    void aTextureFromAnotherFileKeepsItsOwnPicture(String script) throws IOException {
        files.open(files.folder().resolve("hero/rig.ma"));
        mel.result(script.formatted(files.quoted("ogre/rig.ma")));
        assertThat(pictureOf("o:skin")).isEqualTo("ogre");
        files.reopen(FAR + "a.ma");
        assertThat(List.of(pictureOf("skin"), pictureOf("o:skin"))).containsExactly("hero", "ogre");
    }

    @Test
    void soDoesOneThatAnImportedFileReferences() throws IOException {
        files.write("hero/shot.ma", "file -r -ns \"o\" \"../ogre/rig.ma\";\n" + TEXTURED);
        mel.result("file -i " + files.quoted("hero/shot.ma"));
        files.reopen(FAR + "a.ma");
        assertThat(List.of(pictureOf("skin"), pictureOf("o:skin"))).containsExactly("hero", "ogre");
    }

    @Test
    void aReferencedTextureGetsAnEditOnlyIfItNeedsOne() throws IOException {
        mel.result("file -r -ns o " + files.quoted("ogre/rig.ma"));
        assertThat(files.reopen("hero/shot.ma")).contains("ogre/maps/skin.png");
        assertThat(pictureOf("o:skin")).isEqualTo("ogre");
        mel.result("setAttr -type \"string\" o:skin.ftn \"maps/skin.png\"");
        files.reopen(FAR + "a.ma");
        assertThat(pictureOf("o:skin")).isEqualTo("hero");
        mel.result("file -f -new; file -r -ns o " + files.quoted("ogre/rig.ma"));
        assertThat(files.reopen(FAR + "b.ma")).doesNotContain("skin.png");
        assertThat(pictureOf("o:skin")).isEqualTo("ogre");
    }
}
