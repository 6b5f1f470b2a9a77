package org.sinew.editor.rigging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.nodes.deformer.DeformerChain;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.deformer.SkinCluster;
import org.sinew.nodes.deformer.SkinWeights;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.nodes.geometry.Shape;
import org.sinew.nodes.geometry.TriangleMesh;
import org.sinew.rigging.body.BodyPose;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/**
 * A coarse copy of a character's meshes that follows any pose of its joints, so that a motion can be looked at on the
 * body without posing the scene.
 */
final class ClayModel {
    /** Points within a cell of this share of the skeleton's size are merged, which bounds the work for a frame. */
    private static final double CELL = 1 / 70.0;

    /** What moves points: a joint of the pose, and the way from where a point was bound into that joint's space. */
    private record Mover(Node joint, Matrix4dc fromBound) {}

    private record Point(Vector3dc bound, int[] movers, double[] weights) {}

    private record Cell(long x, long y, long z, int heaviest) {}

    private final List<Node> joints;
    private final BodyPose now;
    private final double cell;
    private final List<Mover> movers = new ArrayList<>();
    private final List<Point> points = new ArrayList<>();
    private final Set<List<Integer>> triangles = new LinkedHashSet<>();

    /** Takes the shown meshes that are skinned to the joints, or hang from them. */
    ClayModel(Scene scene, List<Node> joints) {
        this.joints = joints;
        now = BodyPose.of(joints);
        cell = CELL * sizeOf(joints, now);
        for (Node mesh : scene.graph().nodes(Mesh.TYPE)) {
            Geometry geometry = DagPath.of(mesh).nodes().stream().allMatch(DagNode::isShown)
                    ? Shape.of(mesh).geometry()
                    : null;
            if (geometry != null) {
                add(mesh, geometry);
            }
        }
    }

    /** The longest side of the box around some joints; never zero. */
    static double sizeOf(List<Node> joints, BodyPose pose) {
        Vector3d least = new Vector3d(Double.MAX_VALUE);
        Vector3d most = new Vector3d(-Double.MAX_VALUE);
        joints.stream().map(pose::position).forEach(point -> {
            least.min(point);
            most.max(point);
        });
        return Math.max(1e-6, most.sub(least).get(most.maxComponent()));
    }

    /** Each has three places in what {@link #posed} returns. */
    Collection<List<Integer>> triangles() {
        return triangles;
    }

    Vector3d[] posed(BodyPose pose) {
        Matrix4d[] matrices =
                movers.stream().map(mover -> matrixOf(mover, pose)).toArray(Matrix4d[]::new);
        Vector3d moved = new Vector3d();
        return points.stream()
                .map(point -> {
                    Vector3d sum = new Vector3d();
                    for (int i = 0; i < point.movers.length; i++) {
                        sum.fma(point.weights[i], matrices[point.movers[i]].transformPosition(point.bound, moved));
                    }
                    return sum;
                })
                .toArray(Vector3d[]::new);
    }

    private void add(Node mesh, Geometry geometry) {
        Skin skin = DeformerChain.of(Shape.of(mesh)).stream()
                .filter(node -> node.isA(SkinCluster.TYPE))
                .findFirst()
                .map(Skin::new)
                .orElse(null);
        Map<Integer, Integer> moverOf = new HashMap<>();
        if (skin == null) {
            carrierOf(mesh).ifPresent(joint -> moverOf.put(0, addMover(joint, new Matrix4d())));
        } else if (skin.influences().values().stream().anyMatch(now::has)) {
            skin.influences().forEach((index, influence) -> {
                Matrix4d world =
                        new Matrix4d(influence.plug(DagNode.WORLD_MATRIX).asMatrix());
                Node joint = now.has(influence) ? influence : nearest(world.getTranslation(new Vector3d()));
                moverOf.put(index, addMover(joint, world.mul(skin.bindPreMatrix(index))));
            });
        }
        if (!moverOf.isEmpty()) {
            int count = geometry.pointCount();
            addSurface(
                    geometry,
                    Shape.of(mesh).worldMatrix(),
                    moverOf,
                    skin == null
                            ? SkinWeights.fixed(
                                    1,
                                    new int[count],
                                    DoubleStream.generate(() -> 1).limit(count).toArray())
                            : skin.storedWeights().normalized());
        }
    }

