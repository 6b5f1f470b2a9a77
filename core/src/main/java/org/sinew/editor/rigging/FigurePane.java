package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.rigging.body.BodyPose;

/** Draws one frame of a figure over a floor, with a camera that goes along with its hips. */
final class FigurePane extends Widget {
    private static final double PITCH = Math.toRadians(10);
    private static final int FLOOR_LINES = 5;
    private static final Color CLAY = Color.valueOf("8d94a3");
    private static final Vector3dc LIGHT = new Vector3d(-0.3, 0.5, 0.8).normalize();

    private final Theme theme;
    private final IntSupplier frame;
    private final DoubleSupplier yaw;
    private @Nullable MovingFigure figure;

    FigurePane(Theme theme, String name, IntSupplier frame, DoubleSupplier yaw) {
        this.theme = theme;
        this.frame = frame;
        this.yaw = yaw;
        setName(name);
    }

    void show(Optional<MovingFigure> shown) {
        figure = shown.orElse(null);
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        WidgetPainter painter = theme.painter();
        painter.roundRect(getX(), getY(), getWidth(), getHeight(), Theme.RADIUS, Palette.FIELD);
        MovingFigure shown = figure;
        batch.flush();
        if (shown == null) {
            painter.note(
                    theme.font(),
                    "The motion cannot be carried over yet. The reason is below, and the buttons above choose joints by hand.",
                    getX(),
                    getY(),
                    getWidth(),
                    getHeight());
        } else if (clipBegin()) {
            try {
                drawFigure(
                        shown,
                        shown.poses()
                                .get(Math.min(frame.getAsInt(), shown.poses().size() - 1)));
                batch.flush();
            } finally {
                clipEnd();
            }
        }
    }

    private void drawFigure(MovingFigure shown, BodyPose pose) {
        Matrix4d toStance = new Matrix4d().rotation(shown.axes()).invert();
        Vector3d hips = new Vector3d();
        shown.middle().forEach(joint -> hips.add(pose.position(joint)));
        toStance.transformPosition(hips.div(shown.middle().size()));
        Matrix4d camera = new Matrix4d()
                .translation(getX() + getWidth() / 2, getY() + 0.15 * getHeight(), 0)
                .scale(0.74 * getHeight() / shown.height())
                .rotateX(PITCH)
                .rotateY(yaw.getAsDouble())
                .translate(-hips.x, -shown.floor(), -hips.z);
        drawFloor(camera, hips, shown.floor(), shown.height() / 5);
        camera.mul(toStance);
        drawClay(shown.clay(), pose, camera);
        float width = shown.clay().triangles().isEmpty() ? 3 : 1.5f;
        shown.bones()
                .forEach(bone ->
                        line(camera, pose.position(bone.from()), pose.position(bone.to()), width, bone.color()));
    }

    /** Its lines stay where they are in the world, so that a foot that slides shows. */
    private void drawFloor(Matrix4dc camera, Vector3dc under, double height, double spacing) {
        double reach = FLOOR_LINES * spacing;
        for (int i = 1 - FLOOR_LINES; i <= FLOOR_LINES; i++) {
            double x = (Math.floor(under.x() / spacing) + i) * spacing;
            double z = (Math.floor(under.z() / spacing) + i) * spacing;
            line(
                    camera,
                    new Vector3d(x, height, under.z() - reach),
                    new Vector3d(x, height, under.z() + reach),
                    1,
                    Palette.BORDER);
            line(
                    camera,
                    new Vector3d(under.x() - reach, height, z),
                    new Vector3d(under.x() + reach, height, z),
                    1,
                    Palette.BORDER);
        }
    }

    /** From the back to the front, as the batch has no depth test. */
    private void drawClay(ClayModel clay, BodyPose pose, Matrix4dc camera) {
        Vector3d[] points = clay.posed(pose);
        Arrays.stream(points).forEach(camera::transformPosition);
        record Face(Vector3d a, Vector3d b, Vector3d c, double depth) {}
        Vector3d normal = new Vector3d();
        Vector3d edge = new Vector3d();
        Color color = new Color();
        clay.triangles().stream()
                .map(corners -> {
                    Vector3d a = points[corners.get(0)];
                    Vector3d b = points[corners.get(1)];
                    Vector3d c = points[corners.get(2)];
                    return new Face(a, b, c, a.z + b.z + c.z);
                })
                .sorted(Comparator.comparingDouble(Face::depth))
                .forEach(face -> {
                    face.b.sub(face.a, normal).cross(face.c.sub(face.a, edge));
                    float light = (float) (0.4
                            + 0.6
                                    * Math.max(
                                            0,
                                            Math.signum(normal.z)
                                                    * normal.dot(LIGHT)
                                                    / Math.max(normal.length(), 1e-12)));
                    theme.painter()
                            .triangle(
                                    (float) face.a.x,
                                    (float) face.a.y,
                                    (float) face.b.x,
                                    (float) face.b.y,
                                    (float) face.c.x,
                                    (float) face.c.y,
                                    color.set(CLAY).mul(light, light, light, 1));
                });
    }

    private void line(Matrix4dc camera, Vector3d from, Vector3d to, float width, Color color) {
        camera.transformPosition(from);
        camera.transformPosition(to);
        theme.painter().line((float) from.x, (float) from.y, (float) to.x, (float) to.y, width, color);
    }
}
