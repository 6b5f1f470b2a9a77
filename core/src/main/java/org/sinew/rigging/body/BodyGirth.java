package org.sinew.rigging.body;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.nodes.deformer.LinearDeformation;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.deformer.SkinWeights;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** Measures a character's meshes around its joints, so that controls lie just outside them. */
public final class BodyGirth {
    private static final double CLEARANCE = 1.18;
    /** Props and stray points beyond this share of a slice do not count. */
    private static final double BULK = 0.92;

    /** For each joint, the points in the world that follow it more than any other. */
    private final Map<Node, List<Vector3d>> points = new HashMap<>();

    public BodyGirth(Scene scene) {
        for (Node node : scene.graph().nodes(Mesh.TYPE)) {
            Shape shape = Shape.of(node);
            Geometry geometry = shape.isIntermediate() ? null : shape.geometry();
            Skin skin = geometry == null ? null : LinearDeformation.of(node).skin();
            if (geometry != null && skin != null) {
                collect(geometry, shape.worldMatrix(), skin);
            }
        }
    }

    /** The radius of a ring about an axis that clears what some joints carry, but at least {@code least}. */
    public double radius(List<Node> joints, Vector3dc centre, Vector3dc axis, double least) {
        double[] distances = joints.stream()
                .flatMap(joint -> points.getOrDefault(joint, List.of()).stream())
                .mapToDouble(
                        point -> new Vector3d(point).sub(centre).cross(axis).length())
                .sorted()
                .toArray();
        return distances.length == 0
                ? least
                : Math.max(least, CLEARANCE * distances[(int) (BULK * (distances.length - 1))]);
    }

    /** The box around what some joints carry and the joints themselves, in a frame's own space. */
    public Bounds extent(List<Node> joints, Matrix4dc frame) {
        Matrix4d toFrame = Decomposition.invert(frame, new Matrix4d());
        Bounds bounds = new Bounds();
        for (Node joint : joints) {
            bounds.add(toFrame.transformPosition(Placement.of(joint).worldPosition()));
            points.getOrDefault(joint, List.of())
                    .forEach(point -> bounds.add(toFrame.transformPosition(point, new Vector3d())));
        }
        return bounds;
    }

    private void collect(Geometry geometry, Matrix4dc world, Skin skin) {
        SkinWeights weights = skin.weights();
        Map<Integer, Node> influences = skin.influences();
        for (int point = 0; point < Math.min(geometry.pointCount(), weights.pointCount()); point++) {
            Node owner = IntStream.range(weights.start(point), weights.start(point + 1))
                    .boxed()
                    .max(Comparator.comparingDouble(weights::weight))
                    .map(entry -> influences.get(weights.influence(entry)))
                    .orElse(null);
            if (owner != null) {
                points.computeIfAbsent(owner, unused -> new ArrayList<>())
                        .add(world.transformPosition(geometry.point(point, new Vector3d())));
            }
        }
    }
}
