package org.sinew.manip;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.math.Decomposition;
import org.sinew.view.Painter;
import org.sinew.view.Rgba;
import org.sinew.view.View;

/**
 * What a manipulator draws on, in world coordinates. It first names a part or a guide, and then draws that. Widths and
 * the sizes of heads and knobs are in pixels, so they hold at any distance.
 */
@API(status = STABLE)
public final class Sketch {
    /** The colours of X, Y and Z. */
    public static final List<Rgba> AXES = List.of(Rgba.of(0xf4504e), Rgba.of(0x7fd23f), Rgba.of(0x3f8cff));

    /** The colour of a part that belongs to no axis. */
    public static final Rgba HANDLE = Rgba.of(0x62d8f0);

    public static final Rgba NEUTRAL = Rgba.of(0xe8eaf0);

    private static final Rgba HIGHLIGHT = Rgba.of(0xffe55c);
    private static final Rgba DISABLED = Rgba.of(0x8a8f99).withAlpha(0.6);
    private static final Rgba BLACK = Rgba.of(0);
    private static final int CONE_SIDES = 16;
    private static final int ARC_STEPS = 96;

    private final Painter painter;
    private final IntConsumer partListener;
    private final int hovered;
    private final int dragged;
    private Rgba color = NEUTRAL;
    private double width = 1;

    /** A sketch that only shows things; none of its parts is picked or highlighted. */
    @API(status = API.Status.INTERNAL)
    public Sketch(Painter painter) {
        this(painter, ManipComponent.NO_PART, ManipComponent.NO_PART, part -> {});
    }

    Sketch(Painter painter, ManipComponent state, IntConsumer partListener) {
        this(painter, state.hoveredPart, state.draggedPart, partListener);
    }

    private Sketch(Painter painter, int hovered, int dragged, IntConsumer partListener) {
        this.painter = painter;
        this.hovered = hovered;
        this.dragged = dragged;
        this.partListener = partListener;
    }

    public View view() {
        return painter.view();
    }

    /** The length in the world that appears as so many pixels at a point. */
    public double pixels(double count, Vector3dc at) {
        return count * view().pixelSize(at);
    }

    /** Whether a part of this manipulator is being dragged. */
    public boolean isDragging() {
        return dragged != ManipComponent.NO_PART;
    }

    /** Whether the mouse is on a part, or drags it. */
    public boolean isHighlighted(int part) {
        return part == (isDragging() ? dragged : hovered);
    }

    /** What follows is a part, numbered from 0. It lights up under the mouse, and fades while another is dragged. */
    public Sketch part(int id, Rgba own) {
        partListener.accept(id);
        boolean idle = isDragging() && dragged != id;
        return isHighlighted(id) ? style(HIGHLIGHT, 3.5) : style(idle ? own.withAlpha(0.25 * own.alpha()) : own, 3);
    }

    /** As {@link #part(int, Rgba)}, or else grey and beyond picking. */
    public Sketch part(int id, Rgba own, boolean enabled) {
        return enabled ? part(id, own) : guide(DISABLED).width(2);
    }

    /** What follows is thin, and cannot be picked. */
    public Sketch guide(Rgba own) {
        partListener.accept(ManipComponent.NO_PART);
        return style(own, 1.25);
    }

    public Sketch width(double pixels) {
        return style(color, pixels);
    }

    public Sketch line(Vector3dc from, Vector3dc to) {
        return polyline(List.of(from, to));
    }

    /** A line with a dark rim, which sets it off from any background. */
    public Sketch polyline(List<? extends Vector3dc> points) {
        painter.color(rim()).width(width + 1.5).polyline(points);
        painter.color(color).width(width).polyline(points);
        return this;
    }

    /** An arc of the ellipse through {@code center + u} at 0 and {@code center + v} at a right angle. */
    public Sketch arc(Vector3dc center, Vector3dc u, Vector3dc v, double from, double to) {
        return polyline(arcPoints(center, u, v, from, to));
    }

    /** A circle that faces the viewer, with a radius in pixels. */
    public Sketch ring(Vector3dc center, double radius) {
        double size = pixels(radius, center);
        return arc(
                center,
                view().right().mul(size, new Vector3d()),
                view().up().mul(size, new Vector3d()),
                0,
                2 * Math.PI);
    }

