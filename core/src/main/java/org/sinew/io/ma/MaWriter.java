package org.sinew.io.ma;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Progress;
import org.sinew.io.AtomicFile;
import org.sinew.io.SceneWriter;
import org.sinew.io.WriteOptions;
import org.sinew.io.ma.statement.FileFacts;
import org.sinew.io.ma.statement.Requirements;
import org.sinew.scene.Scene;

/** Saves a scene as Maya ASCII. The same scene always gives the same text, and so does saving what was just opened. */
public final class MaWriter implements SceneWriter {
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
        String body = new SceneText(scene, file).body(options.progress());
        FileFacts facts = FileFacts.of(scene);
        // The file keeps its own code page as long as that can spell all of it.
        boolean fits = facts.codeset != null
                && !facts.charset.name().startsWith("UTF")
                && facts.charset.newEncoder().canEncode(body);
        Charset charset = fits ? facts.charset : StandardCharsets.UTF_8;
        AtomicFile.write(file, out -> {
            Writer text = new OutputStreamWriter(out, charset);
            text.write(heading(scene, file, fits ? facts.codeset : null));
            text.write(body);
            text.write(ending(file));
            text.flush();
        });
    }

    /** The text that saving to a file would write. */
    public static String spell(Scene scene, Path file) {
        return heading(scene, file, FileFacts.of(scene).codeset)
                + new SceneText(scene, file).body(Progress.SILENT)
                + ending(file);
    }

    private static String heading(Scene scene, Path file, @Nullable String codeset) {
        Matcher version =
                Pattern.compile("requires maya \"([\\w. ]+)\"").matcher(String.join("\n", Requirements.of(scene)));
        return "//Maya ASCII " + (version.find() ? version.group(1) + " " : "") + "scene\n//Name: " + nameOf(file)
                + "\n//Codeset: " + Objects.requireNonNullElse(codeset, "UTF-8") + "\n";
    }

    private static String ending(Path file) {
        return "// End of " + nameOf(file) + "\n";
    }

    /** A line end in the name would end the comment. */
    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName()).replaceAll("\\p{Cntrl}", " ");
    }
}
