package org.sinew.editor.animation;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import com.badlogic.gdx.utils.TimeUtils;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.WidgetPainter;

/** A widget that paints itself in its own coordinates, clipped, and turns presses into {@link WidgetDrag}s. */
abstract class PaintedWidget extends WidgetGroup {
    /** How far the pointer moves before a click becomes a drag. */
    static final float SLACK = 3;

    private static final long DOUBLE_CLICK_NANOS = 350_000_000;

    final Editor editor;
    final WidgetPainter painter;

    /** Where the pointer is, or was when it left. */
    final Vector2 pointer = new Vector2(-1000, -1000);

    PaintedWidget(Editor editor, String name) {
        this.editor = editor;
        painter = editor.theme().painter();
        setName(name);
        setTouchable(Touchable.enabled);
        addListener(new Presses());
    }

    abstract void paint();

    /** What a press starts, if anything. */
    abstract @Nullable WidgetDrag press(float x, float y, int button);

    /** Returns whether a second click means something of its own here. */
    boolean doubleClick(float x, float y) {
        return false;
    }

    /** The wheel was turned, towards the user for a positive amount. */
    void wheel(float x, float y, float amount) {}

    /** Shows a menu once the press is over, which would otherwise close it as a press outside. */
    final void popUp(List<Action> entries) {
        editor.later(() -> editor.popUp(entries));
    }

    @Override
    protected void drawChildren(Batch batch, float parentAlpha) {
        batch.flush();
        if (clipBegin(0, 0, getWidth(), getHeight())) {
            try {
                paint();
                batch.flush();
            } finally {
                clipEnd();
            }
        }
    }

    private final class Presses extends InputListener {
        private final Vector2 pressed = new Vector2();
        private long pressTime;
        private int button;
        private boolean moved;
        private @Nullable WidgetDrag drag;

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int finger, int which) {
            if (drag != null) {
                return false;
            }
            long now = TimeUtils.nanoTime();
            boolean second = which == Input.Buttons.LEFT
                    && which == button
                    && !moved
                    && now - pressTime < DOUBLE_CLICK_NANOS
                    && pressed.dst(x, y) <= SLACK;
            pressed.set(x, y);
            pressTime = second ? 0 : now;
            button = which;
            moved = false;
            drag = second && doubleClick(x, y) ? null : press(x, y, which);
            return drag != null;
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int finger) {
            pointer.set(x, y);
            moved |= pressed.dst(x, y) > SLACK;
            WidgetDrag active = drag;
            if (active != null && moved) {
                editor.latestMove().offer(() -> active.moveTo(x, y));
            }
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int finger, int which) {
            WidgetDrag ending = drag;
            if (ending != null && (which == button || event.isTouchFocusCancel())) {
                editor.latestMove().flush();
                drag = null;
                ending.end(!event.isTouchFocusCancel());
            }
        }

        @Override
        public boolean mouseMoved(InputEvent event, float x, float y) {
            pointer.set(x, y);
            return false;
        }

        @Override
        public void exit(InputEvent event, float x, float y, int finger, @Nullable Actor to) {
            if (finger < 0) {
                pointer.set(-1000, -1000);
            }
        }

        @Override
        public boolean scrolled(InputEvent event, float x, float y, float amountX, float amountY) {
            wheel(x, y, amountY);
            return true;
        }
    }
}
