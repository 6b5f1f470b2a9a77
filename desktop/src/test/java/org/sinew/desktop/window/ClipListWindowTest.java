package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.math.Vector2;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.desktop.testing.TestWindow;

class ClipListWindowTest {
    @RegisterExtension
    final TestWindow window = new TestWindow();

    private List<String> clips() {
        return window.get(editor ->
                Clips.of(editor.scene()).all().stream().map(Clip::name).toList());
    }

    private String active() {
        return window.get(
                editor -> Clips.of(editor.scene()).active().orElseThrow().name());
    }

    @Test
    void clipsAreAddedRenamedDuplicatedSwitchedAndDeleted() {
        window.click("New Clip");
        window.doubleClick(window.entry("Clips", "Clip 1"));
        window.type("Run fast\n");
        window.click("Duplicate Clip");
        assertThat(clips()).containsExactly("Run fast", "Run fast 2");

        window.click(window.entry("Clips", "Run fast"));
        assertThat(active()).isEqualTo("Run fast");

        window.rightClick(window.entry("Clips", "Run fast 2"));
        window.choose("Delete Clip");
        assertThat(clips()).containsExactly("Run fast");
    }

    @Test
    void aNewClipRollsIntoViewAndTheBarDragsBack() {
        window.run(
                editor -> IntStream.range(0, 30).forEach(i -> editor.session().call("clip", "-add")));
        window.click("New Clip");
        window.click(window.entry("Clips", "Clip 30"));
        assertThat(active()).isEqualTo("Clip 30");
        Vector2 bar = window.scrollBar("Clips");

        window.drag(bar, bar.cpy().add(0, 300));
        window.click(window.entry("Clips", "Clip 1"));

        assertThat(active()).isEqualTo("Clip 1");
    }
}