    private void addSurface(Geometry geometry, Matrix4dc world, Map<Integer, Integer> moverOf, SkinWeights weights) {
        Map<Cell, Integer> cells = new HashMap<>();
        int[] merged = new int[geometry.pointCount()];
        for (int index = 0; index < merged.length; index++) {
            int[] entries = index >= weights.pointCount()
                    ? new int[0]
                    : IntStream.range(weights.start(index), weights.start(index + 1))
                            .filter(entry -> moverOf.containsKey(weights.influence(entry)))
                            .toArray();
            int[] own = Arrays.stream(entries)
                    .map(entry -> moverOf.getOrDefault(weights.influence(entry), 0))
                    .toArray();
            double[] shares =
                    Arrays.stream(entries).mapToDouble(weights::weight).toArray();
            Vector3d place = world.transformPosition(geometry.point(index, new Vector3d()));
            int heaviest = IntStream.range(0, own.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> shares[i]))
                    .map(i -> own[i])
                    .orElse(-1);
            merged[index] = heaviest < 0
                    ? -1
                    : cells.computeIfAbsent(
                            new Cell(
                                    Math.round(place.x / cell),
                                    Math.round(place.y / cell),
                                    Math.round(place.z / cell),
                                    heaviest),
                            unused -> addPoint(place, own, shares));
        }
        TriangleMesh faces = geometry.mesh().triangles();
        int[] corners = Arrays.stream(faces.indices())
                .map(vertex -> merged[faces.point(vertex)])
                .toArray();
        for (int first = 0; first < corners.length; first += 3) {
            List<Integer> triangle = Arrays.stream(corners, first, first + 3)
                    .sorted()
                    .distinct()
                    .boxed()
                    .toList();
            if (triangle.size() == 3 && triangle.get(0) >= 0) {
                triangles.add(triangle);
            }
        }
    }

    /** The scene shows the point posed, so the skinning is undone first. */
    private int addPoint(Vector3dc shown, int[] own, double[] shares) {
        Matrix4d blend = new Matrix4d().zero();
        for (int i = 0; i < own.length; i++) {
            blend.fma4x3(matrixOf(movers.get(own[i]), now), shares[i]);
        }
        points.add(new Point(
                Decomposition.invert(blend.m33(1).determineProperties(), new Matrix4d())
                        .transformPosition(shown, new Vector3d()),
                own,
                shares));
        return points.size() - 1;
    }

    private int addMover(Node joint, Matrix4dc boundToWorld) {
        movers.add(new Mover(
                joint, Decomposition.invert(now.world(joint), new Matrix4d()).mul(boundToWorld)));
        return movers.size() - 1;
    }

    /** The joint that a mesh lies under, or that a constraint has it or a group above it follow. */
    private Optional<Node> carrierOf(Node mesh) {
        for (Node above = Hierarchy.parentOf(mesh); above != null; above = Hierarchy.parentOf(above)) {
            Optional<Node> carrier = now.has(above)
                    ? Optional.of(above)
                    : above.incoming().stream()
                            .map(link -> link.source().node())
                            .filter(source -> source.isA(Constraint.TYPE))
                            .flatMap(constraint -> constraint.incoming().stream())
                            .map(link -> link.source().node())
                            .filter(joints::contains)
                            .findFirst();
            if (carrier.isPresent()) {
                return carrier;
            }
        }
        return Optional.empty();
    }

    private Node nearest(Vector3dc place) {
        return Collections.min(
                joints, Comparator.comparingDouble(joint -> now.position(joint).distanceSquared(place)));
    }

    private static Matrix4d matrixOf(Mover mover, BodyPose pose) {
        return pose.world(mover.joint).mul(mover.fromBound, new Matrix4d());
    }
}
