package org.sinew.editor.list;

import com.badlogic.ashley.core.Entity;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.WidgetGroup;
import com.badlogic.gdx.utils.Align;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignM;
import org.sinew.base.SinewException;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.TextEntry;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.listui.Control;
import org.sinew.listui.ControlType;
import org.sinew.listui.Layout;
import org.sinew.listui.ListUi;
import org.sinew.listui.ListUiItem;
import org.sinew.listui.Orientation;
import org.sinew.listui.Point;
import org.sinew.listui.RollingSystem;
import org.sinew.listui.ScrollControls;
import org.sinew.listui.Size;

/** Draws a list, and hands it the pointer. */
public final class ListView extends WidgetGroup {
    private static final float MARGIN = 4;
    private static final float WHEEL_STEP = 66;
    private static final float DRAG_THRESHOLD = 5;

    private final Editor editor;
    private final ListUi list;
    private final ListHooks hooks;
    private final Entity rolling;
    private final WidgetPainter painter;
    private @Nullable Point pointer;
    private @Nullable Control hovered;

    ListView(Editor editor, ListUi list, ListHooks hooks) {
        this.hooks = hooks;
        this.editor = editor;
        this.list = list;
        painter = editor.theme().painter();
        setTransform(false);
        addListener(new Pointer());
        rolling = new Entity().add(new RollingSystem.Rolling(list));
    }

    @Override
    protected void setStage(@Nullable Stage stage) {
        if (stage != null && getStage() == null) {
            editor.engine().addEntity(rolling);
        } else if (stage == null && getStage() != null) {
            editor.engine().removeEntity(rolling);
        }
        super.setStage(stage);
    }

    public ListUi list() {
        return list;
    }

    public boolean isHovered(Control control) {
        return control.equals(hovered);
    }

    /** Where the pointer is in the list, while it is over it. */
    public Optional<Point> pointer() {
        return Optional.ofNullable(pointer);
    }

    /** A point of the list in this actor's coordinates. */
    public Vector2 toLocal(Point point) {
        return new Vector2(point.x() + MARGIN, getHeight() - MARGIN - point.y());
    }

    @Override
    public void layout() {
        list.setPosition(new Point(MARGIN, MARGIN));
        list.setSize(new Size(Math.max(0, getWidth() - MARGIN), Math.max(0, getHeight() - MARGIN)));
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        validate();
        hooks.refreshIfStale();
        hovered = pointer().flatMap(list::controlAt).orElse(null);
        if (list.isRolling()) {
            editor.redraw();
        }
        if (list.layouts().isEmpty()) {
            painter.note(editor.theme().font(), hooks.emptyNote(), getX(), getY(), getWidth(), getHeight());
        }
        batch.flush();
        if (clipBegin()) {
            for (Control control : list.getControl()) {
                Vector2 corner = cornerOf(control.layout());
                hooks.draw(this, control, getX() + corner.x, getY() + corner.y);
            }
            drawScrolling(list.getFullControl().scrolling());
            super.draw(batch, parentAlpha);
            batch.flush();
            clipEnd();
        }
    }

    /** Draws the highlight behind a control, and the wash of the pointer. */
    public void drawBackground(Control control, float x, float y) {
        Layout place = control.layout();
        if (list.isHighlighted(control.item()) && control.type() != ControlType.OPEN) {
            painter.roundRect(x, y, place.width(), place.height(), Theme.RADIUS, Palette.SELECTION);
        }
        if (isHovered(control)) {
            painter.roundRect(x, y, place.width(), place.height(), Theme.RADIUS, Palette.HOVER);
        }
    }

    /** Draws a control as its icon, its text and its lock. */
    public void drawPlain(Control control, float x, float y) {
        Layout place = control.layout();
        float middle = y + place.height() / 2;
        float textX = control.type() == ControlType.GROUP ? 2 : Theme.GAP;
        drawBackground(control, x, y);
        if (!control.image().isEmpty()) {
            float centre = control.text().isEmpty() ? place.width() / 2 : 12;
            painter.icon(editor.theme().iconNamed(control.image()), x + centre, middle, 15, Palette.TEXT_DIM);
            textX = 26;
        }
        Control lock = control.lock();
        float room = place.width() - textX - (lock == null ? 0 : lock.layout().width());
        BitmapFont font = editor.theme().font(list.fontSize(), control.type() == ControlType.GROUP);
        painter.text(font, control.text(), x + textX, middle, room, Align.left, Palette.TEXT);
        if (lock != null) {
            Vector2 corner = cornerOf(lock.layout());
            drawPlain(lock, getX() + corner.x, getY() + corner.y);
        }
    }

