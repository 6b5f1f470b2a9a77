package org.sinew.editor.attribute;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Gesture;
import org.sinew.command.Invocation;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Plug;

/** Picks a colour by hue, saturation and brightness, as it looks on the screen. The attribute holds linear values. */
final class ColorSliders extends Widget {
    private static final float BAR = 12;
    private static final float PITCH = 18;
    private static final float LEFT = 24;
    private static final float RIGHT = 6;
    private static final double GAMMA = 2.2;
    private static final List<String> LETTERS = List.of("H", "S", "V");

    private final Editor editor;
    private final Plug plug;
    private final Color color = new Color();

    /** Each from 0 to 1. It is kept, since grey tells no hue and black no saturation. */
    private final float[] hsv = new float[3];

    private final float[] probe = new float[3];
    private @Nullable Gesture drag;

    ColorSliders(Editor editor, Plug plug) {
        this.editor = editor;
        this.plug = plug;
        setName(plug.path() + " sliders");
        addListener(new Dragger());
    }

    /** A colour attribute as the screen shows it. */
    static Color read(Plug plug, Color dest) {
        return dest.set(
                onScreen(plug.child(0).asDouble()),
                onScreen(plug.child(1).asDouble()),
                onScreen(plug.child(2).asDouble()),
                1);
    }

    static float onScreen(double linear) {
        return (float) Math.pow(Math.max(0, linear), 1 / GAMMA);
    }

    @Override
    public float getPrefHeight() {
        return 3 * PITCH + 2;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = editor.theme().painter();
        if (drag == null) {
            read(plug, color).toHsv(probe);
            hsv[0] = probe[1] > 0 ? probe[0] / 360 : hsv[0];
            hsv[1] = probe[2] > 0 ? probe[1] : hsv[1];
            hsv[2] = probe[2];
        }
        float width = getWidth() - LEFT - RIGHT;
        for (int bar = 0; bar < 3; bar++) {
            float middle = getTop() - (bar + 0.5f) * PITCH;
            painter.text(editor.theme().small(), LETTERS.get(bar), getX() + 8, middle, Palette.TEXT_DIM);
            for (int x = 0; x < width; x += 2) {
                painter.rect(
                        getX() + LEFT + x,
                        middle - BAR / 2,
                        2,
                        BAR,
                        bar == 0 ? color.fromHsv(360 * x / width, 0.8f, 0.95f) : colorWith(bar, x / width));
            }
            painter.disc(getX() + LEFT + hsv[bar] * width, middle, 7, Palette.TEXT);
            painter.disc(getX() + LEFT + hsv[bar] * width, middle, 5, colorWith(bar, hsv[bar]));
        }
    }

    private Color colorWith(int bar, float value) {
        return color.fromHsv(360 * (bar == 0 ? value : hsv[0]), bar == 1 ? value : hsv[1], bar == 2 ? value : hsv[2]);
    }

    private final class Dragger extends InputListener {
        private int bar;

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            if (button != Input.Buttons.LEFT || drag != null || !plug.isSettable()) {
                return false;
            }
            bar = MathUtils.clamp((int) ((getHeight() - y) / PITCH), 0, 2);
            drag = editor.session().beginGesture("Set Colour");
            touchDragged(event, x, y, pointer);
            return true;
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int pointer) {
            hsv[bar] = MathUtils.clamp((x - LEFT) / (getWidth() - LEFT - RIGHT), 0, 1);
            Color picked = colorWith(bar, hsv[bar]);
            double[] linear = DoubleStream.of(picked.r, picked.g, picked.b)
                    .map(value -> Math.round(Math.pow(value, GAMMA) * 1e4) / 1e4)
                    .toArray();
            requireNonNull(drag).update(List.of(Invocation.of("setAttr", plug, linear)));
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
            if (drag != null) {
                Runnable end = event.isTouchFocusCancel() ? drag::cancel : drag::commit;
                drag = null;
                end.run();
            }
        }
    }
}
