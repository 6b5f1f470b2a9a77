package org.sinew.rigging.control;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.DagNode;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** Draws controls. Outlines are given in a frame in the world, and end up in the control's own space. */
final class ControlShapes {
    /** Maya's colour indices. */
    static final int BLUE = 18;

    static final int RED = 13;
    static final int YELLOW = 17;

    private static final int RING_POINTS = 8;
    /** A cubic passes inside its control points, by this factor on a ring of eight. */
    private static final double RING_OVERSHOOT = 1.108;

    private final Scene scene;

    ControlShapes(Scene scene) {
        this.scene = scene;
    }

    /** A unit circle about the frame's Y axis. */
    void ring(Node control, Matrix4dc frame, int color) {
        List<Vector3d> points = IntStream.range(0, RING_POINTS)
                .mapToObj(i -> new Vector3d(
                                Math.cos(2 * Math.PI * i / RING_POINTS), 0, Math.sin(2 * Math.PI * i / RING_POINTS))
                        .mul(RING_OVERSHOOT))
                .toList();
        add(control, frame, 3, points, color);
    }

    /** The outline of a sole from Z = -1 to 1, wider at the toes. */
    void sole(Node control, Matrix4dc frame, int color) {
        double[][] half = {{0.75, -1.05}, {0.85, -0.55}, {0.85, 0}, {1.15, 0.5}, {0.85, 1.1}};
        List<Vector3d> points = new ArrayList<>();
        for (double[] point : half) {
            points.add(new Vector3d(point[0], 0, point[1]));
            points.add(0, new Vector3d(-point[0], 0, point[1]));
        }
        add(control, frame, 3, points, color);
    }

    /** The edges of an octahedron, in one stroke. */
    void diamond(Node control, Matrix4dc frame, int color) {
        List<Vector3d> points = "xyXYxzXZyzYZx"
                .chars()
                .mapToObj(letter -> new Vector3d()
                        .setComponent(Character.toLowerCase(letter) - 'x', Character.isLowerCase(letter) ? 1 : -1))
                .toList();
        add(control, frame, 1, points, color);
    }

    private void add(Node control, Matrix4dc frame, int degree, List<Vector3d> points, int color) {
        Matrix4d toControl = Decomposition.invert(Placement.of(control).worldMatrix(), new Matrix4d())
                .mul(frame);
        double[] coordinates = points.stream()
                .map(toControl::transformPosition)
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .toArray();
        Node shape = Shape.create(
                        scene, Geometry.curve(degree, degree > 1, coordinates), control.name() + "Shape", control)
                .node();
        shape.plug(DagNode.OVERRIDE_ENABLED).store(1);
        shape.plug(DagNode.OVERRIDE_COLOR).store(color);
    }
}
