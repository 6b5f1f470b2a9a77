package org.sinew.display;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.nodes.deformer.*;
import org.sinew.nodes.deformer.LinearDeformation;
import org.sinew.nodes.deformer.Morphs;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.nodes.geometry.mesh.Tessellation;
import org.sinew.nodes.shading.Look;
import org.sinew.nodes.shading.Materials;
import org.sinew.view.Hull;

/** A mesh or a NURBS surface as triangles. It outlasts edits of the scene, so that its arrays are rarely made again. */
public final class Surface {
    private final Shape shape;
    private Item item;
    private @Nullable LinearDeformation deformation;
    private @Nullable MeshArrays arrays;
    private List<Look.Part> parts = List.of();
    private List<int[]> triangles = List.of();
    private @Nullable VertexSkin vertexSkin;
    private @Nullable Solid solid;
    private long solidRevision = -1;
    private @Nullable Geometry source;
    private long sourceVersion;
    private @Nullable Geometry mesh;
    private Bounds meshBounds = new Bounds();

    Surface(Item item) {
        this.item = item;
        shape = Shape.of(item.node());
    }

    public Item item() {
        return item;
    }

    public Category category() {
        return shape.isMesh() ? Category.MESHES : Category.SURFACES;
    }

    /** What to draw now; null if the shape has no geometry. */
    public @Nullable Solid solid() {
        long revision = shape.node().graph().revision();
        if (revision != solidRevision) {
            solid = shape.isMesh() ? skinnedOnTheCard().orElseGet(this::finished) : finished();
            solidRevision = revision;
        }
        return solid;
    }

    /** The deformed mesh in object space, as the graph computes it. */
    @Nullable
    Geometry mesh() {
        Geometry geometry = shape.geometry();
        if (geometry != source || (geometry != null && geometry.version() != sourceVersion)) {
            source = geometry;
            sourceVersion = geometry == null ? 0 : geometry.version();
            mesh = Tessellation.asMesh(geometry);
            meshBounds = mesh == null ? new Bounds() : new Bounds().add(mesh.points(), new Matrix4d());
        }
        return mesh;
    }

    void addTo(Hull hull) {
        Geometry geometry = mesh();
        Vector3d point = new Vector3d();
        for (int i = 0; geometry != null && i < geometry.pointCount(); i++) {
            hull.add(item.world().transformPosition(geometry.point(i, point)));
        }
    }

    /** Takes its place in a new display list; connections may have changed. */
    Surface movedTo(Item changed) {
        item = changed;
        deformation = null;
        parts = List.of();
        solidRevision = -1;
        return this;
    }

    private @Nullable Solid finished() {
        Geometry geometry = mesh();
        return geometry == null ? null : assemble(geometry, null, meshBounds);
    }

    private Optional<Solid> skinnedOnTheCard() {
        if (deformation == null) {
            deformation = LinearDeformation.of(shape.node());
        }
        Skin skin = deformation.skin();
        Geometry base =
                skin == null || isMorphed(deformation.morphs()) || !deformation.isExact() ? null : deformation.base();
        if (skin == null || base == null || Tessellation.asMesh(base) != base) {
            return Optional.empty();
        } else if (vertexSkin == null || !vertexSkin.isFor(skin.weights(), base)) {
            vertexSkin = new VertexSkin(skin.weights(), base);
        }
        if (!vertexSkin.fits()) {
            return Optional.empty();
        }
        Bounds bounds = new Bounds();
        return Optional.of(assemble(base, new Solid.Skinning(vertexSkin, vertexSkin.palette(skin, bounds)), bounds));
    }

    private static boolean isMorphed(@Nullable Morphs morphs) {
        return morphs != null && IntStream.range(0, morphs.count()).anyMatch(index -> morphs.factor(index) != 0);
    }

    private Solid assemble(Geometry geometry, Solid.@Nullable Skinning skinning, Bounds local) {
        if (arrays == null || arrays.topology() != geometry.mesh()) {
            arrays = new MeshArrays(geometry.mesh());
            parts = List.of();
        }
        if (parts.isEmpty()) {
            parts = Look.of(shape.node(), geometry.mesh().faceCount());
            triangles = arrays.triangles(parts);
        }
        List<Solid.Patch> patches = IntStream.range(0, parts.size())
                .mapToObj(i -> new Solid.Patch(Materials.read(parts.get(i).shader()), triangles.get(i)))
                .toList();
        return new Solid(
                geometry, arrays, patches, skinning, new Matrix4d(item.world()), new Bounds().add(local, item.world()));
    }
}
