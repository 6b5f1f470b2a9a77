package org.sinew.nodes.geometry.history.edit;

import static java.util.Objects.requireNonNull;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.ValueKind;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.Corner;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.FaceSide;
import org.sinew.nodes.geometry.mesh.MeshEdge;

/** What extruding faces and edges share: the copies of vertices and edges, the walls up to them, and their movement. */
final class Extrusion {
    private static final double NEGLIGIBLE = 1e-7;
    private static final Attribute TRANSLATE = Attribute.vector(ValueKind.DISTANCE, "translate", "t");
    private static final Attribute LOCAL_TRANSLATE = Attribute.vector(ValueKind.DISTANCE, "localTranslate", "lt");
    private static final Attribute THICKNESS =
            Attribute.number("thickness", "tk").singlePrecision();
    private static final Attribute WORLD_SPACE = Attribute.flag("worldSpace", "ws", false);

    private final ModellingStep step;
    private final boolean ofFaces;
    private final EditableMesh mesh;
    private final Map<Integer, Integer> tops = new LinkedHashMap<>();
    private final Map<Integer, Integer> posts = new HashMap<>();
    private final Map<Integer, Integer> topEdges = new HashMap<>();
    private final Map<Integer, Integer> topUvs = new HashMap<>();

    Extrusion(ModellingStep step, boolean ofFaces) {
        this.ofFaces = ofFaces;
        this.step = step;
        mesh = step.mesh();
        step.loseUvNumbers();
    }

    static StepType declare(String name) {
        return StepType.named(name)
                .reading(StepType.COMPONENTS, StepType.MATRIX, WORLD_SPACE, TRANSLATE, LOCAL_TRANSLATE, THICKNESS)
                .ignoring("pvt", "rs", "c", "cbn", "cbx", "raf", "sma")
                .reshapedBy("s", "ro", "ls", "lr", "ld", "off", "ran", "tp", "twt", "lc");
    }

    /** Copies an edge, after those of its ends that have no copy yet. A vertex on the rim is joined to its copy at once. */
    int raise(int edge, IntPredicate onRim) {
        return topEdges.computeIfAbsent(edge, unused -> {
            MeshEdge base = mesh.edge(edge);
            for (int vertex : new int[] {base.start(), base.end()}) {
                if (!tops.containsKey(vertex)) {
                    tops.put(vertex, mesh.copyVertex(vertex));
                    if (onRim.test(vertex)) {
                        posts.put(vertex, mesh.addEdge(vertex, top(vertex), false));
                    }
                }
            }
            return mesh.addEdge(top(base.start()), top(base.end()), base.smooth());
        });
    }

    /** The copy of a corner whose vertex was raised. */
    Corner above(Corner corner, int edge) {
        int uv = corner.uv() < 0
                ? Corner.NO_UV
                : topUvs.computeIfAbsent(
                        corner.uv(), base -> mesh.addUv(mesh.uvs().get(base)));
        return new Corner(top(corner.vertex()), edge, uv, null);
    }

    /** Adds the quad between a raised edge and its copy. */
    void addWall(Corner from, Corner to, int edge) {
        mesh.addFace(List.of(
                from.withEdge(edge),
                to.withEdge(requireNonNull(posts.get(to.vertex()))),
                above(to, requireNonNull(topEdges.get(edge))),
                above(from, requireNonNull(posts.get(from.vertex())))));
    }

    /** Moves the copies, given the faces whose normals count. Call it before those faces are moved onto the copies. */
    void move(IntPredicate counts) {
        DataBlock data = step.data();
        Vector3d shift = data.vector(TRANSLATE, new Vector3d());
        Vector3d local = data.vector(LOCAL_TRANSLATE, new Vector3d());
        double thickness = data.number(THICKNESS);
        if (shift.length() + local.length() + Math.abs(thickness) < NEGLIGIBLE) {
            return;
        }
        if (Math.hypot(local.x, local.y) > NEGLIGIBLE) {
            step.approximate("it moves along its faces");
        }
        Matrix4dc toWorld = data.flag(WORLD_SPACE) ? data.matrix(StepType.MATRIX) : new Matrix4d();
        NotReproduced.unless(toWorld.determinant() != 0, "its matrix is flat");
        Matrix4d toObject = toWorld.invert(new Matrix4d());
        List<List<FaceSide>> around = mesh.sidesByVertex();
        tops.forEach((base, top) -> {
            List<Vector3d> normals = around.get(base).stream()
                    .filter(side -> counts.test(side.face()))
                    .map(side -> mesh.normal(side.face(), toWorld))
                    .toList();
            mesh.move(
                    top,
                    toObject.transformDirection(
                                    lift(normals, local.z, thickness).add(shift))
                            .add(mesh.point(base)));
        });
    }

    /** At a fold, thickness takes a vertex further, being measured from each face; a distance takes it less far. */
    private Vector3d lift(List<Vector3d> normals, double distance, double thickness) {
        Vector3d mean = new Vector3d();
        normals.forEach(mean::add);
        if (Math.abs(distance) + Math.abs(thickness) < NEGLIGIBLE) {
            return new Vector3d();
        }
        if (mean.length() < NEGLIGIBLE) {
            step.approximate("its faces have no normal");
            return new Vector3d();
        }
        mean.normalize();
        DoubleSummaryStatistics cosines =
                normals.stream().mapToDouble(mean::dot).summaryStatistics();
        boolean flat = cosines.getMin() > 1 - 1e-6;
        if (!flat && (!ofFaces || cosines.getMax() - cosines.getMin() > 1e-4)) {
            step.approximate("it moves along the normals of a curved surface");
        }
        return mean.mul(distance * (ofFaces ? cosines.getAverage() : 1) + thickness / cosines.getAverage());
    }

    private int top(int vertex) {
        return requireNonNull(tops.get(vertex));
    }
}
