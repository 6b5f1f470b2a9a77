package org.sinew.nodes.geometry.history.uv;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;
import org.sinew.nodes.geometry.Numbering;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.EditableMesh;

/** {@code polyPlanarProj}: a parallel projection, with a UV for each vertex in the order that the faces meet them. */
public final class PolyPlanarProj {
    private static final Attribute CENTRE = Attribute.vector(ValueKind.DISTANCE, "projectionCenter", "pc");
    private static final Attribute ROTATE = Attribute.compound(
            "rotate",
            "ro",
            Attribute.angle("rotateX", "rx"),
            Attribute.angle("rotateY", "ry"),
            Attribute.angle("rotateZ", "rz"));
    private static final Attribute SIZE = Attribute.tuple(ValueKind.DISTANCE, "projectionScale", "ps", "U", "V")
            .defaultValue(1);
    private static final Attribute WORLD_SPACE = Attribute.flag("worldSpace", "ws", false);

    public static final NodeType TYPE = StepType.named("polyPlanarProj")
            .reading(StepType.COMPONENTS, StepType.MATRIX, WORLD_SPACE, CENTRE, ROTATE, SIZE)
            .ignoring("cam")
            .editingUvs(PolyPlanarProj::project);

    private PolyPlanarProj() {}

    private static void project(ModellingStep step) {
        step.requireNoHoles();
        EditableMesh mesh = step.mesh();
        DataBlock data = step.data();
        double width = data.plug(SIZE).child(0).asDouble();
        double height = data.plug(SIZE).child(1).asDouble();
        NotReproduced.unless(width != 0 && height != 0, "its plane has no size");
        Vector3d angles = data.vector(ROTATE, new Vector3d());
        Matrix4d toPlane = new Matrix4d()
                .translation(data.vector(CENTRE, new Vector3d()))
                .rotateZYX(angles)
                .invert()
                .mul(data.flag(WORLD_SPACE) ? data.matrix(StepType.MATRIX) : new Matrix4d());
        int[] faces = step.faces(StepType.COMPONENTS);
        Map<Integer, Integer> uvs = new HashMap<>();
        for (int face : faces) {
            mesh.face(face)
                    .replaceAll(corner -> corner.withUv(uvs.computeIfAbsent(corner.vertex(), vertex -> {
                        Vector3d place = toPlane.transformPosition(mesh.point(vertex), new Vector3d());
                        return mesh.addUv(new Vector2d(0.5 + place.x / width, 0.5 + place.y / height));
                    })));
        }
        // Only a projection of all faces has been compared with Maya's numbers.
        mesh.setNumbering(faces.length == mesh.faceCount() ? Numbering.EXACT : Numbering.EXCEPT_UVS);
        mesh.followShape();
        mesh.dropUnused();
    }
}
