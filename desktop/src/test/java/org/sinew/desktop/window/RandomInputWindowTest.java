package org.sinew.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Event;
import com.badlogic.gdx.scenes.scene2d.EventListener;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.kotcrab.vis.ui.widget.file.FileChooser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.app.Sample;
import org.sinew.base.Progress;
import org.sinew.command.anim.AnimationSettings;
import org.sinew.desktop.testing.TestWindow;
import org.sinew.document.Document;
import org.sinew.io.TextFile;
import org.sinew.io.ma.MaWriter;

class RandomInputWindowTest {
    /** A long run: {@code -Dsinew.inputs=20000}. */
    private static final int INPUTS = Integer.getInteger("sinew.inputs", 200);

    private static final int FIRST_SEED = Integer.getInteger("sinew.seed", 1);
    private static final int ROUND = 1000;
    private static final int BATCH = 20;
    private static final List<String> KEYS = List.of(
            "q",
            "w",
            "e",
            "r",
            "t",
            "s",
            "f",
            "a",
            "p",
            "h",
            "z",
            "4",
            "5",
            "6",
            "space",
            "comma",
            "period",
            "minus",
            "Up",
            "Down",
            "Left",
            "Right",
            "Return",
            "Escape",
            "Escape",
            "Escape",
            "Tab",
            "Delete",
            "F2",
            "F8",
            "ctrl+z",
            "ctrl+z",
            "ctrl+y",
            "ctrl+d",
            "ctrl+g",
            "ctrl+a",
            "shift+w",
            "alt+v",
            "alt+period");
    private static final List<String> MODIFIERS = List.of("shift", "ctrl", "alt");

    @RegisterExtension
    final TestWindow window = new TestWindow();

    @TempDir
    Path folder;

    private final Random random = new Random(0);

    /** Each round starts from the sample, since random input soon deletes it and folds the panels away. */
    @ParameterizedTest
    @MethodSource("seeds")
    void randomInputThrowsNothingAndTheSceneStillSavesAndReopensEqual(int seed) throws IOException {
        random.setSeed(seed);
        Actor fence = new Fence();
        window.run(editor -> {
            Sample.open(editor.session());
            editor.stage().addActor(fence);
        });
        for (int done = 0; done < Math.min(INPUTS, ROUND); done += BATCH) {
            window.input(Stream.generate(this::randomInput)
                    .limit(BATCH)
                    .flatMap(List::stream)
                    .toArray());
        }
        window.run(editor -> AnimationSettings.of(editor.session()).playback().stop());

        Path file = folder.resolve("shaken.ma");
        window.run(editor -> Document.of(editor.session()).saveAs(file));
        String saved = window.get(editor -> TextFile.decode(MaWriter.encode(editor.scene(), file, Progress.SILENT))
                .text());
        window.run(editor -> Document.of(editor.session()).open(file));
        assertThat(window.<String>get(editor -> TextFile.decode(MaWriter.encode(editor.scene(), file, Progress.SILENT))
                                .text())
                        .lines())
                .containsExactlyElementsOf(saved.lines().toList());
        // Refusals are to be expected; exceptions are what the log holds.
        window.takeProblems();
        assertThat(window.takeLog()).isEmpty();
    }

    static IntStream seeds() {
        return IntStream.iterate(FIRST_SEED, seed -> seed + 1).limit(Math.max(1, INPUTS / ROUND));
    }

    private List<Object> randomInput() {
        List<Object> words = new ArrayList<>();
        int kind = random.nextInt(10);
        if (kind < 3) {
            return List.of("key", KEYS.get(random.nextInt(KEYS.size())));
        }
        String modifier = random.nextInt(4) == 0 ? MODIFIERS.get(random.nextInt(MODIFIERS.size())) : "";
        int x = random.nextInt(1280);
        int y = random.nextInt(10) == 0 ? 15 : random.nextInt(720);
        int button = random.nextInt(4) == 0 ? 2 + random.nextInt(4) : 1;
        words.addAll(modifier.isEmpty() ? List.of() : List.of("keydown", modifier));
        words.addAll(List.of("mousemove", x, y, "mousedown", button));
        if (kind < 6) {
            words.addAll(List.of(
                    "mousemove", Math.abs(x + random.nextInt(-150, 150)), Math.abs(y + random.nextInt(-100, 100))));
        }
        words.addAll(List.of("mouseup", button));
        // A click that has opened a menu is often followed by one on an entry.
        words.addAll(
                kind == 9 || y == 15
                        ? List.of("mousemove", x + 30, y + 20 + random.nextInt(250), "mousedown", 1, "mouseup", 1)
                        : List.of());
        words.addAll(modifier.isEmpty() ? List.of() : List.of("keyup", modifier));
        return words;
    }

    /** Keeps random input from the user's files, and from ending the editor: it closes whatever could lead there. */
    private static final class Fence extends Actor implements EventListener {
        @Override
        protected void setStage(Stage stage) {
            if (stage != null) {
                stage.addCaptureListener(this);
            } else if (getStage() != null) {
                getStage().removeCaptureListener(this);
            }
            super.setStage(stage);
        }

        @Override
        public boolean handle(Event event) {
            for (Actor actor : getStage().getActors().toArray(Actor[]::new)) {
                boolean quits = actor instanceof Group group && group.findActor("Quit") != null;
                if (event instanceof InputEvent
                        && (quits || actor instanceof FileChooser || "Search Actions".equals(actor.getName()))) {
                    actor.remove();
                    event.cancel();
                }
            }
            return false;
        }
    }
}
