package org.sinew.editor;

import com.badlogic.ashley.core.EntitySystem;
import org.jspecify.annotations.Nullable;

/** Handles only the last of the pointer's moves in each frame, so that a costly drag does not fall behind. */
public final class LatestMove extends EntitySystem {
    private final Editor editor;
    private @Nullable Runnable move;

    LatestMove(Editor editor) {
        this.editor = editor;
    }

    public void offer(Runnable latest) {
        move = latest;
        editor.redraw();
    }

    public void flush() {
        Runnable due = move;
        move = null;
        if (due != null) {
            editor.attempt(due);
        }
    }

    @Override
    public void update(float seconds) {
        flush();
    }
}
