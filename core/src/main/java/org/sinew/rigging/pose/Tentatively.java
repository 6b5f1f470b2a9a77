package org.sinew.rigging.pose;

import java.util.function.Supplier;
import org.sinew.graph.History;
import org.sinew.scene.Scene;

/** Looks at what some edits would do, and takes them back. */
final class Tentatively {
    private Tentatively() {}

    static <T> T get(Scene scene, Supplier<T> editAndLook) {
        History history = scene.history();
        boolean recording = history.isRecording();
        history.setRecording(true);
        History.Transaction trial = history.begin("Trial");
        try {
            return editAndLook.get();
        } finally {
            trial.cancel();
            history.setRecording(recording);
        }
    }
}