    /** A convex, flat face that lets a share of the colour show. */
    public Sketch fill(List<? extends Vector3dc> corners, double opacity) {
        painter.color(color.withAlpha(opacity * color.alpha()));
        for (int i = 2; i < corners.size(); i++) {
            painter.triangle(corners.get(0), corners.get(i - 1), corners.get(i));
        }
        return this;
    }

    /** The face between the centre and an {@link #arc}. */
    public Sketch sector(Vector3dc center, Vector3dc u, Vector3dc v, double from, double to, double opacity) {
        return fill(
                Stream.concat(Stream.of(center), arcPoints(center, u, v, from, to).stream())
                        .toList(),
                opacity);
    }

    /** A round dot with a diameter in pixels. */
    public Sketch knob(Vector3dc center, double diameter) {
        painter.color(rim()).point(center, diameter + 2.5);
        painter.color(color).point(center, diameter);
        return this;
    }

    /** A line that ends in a cone. */
    public Sketch arrow(Vector3dc from, Vector3dc tip) {
        if (from.distanceSquared(tip) == 0) {
            return knob(tip, 8);
        }
        Vector3d direction = tip.sub(from, new Vector3d()).normalize();
        Vector3d base = new Vector3d(tip).fma(-pixels(20, tip), direction);
        Vector3d u = Decomposition.perpendicular(direction, new Vector3d()).mul(pixels(6.5, tip));
        Vector3d v = direction.cross(u, new Vector3d());
        line(from, base);
        IntFunction<Vector3d> rimPoint = side -> onEllipse(base, u, v, 2 * Math.PI * side / CONE_SIDES);
        for (int side = 0; side < CONE_SIDES; side++) {
            face(rimPoint.apply(side), rimPoint.apply(side + 1), tip);
            face(rimPoint.apply(side + 1), rimPoint.apply(side), base);
        }
        return this;
    }

    /** A cube along some axes, with a side in pixels. */
    public Sketch cube(Vector3dc center, Matrix3dc axes, double side) {
        Matrix3d half = new Matrix3d(axes).scale(Math.copySign(pixels(side / 2, center), axes.determinant()));
        for (int face = 0; face < 6; face++) {
            double sign = face < 3 ? 1 : -1;
            Vector3d middle = half.getColumn(face % 3, new Vector3d()).mul(sign).add(center);
            Vector3d u = half.getColumn((face + 1) % 3, new Vector3d()).mul(sign);
            Vector3d v = half.getColumn((face + 2) % 3, new Vector3d());
            Vector3d low = new Vector3d(middle).sub(u).sub(v);
            Vector3d high = new Vector3d(middle).add(u).add(v);
            face(low, new Vector3d(middle).add(u).sub(v), high);
            face(high, new Vector3d(middle).sub(u).add(v), low);
        }
        return this;
    }

    /** Makes an unseen disc, with a radius in pixels, a part where nothing else can be picked. */
    Sketch backdrop(int id, Vector3dc center, double radius) {
        partListener.accept(id);
        if (painter instanceof PartPicker<?> picker) {
            picker.backdrop(center, radius);
        }
        return this;
    }

    /** One lit face of a solid, left out if it looks away. */
    private void face(Vector3dc a, Vector3dc b, Vector3dc c) {
        Vector3d normal =
                b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d())).normalize();
        double facing = -normal.dot(view().directionTo(a));
        if (facing > 0) {
            double shade = 0.45 * (1 - facing) - 0.2 * normal.dot(view().up());
            painter.color(color.mix(BLACK.withAlpha(color.alpha()), Math.max(0, shade)))
                    .triangle(a, b, c);
        }
    }

    private Sketch style(Rgba newColor, double newWidth) {
        color = newColor;
        width = newWidth;
        return this;
    }

    private Rgba rim() {
        return BLACK.withAlpha(0.3 * color.alpha());
    }

    private static List<Vector3d> arcPoints(Vector3dc center, Vector3dc u, Vector3dc v, double from, double to) {
        int steps =
                (int) Math.max(1, Math.min(8 * ARC_STEPS, Math.ceil(Math.abs(to - from) / (2 * Math.PI) * ARC_STEPS)));
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> onEllipse(center, u, v, from + (to - from) * step / steps))
                .toList();
    }

    static Vector3d onEllipse(Vector3dc center, Vector3dc u, Vector3dc v, double angle) {
        return new Vector3d(center).fma(Math.cos(angle), u).fma(Math.sin(angle), v);
    }
}
