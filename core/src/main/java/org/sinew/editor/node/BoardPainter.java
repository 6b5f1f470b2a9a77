package org.sinew.editor.node;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.utils.Align;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.sinew.editor.outliner.NodeIcon;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Attribute;
import org.sinew.graph.Plug;
import org.sinew.scene.SourceName;

/** Draws the board. Wires and ports take their colour from the kind of value. */
final class BoardPainter {
    private static final Color NUMBER = Color.valueOf("8fbf7a");
    private static final Color VECTOR = Color.valueOf("e0b25c");
    private static final Color MATRIX = Color.valueOf("5fb7d6");
    private static final Color DATA = Color.valueOf("d583c8");
    private static final Color DOT = Color.valueOf("ffffff14");
    private static final float GRID = 32;
    private static final float SMALLEST_TEXT = 6;

    private final Theme theme;
    private final WidgetPainter painter;
    private final Actor panel;
    private final BoardView view;
    private final Color tint = new Color();

    BoardPainter(Theme theme, Actor panel, BoardView view) {
        this.theme = theme;
        this.panel = panel;
        this.view = view;
        painter = theme.painter();
    }

    void background() {
        painter.rect(panel.getX(), panel.getY(), panel.getWidth(), panel.getHeight(), Palette.FIELD);
        float step = GRID * view.zoom() * (view.zoom() < 0.3f ? 4 : view.zoom() < 0.6f ? 2 : 1);
        Vector2 origin = view.toPanel(Vector2.Zero);
        for (float x = origin.x % step; x < panel.getWidth(); x += step) {
            for (float y = origin.y % step; y < panel.getHeight(); y += step) {
                painter.rect(panel.getX() + x, panel.getY() + y, 2, 2, DOT);
            }
        }
    }

    void wire(List<Vector2> points, Plug source, boolean lit) {
        stroke(points, lit ? 2.4f : 1.6f, lit ? Color.WHITE : tint.set(colorOf(source), 0.7f));
    }

    /** Draws a wire faintly over the cards, so that one that passes behind a card does not seem to end there. */
    void trace(Wire wire) {
        stroke(wire.points(), 1.6f, tint.set(colorOf(wire.source()), 0.16f));
    }

    private void stroke(List<Vector2> points, float width, Color color) {
        for (int i = 1; i < points.size(); i++) {
            Vector2 from = place(points.get(i - 1));
            Vector2 to = place(points.get(i));
            painter.line(from.x, from.y, to.x, to.y, Math.max(1, width * view.zoom()), color);
        }
    }

    /** {@code usable} tells the plugs that a wire in the hand could end at. */
    void card(Card card, boolean selected, @Nullable Plug hovered, Predicate<Plug> usable) {
        float zoom = view.zoom();
        Vector2 top = place(card.position);
        float width = Card.WIDTH * zoom;
        float height = card.height() * zoom;
        float radius = Math.max(2, Math.round(6 * zoom));
        float edge = selected ? 2 : 1;
        painter.roundRect(top.x - 1, top.y - height - 4 * zoom, width + 3, height + 3, radius, Palette.SHADE);
        painter.roundRect(
                top.x - edge,
                top.y - height - edge,
                width + 2 * edge,
                height + 2 * edge,
                radius + edge,
                selected ? Palette.ACCENT : Palette.BORDER);
        painter.roundRect(top.x, top.y - height, width, height, radius, Palette.POPUP);
        title(card, top, radius);
        for (Plug plug : card.lines()) {
            line(card, plug, plug == hovered, usable.test(plug));
        }
    }

