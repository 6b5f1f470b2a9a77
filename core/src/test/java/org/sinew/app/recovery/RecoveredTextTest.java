package org.sinew.app.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.command.Text;
import org.sinew.document.Document;
import org.sinew.mel.Mel;
import org.sinew.testing.Crashes;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.TestSession;

/** A scene's text goes through a snapshot, a reloaded reference and an exported selection unharmed. */
class RecoveredTextTest {
    private static final Charset JAPANESE = Charset.forName("MS932");
    private static final String NOTE = "左手の制御";

    @RegisterExtension
    final TestSession test = new TestSession();

    @RegisterExtension
    final TestSession next = new TestSession();

    private MayaFiles files;
    private Path root;
    private Journal journal;

    @BeforeEach
    void openJapaneseScene(@TempDir Path folder) throws IOException {
        files = new MayaFiles(test, folder);
        files.write("rig.ma", "createNode transform -n \"hand\";");
        files.open(Files.writeString(folder.resolve("jp.ma"), MayaFiles.HEADING + """
                //Codeset: 932
                file -r -ns "r" -rfn "rRN" "rig.ma";
                createNode transform -n "ctl";
                addAttr -ci true -sn "nts" -ln "notes" -dt "string";
                setAttr ".nts" -type "string" "%s";
                """.formatted(NOTE), JAPANESE));
        root = folder.resolve("recovery");
        journal = new Journal(test.session(), root);
    }

    @AfterEach
    void closeJournal() {
        journal.close();
    }

    @Test
    void aRecoveredSceneKeepsItsTextAndItsCodePage() throws IOException {
        test.session().perform("setAttr", "ctl.tx", 1);
        Crashes.recover(Crashes.leftIn(root), next.session());
        assertThat(next.plug("ctl.notes").asString()).isEqualTo(NOTE);
        Document.of(next.session()).save(false);
        assertThat(Files.readString(files.folder().resolve("jp.ma"), JAPANESE)).contains("//Codeset: 932", NOTE);
    }

    @ParameterizedTest
    @ValueSource(strings = {NOTE, "¥100", "한글 🦴"})
    void soDoesTextThatTheCodePageCannotSpell(String note) throws IOException {
        test.session().perform("setAttr", "ctl.notes", "-type", "string", new Text(note));
        Crashes.recover(Crashes.leftIn(root), next.session());
        assertThat(next.plug("ctl.notes").asString()).isEqualTo(note);
        Mel.of(test.session())
                .perform("file -loadReference rRN; select ctl; file -exportSelected " + files.quoted("part.ma"));
        assertThat(test.plug("ctl.notes").asString()).isEqualTo(note);
        files.open(files.folder().resolve("part.ma"));
        assertThat(test.plug("ctl.notes").asString()).isEqualTo(note);
    }

    @Test
    void stepsInANamespaceAreRepeatedThere() throws IOException {
        Mel.of(test.session()).perform("namespace -add props; namespace -set props");
        test.session().perform("createNode", "transform", "-n", "cup");
        test.session().perform("setAttr", "props:cup.tx", 3);
        Crashes.recover(Crashes.leftIn(root), next.session());
        assertThat(next.plug("props:cup.tx").asDouble()).isEqualTo(3);
        assertThat(next.scene().namespaces().current()).isEqualTo("props");
    }
}
