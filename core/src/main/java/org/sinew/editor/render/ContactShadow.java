package org.sinew.editor.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.ScreenUtils;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.display.Solid;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.view.UpAxis;
import org.sinew.view.View;

/** A soft shadow on the ground, darkest where something touches it: the solids seen from below, small and blurred. */
final class ContactShadow implements Disposable {
    private static final int SIZE = 128;
    /** Room for the blur around the solids. */
    private static final double MARGIN = 1.35;

    private final RenderTarget sharp = new RenderTarget(SIZE, SIZE);
    private final RenderTarget halfBlurred = new RenderTarget(SIZE, SIZE);
    private final ShaderProgram blur = ShaderPrograms.load("square", "blur");
    private final ShaderProgram ground = ShaderPrograms.load("square", "shadow");
    private final Buffers buffers;
    private final int noVertices;
    private List<Solid> cast = List.of();
    /** From the square between -1 and 1 onto the ground; null without a shadow. */
    private @Nullable Matrix4d square;

    ContactShadow(Buffers buffers) {
        this.buffers = buffers;
        noVertices = buffers.newVertexArray();
        for (RenderTarget canvas : List.of(sharp, halfBlurred)) {
            canvas.region().getTexture().setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
        }
    }

    /** Makes the shadow of some solids, unless it is theirs already. Not while another canvas is being drawn. */
    void cast(List<Solid> solids, UpAxis up, SolidRenderer renderer) {
        if (solids.equals(cast)) {
            return;
        }
        cast = solids;
        Quaterniond looksUp = up.fromYUp().rotateX(Math.PI / 2);
        Bounds box = new Bounds();
        solids.forEach(solid ->
                box.add(solid.bounds(), new Matrix4d().rotation(looksUp).transpose()));
        double height = -box.min().z();
        if (!(height > 0)) {
            square = null;
            return;
        }
        Vector3d size = box.max().sub(box.min(), new Vector3d());
        double half = MARGIN * Math.max(Math.max(size.x, size.y), 0.8 * size.z) / 2;
        Vector3d origin = looksUp.transform(box.center().setComponent(2, 0));
        square = new Matrix4d().translation(origin).rotate(looksUp).scale(half);
        double reach = Math.min(height, 2 * size.length());
        Matrix4d projection = new Matrix4d()
                .setOrtho(-half, half, -half, half, -0.02 * reach, reach)
                .rotate(looksUp.conjugate(new Quaterniond()));
        sharp.draw(false, () -> {
            Gdx.gl.glDepthMask(true);
            ScreenUtils.clear(0, 0, 0, 0, true);
            Gdx.gl.glEnable(GL20.GL_DEPTH_TEST);
            Gdx.gl.glDisable(GL20.GL_BLEND);
            solids.forEach(
                    solid -> renderer.drawOcclusion(solid, new SolidRenderer.Projection(origin, projection, looksUp)));
            Gdx.gl.glDisable(GL20.GL_DEPTH_TEST);
        });
        for (float step : new float[] {1f / SIZE, 1.6f / SIZE}) {
            blur(sharp, halfBlurred, step, 0);
            blur(halfBlurred, sharp, 0, step);
        }
    }

    void draw(View view, UpAxis up) {
        boolean fromAbove = view.isOrthographic()
                ? view.forward().dot(up.direction()) < 0
                : view.eye().dot(up.direction()) > 0;
        if (square != null && fromAbove) {
            ground.bind();
            drawSquare(
                    ground,
                    sharp,
                    view.eyeRelativeProjection()
                            .translate(view.eye().negate(new Vector3d()))
                            .mul(square));
        }
    }

    @Override
    public void dispose() {
        List.of(sharp, halfBlurred, blur, ground).forEach(Disposable::dispose);
        buffers.deleteVertexArray(noVertices);
    }

    private void blur(RenderTarget from, RenderTarget to, float stepU, float stepV) {
        to.draw(false, () -> {
            blur.bind();
            blur.setUniformf("u_step", stepU, stepV);
            drawSquare(blur, from, new Matrix4d());
        });
    }

    private void drawSquare(ShaderProgram program, RenderTarget image, Matrix4dc toClip) {
        program.setUniformMatrix4fv("u_toClip", toClip.get(new float[16]), 0, 16);
        image.region().getTexture().bind(0);
        Gdx.gl30.glBindVertexArray(noVertices);
        Gdx.gl.glDrawArrays(GL20.GL_TRIANGLE_STRIP, 0, 4);
    }
}
