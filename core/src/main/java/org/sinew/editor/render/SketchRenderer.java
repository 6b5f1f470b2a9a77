package org.sinew.editor.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.FloatArray;
import java.util.function.Consumer;
import org.sinew.view.View;

/** Draws a {@link SketchTriangles} in two calls, however much is in it. */
final class SketchRenderer implements Disposable {
    private final ShaderProgram program = ShaderPrograms.load("sketch", "sketch");
    private final FloatArray tested = new FloatArray();
    private final FloatArray top = new FloatArray();
    private final Buffers buffers;
    private final int vertexArray;
    private final int vertexBuffer = Gdx.gl.glGenBuffer();

    SketchRenderer(Buffers buffers) {
        this.buffers = buffers;
        vertexArray = buffers.newVertexArray();
        Gdx.gl30.glBindVertexArray(vertexArray);
        Gdx.gl.glBindBuffer(GL20.GL_ARRAY_BUFFER, vertexBuffer);
        Buffers.attribute(0, 3, SketchTriangles.STRIDE, 0);
        Gdx.gl.glEnableVertexAttribArray(1);
        Gdx.gl.glVertexAttribPointer(
                1, 4, GL20.GL_UNSIGNED_BYTE, true, SketchTriangles.STRIDE * Float.BYTES, 3 * Float.BYTES);
        Buffers.attribute(2, 3, SketchTriangles.STRIDE, 4);
        Gdx.gl30.glBindVertexArray(0);
    }

    void draw(View view, double density, Consumer<SketchTriangles> drawing) {
        collect(view, density, drawing);
        program.bind();
        Gdx.gl30.glBindVertexArray(vertexArray);
        Gdx.gl.glDepthMask(false);
        Gdx.gl.glEnable(GL20.GL_DEPTH_TEST);
        flush(tested);
        Gdx.gl.glDisable(GL20.GL_DEPTH_TEST);
        flush(top);
    }

    int fingerprint(View view, Consumer<? super SketchTriangles> drawing) {
        collect(view, 1, drawing);
        return 31 * tested.hashCode() + top.hashCode();
    }

    @Override
    public void dispose() {
        program.dispose();
        buffers.deleteVertexArray(vertexArray);
        Gdx.gl.glDeleteBuffer(vertexBuffer);
    }

    private void collect(View view, double density, Consumer<? super SketchTriangles> drawing) {
        tested.clear();
        top.clear();
        drawing.accept(new SketchTriangles(view, density, tested, top));
    }

    private void flush(FloatArray vertices) {
        if (vertices.notEmpty()) {
            buffers.upload(vertexBuffer, vertices.items, vertices.size, GL20.GL_STREAM_DRAW);
            Gdx.gl.glDrawArrays(GL20.GL_TRIANGLES, 0, vertices.size / SketchTriangles.STRIDE);
        }
    }
}
