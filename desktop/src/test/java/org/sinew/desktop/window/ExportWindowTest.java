package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.app.Sample;
import org.sinew.command.Text;
import org.sinew.desktop.testing.TestWindow;

class ExportWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    @Test
    void onlyTheTickedClipsAreExported(@TempDir Path folder) {
        window.run(editor -> Sample.open(editor.session()));
        Path file = folder.resolve("hero.glb");

        window.menu("File", "Export", "Binary glTF (.glb)…");
        window.click("Export Idle");
        window.click("Export…");
        window.chooseFile(file);
        window.await("the export", editor -> Files.exists(file));

        window.call("file", "-force", "-open", new Text(file.toString()));
        List<String> clips = window.get(editor ->
                Clips.of(editor.scene()).all().stream().map(Clip::name).toList());
        assertThat(clips).containsExactly("Walk", "Wave");
    }
}
