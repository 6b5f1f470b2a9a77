package org.sinew.nodes.deformer;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.math.Decomposition;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Makes and reads a skin cluster. It holds scratch space, so each thread needs its own. */
public final class Skin {
    /** In the order of {@link SkinCluster#METHOD}. */
    public enum Method {
        LINEAR,
        DUAL_QUATERNION,
        BLENDED
    }

    private static final List<Method> METHODS = List.of(Method.values());
    private static final int POST_NORMALIZE = 2;

    private final Node node;
    private final Matrix4d toObject = new Matrix4d();
    private SkinWeights stored = SkinWeights.NONE;
    /** The influences that {@link #stored} has weights for, and those of them that had no joint when last asked. */
    private int[] used = {};

    private final BitSet orphans = new BitSet();
    private boolean normalizes;
    private SkinWeights deforming = SkinWeights.NONE;

    public Skin(Node node) {
        if (!node.isA(SkinCluster.TYPE)) {
            throw SinewException.invalid("\"" + node + "\" is not a skin cluster.");
        }
        this.node = node;
    }

    /** Binds a shape to joints where they are now. The weights name the joints by position. */
    public static Skin bind(Scene scene, Node shape, List<Node> joints, SkinWeights weights) {
        List<Matrix4dc> inverses = joints.stream()
                .map(joint -> joint.plug(DagNode.WORLD_INVERSE_MATRIX).asMatrix())
                .toList();
        return bind(scene, shape, joints, inverses, Shape.of(shape).worldMatrix(), weights);
    }

    /**
     * Binds a shape. In row-vector order, a point goes to {@code p * geomMatrix * sum(weight * bindPreMatrix * joint's
     * world matrix) * inverse(geomMatrix)}, and the shape's own world matrix then applies as ever.
     */
    public static Skin bind(
            Scene scene,
            Node shape,
            List<Node> joints,
            List<? extends Matrix4dc> bindPreMatrices,
            Matrix4dc geomMatrix,
            SkinWeights weights) {
        if (weights.influenceLimit() > joints.size() || bindPreMatrices.size() < joints.size()) {
            throw SinewException.invalid("The skin of \"" + shape + "\" names more joints than it has.");
        }
        Skin skin = new Skin(scene.create(SkinCluster.TYPE, null));
        skin.node.plug(SkinCluster.GEOM_MATRIX).store(geomMatrix);
        skin.node.plug(SkinCluster.WEIGHTS).store(weights);
        for (int i = 0; i < joints.size(); i++) {
            skin.connect(i, joints.get(i), bindPreMatrices.get(i));
        }
        DeformerChain.append(scene, Shape.of(shape), skin.node);
        return skin;
    }

    public Node node() {
        return node;
    }

    public Method method() {
        return METHODS.get(Math.max(
                0, Math.min(METHODS.size() - 1, node.plug(SkinCluster.METHOD).asInt())));
    }

    /** The weights as they are stored. */
    public SkinWeights storedWeights() {
        return Objects.requireNonNullElse(node.plug(SkinCluster.WEIGHTS).asData(SkinWeights.class), SkinWeights.NONE);
    }

    /**
     * The weights that deform; the same object until they change. Those left on an influence with no joint are passed over,
     * and the point's others scaled to sum to 1. A point without any stays where it is.
     */
    public SkinWeights weights() {
        SkinWeights current = storedWeights();
        boolean post = node.plug(SkinCluster.NORMALIZE).asInt() == POST_NORMALIZE;
        boolean changed = current != stored || post != normalizes;
        if (current != stored) {
            used = current.usedInfluences().stream().toArray();
            orphans.clear();
        }
        for (int influence : used) {
            boolean orphan = isMissing(node.plug(SkinCluster.MATRIX).element(influence));
            changed |= orphan != orphans.get(influence);
            orphans.set(influence, orphan);
        }
        if (changed) {
            stored = current;
            normalizes = post;
            SkinWeights kept = orphans.isEmpty() ? current : current.without(orphans);
            deforming = post ? kept.normalized() : kept;
        }
        return deforming;
    }