    private void title(Card card, Vector2 top, float radius) {
        float zoom = view.zoom();
        float height = Card.HEADER * zoom;
        float middle = top.y - height / 2;
        NodeIcon icon = NodeIcon.of(card.node);
        painter.roundRect(
                top.x,
                top.y - height,
                Card.WIDTH * zoom,
                height,
                radius,
                tint.set(Palette.BUTTON).lerp(icon.color(), 0.16f));
        float size = Math.round(12 * zoom);
        if (size >= SMALLEST_TEXT - 1) {
            painter.icon(icon.icon(), top.x + 14 * zoom, middle, Math.round(15 * zoom), icon.color());
            painter.text(
                    theme.font(Math.max(SMALLEST_TEXT + 1, size), true),
                    SourceName.of(card.node),
                    top.x + 26 * zoom,
                    middle,
                    (Card.WIDTH - 48) * zoom,
                    Align.left,
                    Palette.TEXT);
            painter.icon(
                    card.detail == Card.Detail.ALL
                            ? MaterialDesignU.UNFOLD_LESS_HORIZONTAL
                            : MaterialDesignU.UNFOLD_MORE_HORIZONTAL,
                    top.x + (Card.WIDTH - 13) * zoom,
                    middle,
                    Math.round(14 * zoom),
                    Palette.TEXT_DIM);
        } else {
            painter.text(
                    theme.font(SMALLEST_TEXT + 2, false),
                    SourceName.of(card.node),
                    top.x + 2,
                    top.y - 5,
                    Card.WIDTH * zoom - 3,
                    Align.left,
                    Palette.TEXT);
        }
    }

    private void line(Card card, Plug plug, boolean hovered, boolean usable) {
        float zoom = view.zoom();
        Vector2 left = place(card.port(plug, false));
        float width = Card.WIDTH * zoom;
        boolean writable = plug.attribute().is(Attribute.Trait.WRITABLE);
        if (hovered && usable) {
            painter.rect(left.x, left.y - Card.LINE * zoom / 2, width, Card.LINE * zoom, Palette.HOVER);
        }
        float size = Math.round(11 * zoom);
        if (size >= SMALLEST_TEXT) {
            float indent =
                    card.lines().contains(Objects.requireNonNullElse(plug.parent(), plug)) && plug.parent() != null
                            ? 22
                            : 12;
            float end = plug.isCompound() ? 24 : 12;
            painter.text(
                    theme.font(size, false),
                    labelOf(plug),
                    left.x + indent * zoom,
                    left.y,
                    width - (indent + end) * zoom,
                    writable ? Align.left : Align.right,
                    usable ? Palette.TEXT : Palette.TEXT_FAINT);
            if (plug.isCompound()) {
                painter.icon(
                        card.isUnfolded(plug) ? MaterialDesignC.CHEVRON_DOWN : MaterialDesignC.CHEVRON_RIGHT,
                        left.x + width - 15 * zoom,
                        left.y,
                        size + 1,
                        Palette.TEXT_FAINT);
            }
        }
        if (writable) {
            port(left.x, left.y, plug, plug.source() != null, usable);
        }
        port(left.x + width, left.y, plug, !plug.destinations().isEmpty(), usable);
    }

    private void port(float x, float y, Plug plug, boolean connected, boolean usable) {
        float radius = Math.max(2, Math.round(4 * view.zoom()));
        painter.disc(x, y, radius + 1, Palette.FIELD);
        painter.disc(
                x,
                y,
                radius,
                usable ? tint.set(colorOf(plug)).lerp(Palette.FIELD, connected ? 0 : 0.5f) : Palette.BORDER);
    }

    private Vector2 place(Vector2 onBoard) {
        return view.toPanel(onBoard).add(panel.getX(), panel.getY());
    }

    private static String labelOf(Plug plug) {
        String label = Objects.requireNonNullElse(plug.alias(), plug.attribute().name());
        for (Plug each = plug; each != null && plug.alias() == null; each = each.parent()) {
            if (each.isElement()) {
                return label + "[" + each.index() + "]";
            }
        }
        return label;
    }

    private static Color colorOf(Plug plug) {
        return switch (plug.attribute().kind()) {
            case COMPOUND -> VECTOR;
            case MATRIX -> MATRIX;
            case DATA, TABLE, STRING -> DATA;
            case MESSAGE, OPAQUE -> Palette.TEXT_FAINT;
            default -> NUMBER;
        };
    }
}
