package org.sinew.editor.attribute;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Gesture;
import org.sinew.command.Invocation;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Plug;
import org.sinew.graph.Ramp;

/** A ramp as a curve or a gradient. A click adds an entry, a drag moves one, and a right click removes one. */
final class RampGraph extends Widget {
    private static final float MARGIN = 8;
    private static final float REACH = 8;
    private static final Color UNDER_CURVE = new Color(Palette.ACCENT).mul(1, 1, 1, 0.18f);

    private final Editor editor;
    private final Plug array;
    private final Folding folding;
    private final boolean colored;
    private final Color color = new Color();

    RampGraph(Editor editor, Plug array, Folding folding) {
        this.editor = editor;
        this.array = array;
        this.folding = folding;
        colored = !array.attribute().child(1).children().isEmpty();
        setName(array.path() + " ramp");
        addListener(new Dragger());
        editor.theme().tooltip(this, () -> "Click to add a point, drag to move one, right-click to remove one");
    }

    @Override
    public float getPrefHeight() {
        return colored ? 44 : 96;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = editor.theme().painter();
        painter.roundRect(getX(), getY(), getWidth(), getHeight(), Theme.RADIUS, Palette.FIELD);
        Ramp ramp = new Ramp(array);
        if (ramp.isEmpty()) {
            painter.note(editor.theme().small(), "Click to add a point.", getX(), getY(), getWidth(), getHeight());
            return;
        }
        float width = getWidth() - 2 * MARGIN;
        for (int x = 0; x < width; x++) {
            float left = getX() + MARGIN + x;
            if (colored) {
                painter.rect(left, getY() + MARGIN, 1, getHeight() - 2 * MARGIN, colorAt(ramp, x / width));
            } else {
                float top = getY() + yOf(ramp.at(x / width, 0));
                painter.rect(left, getY() + MARGIN, 1, top - getY() - MARGIN, UNDER_CURVE);
                painter.line(left, top, left + 1, getY() + yOf(ramp.at((x + 1) / width, 0)), 1.5f, Palette.ACCENT);
            }
        }
        Plug picked = folding.picked(array).orElse(null);
        for (Plug entry : array.elements()) {
            Vector2 at = placeOf(entry).add(getX(), getY());
            painter.disc(at.x, at.y, entry == picked ? 7 : 6, Palette.WINDOW);
            painter.disc(at.x, at.y, entry == picked ? 6 : 5, entry == picked ? Color.WHITE : Palette.TEXT_DIM);
            painter.disc(
                    at.x,
                    at.y,
                    3.5f,
                    colored
                            ? ColorSliders.read(entry.child(1), color)
                            : entry == picked ? Palette.ACCENT : Palette.FIELD);
        }
    }

    private Color colorAt(Ramp ramp, double position) {
        return color.set(
                ColorSliders.onScreen(ramp.at(position, 0)),
                ColorSliders.onScreen(ramp.at(position, 1)),
                ColorSliders.onScreen(ramp.at(position, 2)),
                1);
    }

    private Vector2 placeOf(Plug entry) {
        return new Vector2(
                along(entry.child(0).asDouble(), getWidth()),
                yOf(colored ? 0.5 : entry.child(1).asDouble()));
    }

    private float yOf(double value) {
        return along(value, getHeight());
    }

    private static float along(double fraction, float size) {
        return MARGIN + (float) MathUtils.clamp(fraction, 0, 1) * (size - 2 * MARGIN);
    }

    private static double fractionOf(float place, float size) {
        return Math.round(MathUtils.clamp((place - MARGIN) / (size - 2 * MARGIN), 0, 1) * 1000) / 1000.0;
    }

    private final class Dragger extends InputListener {
        private @Nullable Gesture drag;
        private @Nullable Plug held;
        private int index;

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            if (drag != null) {
                return false;
            }
            held = array.elements().stream()
                    .filter(entry -> placeOf(entry).dst(x, y) <= REACH)
                    .min(Comparator.comparingDouble(entry -> placeOf(entry).dst(x, y)))
                    .orElse(null);
            if (button == Input.Buttons.RIGHT && held != null) {
                editor.session().perform("removeMultiInstance", "-b", true, held);
            } else if (button == Input.Buttons.LEFT) {
                index = (held != null ? held : array.nextElement()).index();
                drag = editor.session().beginGesture("Edit Ramp");
                if (held == null) {
                    touchDragged(event, x, y, pointer);
                }
            }
            return drag != null;
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int pointer) {
            double position = fractionOf(x, getWidth());
            double value = fractionOf(y, getHeight());
            Gesture gesture = requireNonNull(drag);
            gesture.rewind();
            if (held == null) {
                gesture.update(PlugCommands.addToRamp(array, position, value));
            } else {
                gesture.update(Stream.of(
                                Invocation.of("setAttr", held.child(0), position),
                                Invocation.of("setAttr", held.child(1), value))
                        .limit(colored ? 1 : 2)
                        .toList());
            }
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
            if (drag != null) {
                Runnable end = event.isTouchFocusCancel() ? drag::cancel : drag::commit;
                drag = null;
                end.run();
                folding.pick(array, index);
            }
        }
    }
}