    private static boolean isMissing(Plug matrix) {
        return matrix.source() == null && matrix.stored() == null;
    }

    /** The nodes that drive the skin, by the index that weights know them by. Indices may have gaps. */
    public SortedMap<Integer, Node> influences() {
        SortedMap<Integer, Node> influences = new TreeMap<>();
        for (Plug element : node.plug(SkinCluster.MATRIX).elements()) {
            Plug source = element.source();
            if (source != null) {
                influences.put(element.index(), source.node());
            }
        }
        return influences;
    }

    public void setWeights(SkinWeights weights) {
        node.plug(SkinCluster.WEIGHTS).setData(weights);
    }

    /** The index of an influence; fails if the node is none. */
    public int indexOf(Node joint) {
        return influences().entrySet().stream()
                .filter(each -> each.getValue() == joint)
                .findFirst()
                .orElseThrow(
                        () -> SinewException.notFound("\"" + joint + "\" is not an influence of \"" + node + "\"."))
                .getKey();
    }

    /** Takes an influence away. Its points go to their other influences, or else to the nearest one up the hierarchy. */
    public void removeInfluence(int index) {
        SortedMap<Integer, Node> others = influences();
        Node joint = others.remove(index);
        if (joint == null || others.isEmpty()) {
            throw SinewException.invalid("That influence of \"" + node + "\" cannot be removed.");
        }
        int heir = others.entrySet().stream()
                .filter(each -> Hierarchy.contains(each.getValue(), joint))
                .max(Comparator.comparingInt(each -> DagPath.of(each.getValue()).depth()))
                .map(Map.Entry::getKey)
                .orElse(others.firstKey());
        SkinWeights old = storedWeights();
        if (old.usedInfluences().get(index)) {
            SkinWeights.Builder changed = old.toBuilder();
            IntStream.range(0, old.pointCount())
                    .filter(point -> old.weightOf(point, index) != 0)
                    .forEach(point -> {
                        changed.set(point, index, 0);
                        if (old.start(point + 1) - old.start(point) == 1) {
                            changed.set(point, heir, 1);
                        }
                    });
            setWeights(changed.build().normalized());
        }
        node.plug(SkinCluster.MATRIX).element(index).remove();
    }

    /** Adds a joint, bound where it is now and without weights. */
    public void addInfluence(Node joint) {
        if (!joint.isA(Transform.TYPE) || influences().containsValue(joint)) {
            throw SinewException.invalid("\"" + joint + "\" is not a transform, or is an influence already.");
        }

        int index = Math.max(
                node.plug(SkinCluster.MATRIX).nextElement().index(),
                storedWeights().influenceLimit());
        connect(index, joint, joint.plug(DagNode.WORLD_INVERSE_MATRIX).asMatrix());
    }

    public Matrix4dc bindPreMatrix(int influence) {
        return node.plug(SkinCluster.BIND_PRE_MATRIX).element(influence).asMatrix();
    }

    public Matrix4dc geomMatrix() {
        return node.plug(SkinCluster.GEOM_MATRIX).asMatrix();
    }

    /** What an influence now does to a point, in the shape's object space. One that is missing does nothing. */
    public Matrix4d matrix(int influence, Matrix4d dest) {
        Plug world = node.plug(SkinCluster.MATRIX).element(influence);
        if (isMissing(world)) {
            return dest.identity();
        }
        Decomposition.invert(geomMatrix(), toObject);
        return toObject.mul(world.asMatrix(), dest)
                .mul(bindPreMatrix(influence))
                .mul(geomMatrix());
    }

    private void connect(int index, Node joint, Matrix4dc bindPreMatrix) {
        node.plug(SkinCluster.BIND_PRE_MATRIX).element(index).store(bindPreMatrix);
        if (joint.isA(Joint.TYPE) && joint.plug(Joint.BIND_POSE).stored() == null) {
            joint.plug(Joint.BIND_POSE).store(Decomposition.invert(bindPreMatrix, new Matrix4d()));
        }
        node.graph()
                .connect(
                        joint.plug(DagNode.WORLD_MATRIX).element(0),
                        node.plug(SkinCluster.MATRIX).element(index));
    }
}
