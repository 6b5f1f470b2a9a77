package org.sinew.app.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.command.Session;
import org.sinew.command.Text;
import org.sinew.mel.Mel;
import org.sinew.testing.Crashes;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.TestSession;

/** Text that looks like MEL stays text wherever it is written down and read again. */
@ParameterizedClass
@ValueSource(
        strings = {
            "say \"hi\"",
            "\"; delete a; //",
            "tab\there",
            "two\ndelete a;\nlines",
            "cr\rlf\r\nend",
            "back\\n\\",
            "-name",
            "`delete a` $x /* y",
            "a\u2028b\u0085c\u00a0d\ufeffe\u0001f",
            "骨 🦴"
        })
class AwkwardTextTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    @RegisterExtension
    final TestSession next = new TestSession();

    @Parameter
    String text;

    @TempDir
    Path folder;

    @Test
    void inASavedFile() throws IOException {
        write(test.session());
        new MayaFiles(test, folder).reopen();
        assertHoldsTheText(test);
    }

    @Test
    void inTheEcho() {
        List<String> echo = new ArrayList<>();
        test.session().listenToEcho(echo::add);
        write(test.session());

        assertThat(echo).allMatch(mel -> mel.lines().count() == 1);
        Mel.of(next.session()).run(String.join("\n", echo));
        assertHoldsTheText(next);
    }

    @Test
    void inTheJournal() throws IOException {
        Path root = folder.resolve("recovery");
        Journal journal = new Journal(test.session(), root);
        write(test.session());

        Crashes.recover(Crashes.leftIn(root), next.session());
        assertHoldsTheText(next);
        journal.close();
    }

    /** The first steps go into a snapshot, and the later ones into lines of the journal. */
    private void write(Session session) {
        Text word = new Text(text);
        session.perform("createNode", "transform", "-n", "a");
        session.perform("fileInfo", word, word);
        session.perform("addAttr", "-ln", "note", "-niceName", word, "-dt", "string", "a");
        session.perform("setAttr", "a.note", "-type", "string", word);
        session.perform("clip", "-add", "-name", word);
    }

    private void assertHoldsTheText(TestSession holder) {
        assertThat(holder.plug("a.note").asString()).isEqualTo(text);
        assertThat(holder.call("addAttr", "-q", "-niceName", "a.note")).isEqualTo(text);
        assertThat((String[]) holder.call("clip", "-q", "-list")).containsExactly(text);
        assertThat((String[]) holder.call("fileInfo", "-q", new Text(text))).containsExactly(text);
    }
}
