package org.sinew.nodes.geometry.history.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.Corner;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.MeshEdge;

/** {@code polyMirror} of a whole mesh across a plane of the world, with the borders merged within a given distance. */
public final class PolyMirror {
    private static final Attribute AXIS = Attribute.choice("axis", "a", "X:Y:Z");
    private static final Attribute POSITION = Attribute.distance("mirrorPosition", "mps");
    private static final Attribute THRESHOLD_TYPE = Attribute.choice("mergeThresholdType", "mtt", "Automatic:Custom");
    private static final Attribute THRESHOLD =
            Attribute.distance("mergeThreshold", "mt").defaultValue(0.001).atLeast(0);
    private static final Attribute FIRST_NEW_FACE =
            Attribute.integer("firstNewFace", "fnf").defaultValue(-1);
    private static final Attribute LAST_NEW_FACE =
            Attribute.integer("lastNewFace", "lnf").defaultValue(-1);

    public static final NodeType TYPE = StepType.named("polyMirror")
            .reading(
                    StepType.COMPONENTS,
                    StepType.MATRIX,
                    AXIS,
                    POSITION,
                    THRESHOLD_TYPE,
                    THRESHOLD,
                    FIRST_NEW_FACE,
                    LAST_NEW_FACE)
            .ignoring("ws", "p", "pc", "sp", "ad")
            .editing(PolyMirror::mirror);

    private PolyMirror() {}

    private static void mirror(ModellingStep step) {
        step.requireNoHoles();
        EditableMesh mesh = step.mesh();
        DataBlock data = step.data();
        int faces = mesh.faceCount();
        NotReproduced.unless(data.integer(THRESHOLD_TYPE) == 1, "it merges within an automatic distance");
        NotReproduced.unless(step.faces(StepType.COMPONENTS).length == faces, "it mirrors part of a mesh");
        NotReproduced.unless(
                data.integer(FIRST_NEW_FACE) == faces && data.integer(LAST_NEW_FACE) == 2 * faces - 1,
                "Maya made other faces than a copy of each");
        int[] into = addVertices(mesh, data);
        int offset = into.length / 2;
        Map<Integer, Integer> edges = new HashMap<>();
        Map<Integer, Integer> uvs = new HashMap<>();
        for (int face = 0; face < faces; face++) {
            List<Corner> copy = new ArrayList<>();
            for (Corner corner : mesh.face(face)) {
                MeshEdge edge = mesh.edge(corner.edge());
                copy.add(new Corner(
                        corner.vertex() + offset,
                        edges.computeIfAbsent(
                                corner.edge(),
                                unused -> mesh.addEdge(edge.start() + offset, edge.end() + offset, edge.smooth())),
                        corner.uv() < 0
                                ? Corner.NO_UV
                                : uvs.computeIfAbsent(
                                        corner.uv(), uv -> mesh.addUv(mesh.uvs().get(uv))),
                        null));
            }
            mesh.addFace(EditableMesh.reversed(copy));
        }
        step.loseUvNumbers();
        Welding.weld(mesh, into);
    }

    /** Adds the image of each vertex, and gives what each vertex is to be welded into. */
    private static int[] addVertices(EditableMesh mesh, DataBlock data) {
        Matrix4dc toWorld = data.matrix(StepType.MATRIX);
        int axis = data.integer(AXIS);
        NotReproduced.unless(toWorld.determinant() != 0 && axis >= 0 && axis < 3, "it has no plane");
        Matrix4d toObject = toWorld.invert(new Matrix4d());
        BitSet border = new BitSet();
        mesh.sidesByEdge().stream().filter(sides -> sides.size() == 1).forEach(sides -> {
            border.set(mesh.start(sides.get(0)).vertex());
            border.set(mesh.end(sides.get(0)).vertex());
        });
        int[] into = IntStream.range(0, 2 * mesh.vertexCount()).toArray();
        for (int vertex = 0; vertex < into.length / 2; vertex++) {
            Vector3d place = toWorld.transformPosition(mesh.point(vertex), new Vector3d());
            double gap = 2 * (data.number(POSITION) - place.get(axis));
            toObject.transformPosition(place.setComponent(axis, place.get(axis) + gap));
            int image = mesh.copyVertex(vertex);
            mesh.move(image, place);
            if (border.get(vertex) && Math.abs(gap) <= data.number(THRESHOLD)) {
                into[image] = vertex;
                mesh.move(vertex, place.lerp(mesh.point(vertex), 0.5, new Vector3d()));
            }
        }
        return into;
    }
}
