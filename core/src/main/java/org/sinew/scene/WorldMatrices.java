package org.sinew.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;

/** Binds the computations that place a node: {@code world = matrix * offsetParentMatrix * parent's world}. */
final class WorldMatrices {
    private static final Matrix4dc IDENTITY = new Matrix4d();

    private WorldMatrices() {}

    static Runnable world(DataBlock data) {
        Matrix4dc above = above(data);
        Matrix4d world = data.outputMatrix(DagNode.WORLD_MATRIX);
        TransformComponent transform = TransformComponent.find(data.node());
        Runnable main = transform == null ? () -> world.set(above) : place(data, transform, above, world);
        return withInstances(data, DagNode.WORLD_MATRIX, main);
    }

    private static Runnable place(DataBlock data, TransformComponent transform, Matrix4dc above, Matrix4d world) {
        PlayedPose keys = PlayedPose.bind(data);
        if (keys != null) {
            data.dependOnTime();
            return new PlayedWorld(data, keys, above, world);
        }
        data.dependOn(data.plug(DagNode.MATRIX));
        return new WorldProduct(transform, data.node().isDriven(Transform.INHERITANCE), above, world);
    }

    static Runnable parent(DataBlock data) {
        Matrix4dc above = above(data);
        Matrix4d parent = data.outputMatrix(DagNode.PARENT_MATRIX);
        TransformComponent transform = TransformComponent.find(data.node());
        Runnable main = transform == null ? () -> parent.set(above) : () -> transform.parentMatrix(above, parent);
        return withInstances(data, DagNode.PARENT_MATRIX, main);
    }

    static Runnable inverse(DataBlock data, Attribute input, Attribute output) {
        Matrix4dc forward = data.matrix(input);
        Matrix4d inverse = data.outputMatrix(output);
        return withInstances(data, output, () -> Decomposition.invert(forward, inverse));
    }

    /** Multiplies down a line of nodes, with or without the last one's own matrix. */
    static Matrix4d along(List<Node> line, boolean includeLast, Matrix4d dest) {
        dest.identity();
        for (int i = 0; i < line.size(); i++) {
            Node node = line.get(i);
            if (node.isA(Transform.TYPE)) {
                if (!node.plug(Transform.INHERITS_TRANSFORM).asBoolean()) {
                    dest.identity();
                }
                dest.mul(node.plug(Transform.OFFSET_PARENT_MATRIX).asMatrix());
                if (includeLast || i < line.size() - 1) {
                    dest.mul(node.plug(DagNode.MATRIX).asMatrix());
                }
            }
        }
        return dest;
    }

    private static Matrix4dc above(DataBlock data) {
        Node parent = Hierarchy.parentOf(data.node());
        return parent == null
                ? IDENTITY
                : data.dependOn(parent.plug(DagNode.WORLD_MATRIX).element(0)).asMatrix();
    }

    /** Adds the elements past 0, which belong to further instances; hardly any node has them. */
    private static Runnable withInstances(DataBlock data, Attribute output, Runnable main) {
        List<Plug> elements = data.plug(output).elements();
        if (elements.isEmpty() || elements.get(elements.size() - 1).index() == 0) {
            return main;
        }
        List<DagPath> paths = DagPath.allOf(data.node());
        List<Runnable> all = new ArrayList<>(List.of(main));
        for (Plug element : elements) {
            if (element.index() > 0 && element.index() < paths.size()) {
                all.add(instance(data, element, paths.get(element.index()).nodes()));
            }
        }
        return () -> all.forEach(Runnable::run);
    }

    private static Runnable instance(DataBlock data, Plug element, List<Node> line) {
        Attribute output = element.attribute();
        boolean world = output == DagNode.WORLD_MATRIX || output == DagNode.WORLD_INVERSE_MATRIX;
        boolean inverse = output == DagNode.WORLD_INVERSE_MATRIX || output == DagNode.PARENT_INVERSE_MATRIX;
        for (Node above : line.subList(0, line.size() - 1)) {
            data.dependOn(above.plug(DagNode.WORLD_MATRIX).element(0));
        }
        // A keyed transform computes its world matrix without its local one.
        line.subList(0, line.size() - (world ? 0 : 1)).forEach(node -> data.dependOn(node.plug(DagNode.MATRIX)));
        Matrix4d result = data.outputMatrix(element);
        return () -> {
            along(line, world, result);
            if (inverse) {
                Decomposition.invert(result, result);
            }
        };
    }
}
