package org.sinew.editor.render;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.utils.FloatArray;
import org.joml.Vector3dc;
import org.sinew.view.Lens;
import org.sinew.view.Painter;
import org.sinew.view.ProjectingPainter;
import org.sinew.view.Rgba;
import org.sinew.view.View;

/** Turns all lines, dots and triangles of one frame into triangles, in two lists: depth tested, and on top. */
final class SketchTriangles extends ProjectingPainter {
    /** Floats a vertex: position in clip space, packed colour, offset from the shape's middle, its half width. */
    static final int STRIDE = 7;

    /** Lets a line that lies on a surface win over it. */
    private static final double DEPTH_BIAS = 0.998;
    /** Room for the soft edge, in pixels of the display. */
    private static final float FRINGE = 1;

    private static final float SOLID = 1000;

    private final FloatArray tested;
    private final FloatArray top;
    private final double density;
    private FloatArray vertices;
    private float color;
    private double width = 1;

    /** @param density pixels of the display for each logical one */
    SketchTriangles(View view, double density, FloatArray tested, FloatArray top) {
        super(view);
        this.density = density;
        this.tested = tested;
        this.top = top;
        vertices = tested;
        color = Color.WHITE_FLOAT_BITS;
    }

    @Override
    public Painter color(Rgba rgba) {
        color = Color.toFloatBits(rgba.red(), rgba.green(), rgba.blue(), rgba.alpha());
        return this;
    }

    @Override
    public Painter width(double pixels) {
        width = pixels;
        return this;
    }

    @Override
    public Painter onTop(boolean onTop) {
        vertices = onTop ? top : tested;
        return this;
    }

    /** Fills the picture from one colour at the bottom to another at the top. */
    void backdrop(Rgba bottom, Rgba upper) {
        onTop(true);
        double depth = view().lens().near();
        for (int corner : new int[] {0, 1, 2, 2, 1, 3}) {
            color(corner < 2 ? bottom : upper);
            vertex((corner & 1) * view().width(), (corner >> 1) * view().height(), depth, 0, 0, SOLID);
        }
    }

    @Override
    protected void projectedLine(Vector3dc from, Vector3dc to) {
        double length = Math.hypot(to.x() - from.x(), to.y() - from.y());
        if (length < 1e-6 || isOutside(from, to)) {
            return;
        }
        float half = (float) (width * density / 2);
        float reach = half + FRINGE;
        double dx = (from.y() - to.y()) / length * reach / density;
        double dy = (to.x() - from.x()) / length * reach / density;
        vertex(from.x() - dx, from.y() - dy, from.z(), 0, -reach, half);
        vertex(to.x() - dx, to.y() - dy, to.z(), 0, -reach, half);
        vertex(from.x() + dx, from.y() + dy, from.z(), 0, reach, half);
        repeatLastTwo();
        vertex(to.x() + dx, to.y() + dy, to.z(), 0, reach, half);
    }

    @Override
    protected void projectedTriangle(Vector3dc a, Vector3dc b, Vector3dc c) {
        vertex(a.x(), a.y(), a.z(), 0, 0, SOLID);
        vertex(b.x(), b.y(), b.z(), 0, 0, SOLID);
        vertex(c.x(), c.y(), c.z(), 0, 0, SOLID);
    }

    @Override
    protected void projectedPoint(Vector3dc center, double pixels) {
        float half = (float) (pixels * density / 2);
        float reach = half + FRINGE;
        double d = reach / density;
        vertex(center.x() - d, center.y() - d, center.z(), -reach, -reach, half);
        vertex(center.x() + d, center.y() - d, center.z(), reach, -reach, half);
        vertex(center.x() - d, center.y() + d, center.z(), -reach, reach, half);
        repeatLastTwo();
        vertex(center.x() + d, center.y() + d, center.z(), reach, reach, half);
    }

    private boolean isOutside(Vector3dc from, Vector3dc to) {
        return Math.max(from.x(), to.x()) < -width
                || Math.max(from.y(), to.y()) < -width
                || Math.min(from.x(), to.x()) > view().width() + width
                || Math.min(from.y(), to.y()) > view().height() + width;
    }

    private void repeatLastTwo() {
        vertices.ensureCapacity(2 * STRIDE);
        vertices.addAll(vertices.items, vertices.size - 2 * STRIDE, 2 * STRIDE);
    }

    private void vertex(double x, double y, double depth, float u, float v, float half) {
        vertices.add(
                (float) (2 * x / view().width() - 1), (float) (2 * y / view().height() - 1), clipDepth(depth), color);
        vertices.add(u, v, half);
    }

    /** As the projection of meshes has it, but kept inside the planes so that nothing on top is cut off. */
    private float clipDepth(double depth) {
        Lens lens = view().lens();
        double share = lens.orthographic()
                ? (depth - lens.halfHeight() * (1 - DEPTH_BIAS) - lens.near()) / (lens.far() - lens.near())
                : (1 - lens.near() / (depth * DEPTH_BIAS)) / (1 - lens.near() / lens.far());
        return (float) Math.max(-1, Math.min(1, 2 * share - 1));
    }
}