    void rename(Object data, BiConsumer<ListUiItem, String> renamed) {
        validate();
        list.rollBy(list.getScrollDistance(item -> item.data().equals(data)));
        list.frame(Double.POSITIVE_INFINITY);
        list.getControl().stream()
                .filter(control -> control.item().data().equals(data) && control.type() != ControlType.OPEN)
                .findFirst()
                .filter(control -> getStage() != null)
                .ifPresent(control -> showEntry(control, renamed));
    }

    private void showEntry(Control control, BiConsumer<ListUiItem, String> renamed) {
        if (control.item().isLocked()) {
            throw SinewException.failure("\"" + control.item() + "\" is locked and cannot be renamed.");
        }
        Layout place = list.renameControlPos(control);
        Vector2 corner = cornerOf(place);
        TextEntry entry = new TextEntry(name -> {
            if (!name.isBlank()) {
                renamed.accept(control.item(), name.strip());
            }
        });
        entry.onEnd(entry::remove).setBounds(corner.x, corner.y, place.width(), place.height());
        addActor(entry);
        entry.edit(control.item().name());
    }

    private Vector2 cornerOf(Layout layout) {
        return toLocal(list.positionInListInPixels(layout)).sub(0, layout.height());
    }

    private void drawScrolling(ScrollControls scrolling) {
        boolean vertical = list.orientation() == Orientation.VERTICAL;
        for (Layout place : scrolling.layouts()) {
            ScrollControls.Part part = (ScrollControls.Part) place.data();
            Vector2 corner =
                    toLocal(new Point(place.x(), place.y() + place.height())).add(getX(), getY());
            boolean lit = scrolling.isHeld(part) || (pointer != null && place.contains(pointer));
            if (part == ScrollControls.Part.BAR) {
                painter.roundRect(
                        corner.x + 2,
                        corner.y + 2,
                        place.width() - 4,
                        place.height() - 4,
                        3,
                        lit ? Palette.TEXT_FAINT : Palette.BUTTON_OVER);
            } else {
                Ikon back = vertical ? MaterialDesignM.MENU_UP : MaterialDesignM.MENU_LEFT;
                Ikon on = vertical ? MaterialDesignM.MENU_DOWN : MaterialDesignM.MENU_RIGHT;
                painter.icon(
                        part == ScrollControls.Part.UP ? back : on,
                        corner.x + place.width() / 2,
                        corner.y + place.height() / 2,
                        15,
                        lit ? Palette.TEXT : Palette.TEXT_FAINT);
            }
        }
    }

    private final class Pointer extends InputListener {
        private Point pressedAt = new Point(0, 0);
        private @Nullable Control pressed;
        private boolean dragging;

        @Override
        public boolean touchDown(InputEvent event, float x, float y, int finger, int button) {
            if (event.getTarget() != ListView.this) {
                return false;
            }
            hooks.refreshIfStale();
            pressedAt = moveTo(x, y);
            pressed = list.controlAt(pressedAt).orElse(null);
            dragging = false;
            if (button == Input.Buttons.RIGHT) {
                editor.popUp(hooks.contextMenu(pressed == null ? null : pressed.item()));
                event.stop();
            } else if (button == Input.Buttons.LEFT) {
                list.select(pressedAt, Gdx.input.getCurrentEventTime() / 1e9);
            }
            // A double click may have opened the field for a new name, which then has the user's attention.
            return button != Input.Buttons.RIGHT && !hasChildren();
        }

        @Override
        public void touchDragged(InputEvent event, float x, float y, int finger) {
            Point at = moveTo(x, y);
            if (!list.dragScroll(at, true) && pressed != null) {
                dragging |= Math.hypot(at.x() - pressedAt.x(), at.y() - pressedAt.y()) > DRAG_THRESHOLD;
                if (dragging) {
                    hooks.dragged(pressed, pressedAt, at);
                }
            }
        }

        @Override
        public void touchUp(InputEvent event, float x, float y, int finger, int button) {
            boolean scrolled = list.release();
            if (dragging && pressed != null) {
                dragging = false;
                hooks.endDrag(pressed, !event.isTouchFocusCancel());
            } else if (!scrolled && button == Input.Buttons.LEFT && !event.isTouchFocusCancel()) {
                hooks.clicked(pressed);
            }
        }

        @Override
        public boolean mouseMoved(InputEvent event, float x, float y) {
            moveTo(x, y);
            return false;
        }

        @Override
        public void exit(InputEvent event, float x, float y, int finger, @Nullable Actor to) {
            if (finger < 0) {
                pointer = null;
            }
        }

        @Override
        public boolean scrolled(InputEvent event, float x, float y, float amountX, float amountY) {
            if (!hasChildren()) {
                list.rollBy(-(amountY + (list.orientation() == Orientation.HORIZONTAL ? amountX : 0)) * WHEEL_STEP);
            }
            return true;
        }

        private Point moveTo(float x, float y) {
            pointer = new Point(x - MARGIN, getHeight() - MARGIN - y);
            return pointer;
        }
    }
}
