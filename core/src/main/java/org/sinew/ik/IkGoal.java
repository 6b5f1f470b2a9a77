package org.sinew.ik;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;

/** A chain of joints, and where its effector is to go, in the {@linkplain IkJoint solve's space}. */
@API(status = STABLE)
public final class IkGoal {
    /** From the start joint down to the one that carries the effector. */
    final IkJoint[] chain;
    /** In the last joint's frame. */
    final Vector3d effectorOffset = new Vector3d();

    final Quaterniond effectorOrient = new Quaterniond();
    final Vector3d target = new Vector3d();
    final Vector3d pole = new Vector3d();
    final Matrix4dc fromWorld;
    final Matrix4dc toWorld;
    /** Its axes are the orientation that the effector is to take. */
    Matrix4dc targetWorldMatrix = new Matrix4d();

    /** Rises whenever the bones or the rest angles may have changed. */
    int measurement;

    double twist;
    double weight = 1;
    double positionShare = 1;

    private final Node handle;
    private final List<IkJoint> joints;
    private final Vector3d effector = new Vector3d();
    private @Nullable Orientation orientation;

    private record Orientation(Matrix4d matrix, Decomposition parts) {}

    IkGoal(Node handle, List<IkJoint> joints, Matrix4dc fromWorld, Matrix4dc toWorld) {
        this.toWorld = toWorld;
        this.handle = handle;
        this.joints = List.copyOf(joints);
        this.fromWorld = fromWorld;
        chain = joints.toArray(IkJoint[]::new);
    }

    /** The handle, all of whose IK attributes are up to date during a solve. */
    public Node handle() {
        return handle;
    }

    /** The joints that may turn, from the start joint down. */
    public List<IkJoint> joints() {
        return joints;
    }

    /** Where the effector is, as of the last {@link #update}. */
    public Vector3dc effector() {
        return effector;
    }

    public Quaterniond effectorRotation(Quaterniond dest) {
        return last().frame().mul(effectorOrient, dest);
    }

    public Vector3dc target() {
        return target;
    }

    public Quaterniondc targetRotation() {
        if (orientation == null) {
            orientation = new Orientation(new Matrix4d(), new Decomposition());
        }
        return orientation.parts.set(fromWorld.mul(targetWorldMatrix, orientation.matrix)).rotation;
    }

    /** The direction, from the start joint, that the chain is to bend towards. */
    public Vector3dc pole() {
        return pole;
    }

    /** Radians about the line from the start joint to the target. */
    public double twist() {
        return twist;
    }

    public double weight() {
        return weight;
    }

    /** 1 if only the position counts, 0 if only the orientation does. */
    public double positionShare() {
        return positionShare;
    }

    /** Brings the joints' positions and frames, and the effector, up to date with their rotations. */
    public void update() {
        updateFrom(0);
    }

    /** Takes a target in the world, and the rest from a handle. The skeleton must have been placed. */
    void aim(Vector3dc worldTarget, Matrix4dc handleParent, IkHandleComponent settings) {
        fromWorld.transformPosition(worldTarget, target);
        fromWorld.transformDirection(handleParent.transformDirection(settings.poleVector(pole)));
        twist = settings.twist();
        weight = settings.blend() > 0 ? Math.max(0, settings.weight()) : 0;
        positionShare = Math.max(0, Math.min(1, settings.positionShare()));
    }

    void updateFrom(int first) {
        for (int i = first; i < chain.length; i++) {
            chain[i].update();
        }
        last().frame().transformUnit(effectorOffset, effector).add(last().position());
    }

    IkJoint start() {
        return chain[0];
    }

    IkJoint last() {
        return chain[chain.length - 1];
    }

    /** A joint's position; the effector's for the index after the last joint. */
    Vector3dc point(int index) {
        return index == chain.length ? effector : chain[index].position();
    }

    /** The bone that leaves a joint, in that joint's frame. */
    Vector3dc bone(int index) {
        return index == chain.length - 1 ? effectorOffset : chain[index + 1].offset;
    }

    double length() {
        double length = 0;
        for (int i = 0; i < chain.length; i++) {
            length += bone(i).length();
        }
        return length;
    }
}
