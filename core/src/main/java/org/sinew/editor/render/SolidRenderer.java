package org.sinew.editor.render;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.utils.Disposable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.display.Solid;
import org.sinew.nodes.shading.Material;
import org.sinew.view.Rgba;
import org.sinew.view.View;

/** Draws solids through {@code mesh.vert}, which skins them, and one of the fragment shaders. */
final class SolidRenderer implements Disposable {
    /**
     * How solids get into a picture.
     *
     * @param projection from offsets to {@code origin} into clip space
     */
    record Projection(Vector3dc origin, Matrix4dc projection, Quaterniondc rotation) {
        static Projection of(View view) {
            return new Projection(view.eye(), view.eyeRelativeProjection(), view.rotation());
        }
    }

    /** The shader lights in squared colours, which is close to linear and needs no {@code pow}. */
    private static final double TO_SQUARED = 2 / 2.2;

    private static final int UV = 2;
    private static final int SKIN = 3;

    private final Map<List<String>, ShaderProgram> programs = new HashMap<>();
    private final Buffers buffers;
    private final VertexBuffers vertexBuffers;
    private final SkinTexture skins;
    private final int vertexArray;
    private final float[] floats = new float[16];

    SolidRenderer(Buffers buffers) {
        this.buffers = buffers;
        vertexBuffers = new VertexBuffers(buffers);
        skins = new SkinTexture(buffers);
        vertexArray = buffers.newVertexArray();
    }

    /** Starts a picture that draws these solids and no others. */
    void begin(Stream<Solid> solids) {
        vertexBuffers.sweep();
        skins.load(solids);
    }

    /** Draws a patch in its material, with a share of {@code tint}, as its alpha says, along the outline. */
    void drawLit(Solid solid, Solid.Patch patch, @Nullable Texture image, Rgba tint, Projection projection) {
        Material material = patch.material();
        boolean cut = material.alphaMode() != Material.AlphaMode.OPAQUE;
        ShaderProgram program = use(solid, projection, "lit", image != null ? "TEXTURED" : "", cut ? "CUT" : "");
        if (image != null) {
            image.bind(0);
            vertexBuffers.bind(solid.arrays().uvs());
            Buffers.attribute(UV, 2, 2, 0);
        }
        // A texture's gain is white, which would glare without the image.
        double gain = image == null && material.texture() != null ? 0.45 : 1;
        program.setUniformf(
                "u_color",
                squared(material.color().x() * gain),
                squared(material.color().y() * gain),
                squared(material.color().z() * gain),
                (float) material.opacity());
        program.setUniformf(
                "u_emission",
                squared(material.emission().x()),
                squared(material.emission().y()),
                squared(material.emission().z()));
        program.setUniformf("u_finish", (float) material.roughness(), (float) material.metalness());
        program.setUniformf("u_tint", tint.red(), tint.green(), tint.blue(), tint.alpha());
        if (cut) {
            boolean blends = material.alphaMode() == Material.AlphaMode.BLEND;
            program.setUniformf("u_cut", blends ? 0.004f : (float) material.alphaCutoff(), blends ? 0 : 1);
        }
        draw(GL20.GL_TRIANGLES, patch.indices());
    }

    void drawEdges(Solid solid, Rgba color, Projection projection) {
        setColor(use(solid, projection, "flat"), color);
        draw(GL20.GL_LINES, solid.arrays().edges());
    }

    void drawGhost(Solid solid, Rgba color, Projection projection) {
        setColor(use(solid, projection, "ghost"), color);
        solid.patches().forEach(patch -> draw(GL20.GL_TRIANGLES, patch.indices()));
    }

    /** Draws how much each place is darkened, seen from below, with the ground at the near plane. */
    void drawOcclusion(Solid solid, Projection projection) {
        ShaderProgram unused = use(solid, projection, "occlusion");
        solid.patches().forEach(patch -> draw(GL20.GL_TRIANGLES, patch.indices()));
    }

    @Override
    public void dispose() {
        programs.values().forEach(ShaderProgram::dispose);
        vertexBuffers.dispose();
        skins.dispose();
        buffers.deleteVertexArray(vertexArray);
    }

    private ShaderProgram use(Solid solid, Projection projection, String fragment, String... options) {
        Solid.Skinning skinning = solid.skinning();
        boolean lit = fragment.equals("lit") || fragment.equals("ghost");
        List<String> key = new ArrayList<>(List.of(
                fragment,
                lit ? "NORMALS" : "",
                "INFLUENCES " + (skinning == null ? 0 : skinning.skin().width())));
        key.addAll(List.of(options));
        ShaderProgram program = programs.computeIfAbsent(
                key,
                unused -> ShaderPrograms.load(
                        "mesh",
                        fragment,
                        key.stream().skip(1).filter(define -> !define.isEmpty()).toArray(String[]::new)));
        program.bind();
        Matrix4d relative = new Matrix4d()
                .translation(projection.origin().negate(new Vector3d()))
                .mul(solid.world());
        program.setUniformMatrix4fv(
                "u_toClip",
                projection.projection().mul(relative, new Matrix4d()).get(floats),
                0,
                16);
        if (lit) {
            Matrix4d toEye = new Matrix4d()
                    .rotation(projection.rotation())
                    .transpose()
                    .mul(relative)
                    .normal();
            toEye.scale(1 / Math.max(1e-300, Math.cbrt(Math.abs(toEye.determinant3x3()))));
            program.setUniformMatrix4fv("u_normalToEye", toEye.get(floats), 0, 16);
        }
        Gdx.gl.glFrontFace(solid.world().determinant3x3() < 0 ? GL20.GL_CW : GL20.GL_CCW);
        bindVertices(solid, program);
        return program;
    }

    private void bindVertices(Solid solid, ShaderProgram program) {
        Gdx.gl30.glBindVertexArray(vertexArray);
        vertexBuffers.bindPoints(solid.geometry());
        Buffers.attribute(0, 3, 6, 0);
        Buffers.attribute(1, 3, 6, 3);
        IntStream.range(UV, SKIN + 4).forEach(Gdx.gl::glDisableVertexAttribArray);
        Solid.Skinning skinning = solid.skinning();
        if (skinning != null) {
            int width = skinning.skin().width();
            vertexBuffers.bind(skinning.skin().vertices());
            for (int set = 0; set < width / 4; set++) {
                Buffers.attribute(SKIN + 2 * set, 4, 2 * width, 4 * set);
                Buffers.attribute(SKIN + 2 * set + 1, 4, 2 * width, width + 4 * set);
            }
            program.setUniformi("u_matrices", SkinTexture.UNIT);
            program.setUniformi("u_firstSlot", skins.firstSlot(skinning));
        }
    }

    private void draw(int primitive, int[] indices) {
        vertexBuffers.bindIndices(indices);
        Gdx.gl.glDrawElements(primitive, indices.length, GL20.GL_UNSIGNED_INT, 0);
    }

    private static void setColor(ShaderProgram program, Rgba color) {
        program.setUniformf("u_color", color.red(), color.green(), color.blue(), color.alpha());
    }

    private static float squared(double linear) {
        return (float) Math.pow(Math.max(0, linear), TO_SQUARED);
    }
}
