package org.sinew.editor.ui;

import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import com.badlogic.gdx.scenes.scene2d.utils.ClickListener;
import com.badlogic.gdx.scenes.scene2d.utils.UIUtils;
import com.badlogic.gdx.utils.Align;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Shows a number. A click lets the user type one; a sideways drag changes it, finely with Ctrl, fast with Shift. */
public final class NumberField extends WidgetGroup {
    /** The value behind a field. */
    public interface Model {
        double value();

        /** A value was typed. */
        void set(double value);

        /** A drag has reached this value. */
        default void drag(double value) {
            set(value);
        }

        /** The drag was released, or with {@code keep} false, cancelled by Esc. */
        default void endDrag(boolean keep) {}

        /** {@code +=}, {@code -=}, {@code *=} or {@code /=} was typed. */
        default void change(DoubleUnaryOperator change) {
            set(change.applyAsDouble(value()));
        }

        default boolean isEditable() {
            return true;
        }

        /** The colour that marks the value's state, such as {@link Palette#KEY}. */
        default @Nullable Color mark() {
            return null;
        }
    }

    private static final float DRAG_THRESHOLD = 4;

    private final Theme theme;
    private final Model model;
    private final Dragger dragger = new Dragger();
    private IntConsumer tabbed = direction -> {};
    private double step = 0.1;
    private int decimals = 3;

    public NumberField(Theme theme, Model model) {
        this.theme = theme;
        this.model = model;
        setTransform(false);
        addListener(dragger);
    }

    public NumberField(Theme theme, DoubleSupplier value, DoubleConsumer setter) {
        this(theme, new Model() {
            @Override
            public double value() {
                return value.getAsDouble();
            }

            @Override
            public void set(double typed) {
                setter.accept(typed);
            }
        });
    }

    /** A number with at most so many decimals, without trailing zeros, and with a point in every locale. */
    public static String format(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    /** Draws an actor as a field with a model's mark and a text, which keeps {@code margin} free at the right. */
    public static void drawFace(Theme theme, Actor field, Model model, String text, boolean hovered, float margin) {
        WidgetPainter painter = theme.painter();
        float x = field.getX();
        float y = field.getY();
        float width = field.getWidth();
        float height = field.getHeight();
        Color mark = model.mark();
        painter.roundRect(
                x,
                y,
                width,
                height,
                Theme.RADIUS,
                mark == null ? Palette.FIELD : Palette.FIELD.cpy().lerp(mark, 0.2f));
        if (mark != null) {
            painter.roundRect(x, y, 3, height, 1.5f, mark);
        }
        if (hovered && model.isEditable()) {
            painter.roundRect(x, y, width, height, Theme.RADIUS, Palette.HOVER);
        }
        Color color = model.isEditable() ? Palette.TEXT : Palette.TEXT_DIM;
        painter.text(theme.font(), text, x + 7, y + height / 2, width - 7 - margin, Align.left, color);
    }

    /** Sets how much a drag over one unit of the screen changes the value. */
    public NumberField step(double perUnit) {
        step = perUnit;
        return this;
    }

    /** Sets how many decimals are shown, and kept by a drag. */
    public NumberField decimals(int count) {
        decimals = count;
        return this;
    }

    /** Calls back after Tab with 1, and after Shift+Tab with -1. */
    public NumberField onTab(IntConsumer listener) {
        tabbed = listener;
        return this;
    }

    /** Lets the user type. */
    public void edit() {
        if (model.isEditable() && !hasChildren() && getStage() != null) {
            String shown = format(model.value(), decimals);
            TextEntry entry = new TextEntry(this::typed).onTab(tabbed);
            entry.onEnd(entry::remove).setSize(getWidth(), getHeight());
            // Typing the number that is shown still sets it: it may be rounded, or one of several.
            entry.setTextFieldListener((field, letter) -> {
                if (!Character.isISOControl(letter)) {
                    entry.acceptAnyText();
                }
            });
            addActor(entry);
            entry.edit(shown);
        }
    }

    @Override
    public float getPrefWidth() {
        return 64;
    }

    @Override
    public float getMinWidth() {
        return 36;
    }

    @Override
    public float getPrefHeight() {
        return Theme.ROW;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        int shown = decimals;
        while (shown > 0 && theme.painter().widthOf(theme.font(), format(model.value(), shown)) > getWidth() - 10) {
            shown--;
        }
        drawFace(theme, this, model, format(model.value(), shown), dragger.isOver(), 3);
        super.draw(batch, parentAlpha);
    }

    private void typed(String text) {
        if (!text.isBlank()) {
            TypedNumber number = TypedNumber.parse(text);
            if (number.isRelative()) {
                model.change(number::applyTo);
            } else {
                model.set(number.operand());
            }
        }
    }

    private final class Dragger extends ClickListener {
        private boolean armed;
        private boolean dragging;
        private float lastX;
        private double value;

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
            armed = !hasChildren() && button != Input.Buttons.RIGHT && model.isEditable();
            lastX = x;
            value = model.value();
            return armed;
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int pointer) {
            dragging |= armed && Math.abs(x - lastX) > DRAG_THRESHOLD;
            if (dragging) {
                value += (x - lastX) * step * (UIUtils.ctrl() ? 0.1 : UIUtils.shift() ? 10 : 1);
                lastX = x;
                model.drag(Double.parseDouble(format(value, decimals)));
            }
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
            boolean dragged = dragging;
            armed = false;
            dragging = false;
            if (dragged) {
                model.endDrag(!event.isTouchFocusCancel());
            } else if (!event.isTouchFocusCancel()) {
                edit();
            }
        }
    }
}
