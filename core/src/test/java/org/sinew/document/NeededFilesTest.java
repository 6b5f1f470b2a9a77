package org.sinew.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class NeededFilesTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    @ParameterizedTest
    @ValueSource(strings = {"file -f -exportAll", "file -f -exportSelected", "file -f -save -rename"})
    void noReferencedFileIsWrittenOver(String command, @TempDir Path folder) throws IOException {
        MayaFiles files = new MayaFiles(test, folder);
        Path sword = files.write("sword.ma", "createNode transform -n \"blade\";");
        files.write("rig.ma", "file -r -ns \"s\" \"sword.ma\";");
        files.open("file -r -ns \"r\" -rfn \"rRN\" \"rig.ma\"; createNode transform -n \"prop\";");
        for (String preparation : List.of("select prop", "file -unloadReference rRN")) {
            mel.result(preparation);
            for (String name : List.of("rig.ma", "sword.ma")) {
                mel.assertFails(command + " " + files.quoted(name), "The scene references that file.");
            }
        }
        assertThat(sword).content().endsWith("\"blade\";");
    }
}
