package org.sinew.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinew.base.Progress;
import org.sinew.document.Document;
import org.sinew.io.TextFile;
import org.sinew.io.ma.MaWriter;
import org.sinew.io.ma.reference.References;
import org.sinew.scene.Scene;
import org.sinew.values.Words;

/** Writes, opens and saves Maya ASCII files in a test's folder. */
public record MayaFiles(TestSession test, Path folder) {
    public static final String HEADING = "//Maya ASCII 2020 scene\n";

    /** The text that saving to a file would write. */
    public static String spell(Scene scene, Path file) {
        return TextFile.decode(MaWriter.encode(scene, file, Progress.SILENT)).text();
    }

    /** Writes a file of some statements. */
    public Path write(String name, String statements) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, HEADING + statements);
    }

    public void open(Path file) {
        Document.of(test.session()).open(file);
    }

    public void open(String statements) throws IOException {
        open(write("scene.ma", statements));
    }

    /** Saves the scene, opens it again, checks that a second save is the same, and returns the text. */
    public String reopen(String name) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Document.of(test.session()).saveAs(file);
        byte[] first = Files.readAllBytes(file);
        open(file);
        Document.of(test.session()).save(false);
        String text = TextFile.read(file).text();
        assertThat(text).as("the second save").isEqualTo(TextFile.decode(first).text());
        return text;
    }

    public String reopen() throws IOException {
        return reopen("saved.ma");
    }

    /** A file's path as a MEL string. */
    public String quoted(String name) {
        return Words.quote(References.spell(folder.resolve(name)));
    }
}
