package org.sinew.rigging.control;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.rigging.body.BodyPose;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** The channels and matrices of some joints at one moment. */
public final class SkeletonPose {
    /** Parents first. */
    private final Map<Node, State> states = new LinkedHashMap<>();

    /** {@code rotation} is what the {@code rotate} channels stand for. */
    public record State(
            Matrix4dc parent, Matrix4dc world, Vector3dc translate, Quaterniondc rotation, Vector3dc scale) {}

    private SkeletonPose() {}

    /** The pose that the scene shows. Parents come first. */
    public static SkeletonPose of(Collection<Node> joints) {
        SkeletonPose pose = new SkeletonPose();
        for (Node joint : joints) {
            Placement placement = Placement.of(joint);
            Matrix4dc parent = placement.parentMatrix();
            State above = pose.states.get(Hierarchy.parentOf(joint));
            pose.states.put(
                    joint,
                    new State(
                            above != null && above.world.equals(parent) ? above.world : parent,
                            placement.worldMatrix(),
                            joint.plug(Transform.TRANSLATE).asVector(new Vector3d()),
                            rotationFor(joint, joint.plug(Transform.ROTATE).asVector(new Vector3d())),
                            joint.plug(Transform.SCALE).asVector(new Vector3d())));
        }
        return pose;
    }

    /** The channels that give those of the joints that a body's pose has their places in it. */
    static SkeletonPose of(Collection<Node> joints, BodyPose body) {
        SkeletonPose pose = new SkeletonPose();
        for (Node joint : joints.stream().filter(body::has).toList()) {
            Matrix4d parent = new Matrix4d(body.parentWorld(joint));
            Node above = Hierarchy.parentOf(joint);
            if (above != null && body.has(above)) {
                parent.mul(joint.plug(Transform.OFFSET_PARENT_MATRIX).asMatrix());
            }
            Placement.Channels channels = Placement.of(joint)
                    .channelsFor(Decomposition.invert(parent, new Matrix4d()).mul(body.world(joint)));
            pose.states.put(
                    joint,
                    new State(
                            parent,
                            body.world(joint),
                            channels.translate(),
                            rotationFor(joint, channels.rotate()),
                            channels.scale()));
        }
        return pose;
    }

    /** This pose with other values in some joints' {@code rotate} and {@code translate}. */
    public SkeletonPose with(Map<Node, Vector3dc> angles, Map<Node, Vector3dc> translations) {
        SkeletonPose pose = new SkeletonPose();
        Map<Node, Matrix4dc> motions = new HashMap<>();
        states.forEach((joint, state) -> {
            Matrix4dc carried = SkeletonJoints.above(joint).map(motions::get).orElseGet(Matrix4d::new);
            Vector3dc turned = angles.get(joint);
            Quaterniondc rotation = turned == null ? state.rotation : rotationFor(joint, turned);
            Vector3dc translate = translations.getOrDefault(joint, state.translate);
            Quaterniond orient = Placement.of(joint).jointOrient();
            Matrix4d parent = carried.mul(state.parent, new Matrix4d());
            Matrix4d motion = new Matrix4d(parent)
                    .translate(translate)
                    .rotate(new Quaterniond(orient)
                            .mul(rotation)
                            .mul(orient.mul(state.rotation).conjugate()))
                    .translate(state.translate.negate(new Vector3d()))
                    .mul(Decomposition.invert(state.parent, new Matrix4d()));
            motions.put(joint, motion);
            pose.states.put(
                    joint,
                    new State(parent, motion.mul(state.world, new Matrix4d()), translate, rotation, state.scale));
        });
        return pose;
    }

    public Set<Node> joints() {
        return Collections.unmodifiableSet(states.keySet());
    }

    public State state(Node joint) {
        return requireNonNull(states.get(joint));
    }

    public Vector3d position(Node joint) {
        return state(joint).world.getTranslation(new Vector3d());
    }

    /** From the space that a joint's {@code rotate} acts in to the world. */
    Matrix4d base(Node joint) {
        return new Matrix4d(state(joint).parent).rotate(Placement.of(joint).jointOrient());
    }

    /** A joint's place and axes in the world, without any scale. */
    Matrix4d frame(Node joint) {
        return new Matrix4d()
                .translation(position(joint))
                .rotate(rotationOf(base(joint).rotate(state(joint).rotation)));
    }

    /** The rotation of a matrix; of a mirroring one, that with all axes negated, as constraints take it. */
    static Quaterniond rotationOf(Matrix4dc matrix) {
        return new Decomposition()
                .set(matrix.determinant3x3() < 0 ? matrix.scale(-1, new Matrix4d()) : matrix)
                .rotation;
    }

    private static Quaterniond rotationFor(Node joint, Vector3dc angles) {
        return Placement.of(joint).rotateOrder().toQuaternion(angles, new Quaterniond());
    }
}
