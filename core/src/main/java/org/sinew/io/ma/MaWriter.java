package org.sinew.io.ma;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Progress;
import org.sinew.io.AtomicFile;
import org.sinew.io.SceneFiles;
import org.sinew.io.SceneWriter;
import org.sinew.io.WriteOptions;
import org.sinew.io.ma.statement.FileFacts;
import org.sinew.io.ma.statement.Requirements;
import org.sinew.scene.Scene;

/** Saves a scene as Maya ASCII. The same scene always gives the same text, and so does saving what was just opened. */
public final class MaWriter implements SceneWriter {
    /** A comment, so that it is gone once someone opens the scene and saves their own work in it. */
    private static final String CONVERTED = "//Converted by Sinew\n";

    private static final int HEAD = 1024;

    @Override
    public String name() {
        return "mayaAscii";
    }

    @Override
    public List<String> extensions() {
        return List.of("ma");
    }

    @Override
    public void write(Scene scene, Path file, WriteOptions options) throws IOException {
        byte[] bytes = encode(scene, file, options.progress());
        AtomicFile.write(file, out -> out.write(bytes));
    }

    @Override
    public boolean isConverted(Path file) throws IOException {
        return SceneFiles.head(file, HEAD).contains("\n" + CONVERTED);
    }

    /** Has the scene's file say that it holds nobody's own work, so that a later conversion may replace it. */
    public static void markAsConverted(Scene scene) {
        FileFacts.of(scene).markAsConverted();
    }

    /** The bytes that saving to a file would write. They are in the file's own code page as long as that can spell them. */
    public static byte[] encode(Scene scene, Path file, Progress progress) {
        String rest = new SceneText(scene, file).body(progress) + ending(file);
        FileFacts facts = FileFacts.of(scene);
        if (facts.codeset() != null && !facts.charset().name().startsWith("UTF")) {
            String text = heading(scene, file, facts.codeset()) + rest;
            byte[] bytes = text.getBytes(facts.charset());
            // A code page may take a letter and give back another, as 932 does with the yen sign.
            if (new String(bytes, facts.charset()).equals(text)) {
                return bytes;
            }
        }
        return (heading(scene, file, null) + rest).getBytes(StandardCharsets.UTF_8);
    }

    private static String heading(Scene scene, Path file, @Nullable String codeset) {
        Matcher version =
                Pattern.compile("requires maya \"([\\w. ]+)\"").matcher(String.join("\n", Requirements.of(scene)));
        return "//Maya ASCII " + (version.find() ? version.group(1) + " " : "") + "scene\n//Name: " + nameOf(file)
                + "\n//Codeset: " + Objects.requireNonNullElse(codeset, "UTF-8") + "\n"
                + (FileFacts.of(scene).isConverted() ? CONVERTED : "");
    }

    private static String ending(Path file) {
        return "// End of " + nameOf(file) + "\n";
    }

    /** A line end in the name would end the comment. */
    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceAll("\\p{Cntrl}", " ");
    }
}
