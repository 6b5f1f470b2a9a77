package org.sinew.command.geometry;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.command.Query;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.command.scene.Targets;
import org.sinew.graph.Node;
import org.sinew.math.NurbsCurve;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.nodes.geometry.mesh.Tessellation;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.Joint;
import org.sinew.scene.Locator;
import org.sinew.scene.Scene;

/** {@code exactWorldBoundingBox}. */
final class ExactWorldBoundingBox implements Query {
    private static final Flag IGNORE_INVISIBLE =
            Flag.of("ignoreInvisible", "ii", Flag.Type.BOOLEAN).requiring(0);
    private static final Flag EXACTLY =
            Flag.of("calculateExactly", "ce", Flag.Type.BOOLEAN).requiring(0);
    private static final Syntax SYNTAX = Syntax.of(
            "exactWorldBoundingBox",
            "Gives the least and then the greatest X, Y and Z of objects and all below them, or of points.",
            IGNORE_INVISIBLE,
            EXACTLY);
    private static final int STEPS_PER_SPAN = 64;

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Targets targets = Targets.of(arguments, scene);
        Bounds box = new Bounds();
        targets.points().keySet().stream().map(Shape::of).forEach(shape -> Arrays.stream(Shapes.points(targets, shape))
                .forEach(point -> box.add(shape.worldPoint(point))));
        Deque<DagPath> pending = new ArrayDeque<>(targets.nodes().stream()
                .filter(node -> node.isA(DagNode.TYPE))
                .map(DagPath::of)
                .toList());
        while (!pending.isEmpty()) {
            DagPath path = pending.remove();
            if (!arguments.flag(IGNORE_INVISIBLE, false)
                    || path.node().plug(DagNode.VISIBILITY).asBoolean()) {
                box.add(pointsOf(path.node(), arguments.flag(EXACTLY, false)), path.worldMatrix(new Matrix4d()));
                pending.addAll(path.children());
            }
        }
        if (box.isEmpty()) {
            return new double[] {1e20, 1e20, 1e20, -1e20, -1e20, -1e20};
        }
        return Shapes.shown(
                scene,
                box.min().x(),
                box.min().y(),
                box.min().z(),
                box.max().x(),
                box.max().y(),
                box.max().z());
    }

    /** NURBS are measured by their control points, unless {@code exactly}. */
    private static double[] pointsOf(Node node, boolean exactly) {
        if (node.isA(Locator.TYPE)) {
            Vector3d at = node.plug(Locator.LOCAL_POSITION).asVector(new Vector3d());
            Vector3d size = node.plug(Locator.LOCAL_SCALE).asVector(new Vector3d());
            return IntStream.range(0, 24)
                    .mapToDouble(i -> at.get(i % 3) + size.get(i % 3) * (((i / 3) >> (i % 3)) % 2 * 2 - 1))
                    .toArray();
        }
        Geometry geometry = Shape.is(node) && !Shape.of(node).isIntermediate()
                ? Shape.of(node).geometry()
                : null;
        if (geometry == null) {
            return new double[node.isA(Joint.TYPE) ? 3 : 0];
        }
        NurbsCurve curve = new NurbsCurve();
        if (exactly && geometry.toCurve(curve)) {
            return curve.polyline(STEPS_PER_SPAN);
        }
        return (exactly ? Objects.requireNonNullElse(Tessellation.asMesh(geometry), geometry) : geometry).points();
    }
}
