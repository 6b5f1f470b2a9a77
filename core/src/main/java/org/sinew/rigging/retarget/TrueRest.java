package org.sinew.rigging.retarget;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.anim.clip.Clips;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.BoundPose;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.retarget.StandingBody.Origin;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** Finds the pose in which a humanoid stands: at binding, as its nodes rest, at zero angles, or else from its motion. */
final class TrueRest {
    /** The most {@link #unlikeness} of a stand that is known to be meant as one, hunched or crouching though it be. */
    private static final double LOOSE = 3.5;

    private final Humanoid body;
    private final LimbPoints points;
    private final BodyPose shown;

    private TrueRest(Scene scene, Humanoid body) {
        this.body = body;
        points = new LimbPoints(scene, body);
        shown = BodyPose.of(body);
    }

    static TrueRest of(Scene scene, Humanoid body) {
        Clips clips = Clips.of(scene);
        return clips.sampler().atRest(clips.ownerOf(body.joint(Role.HIPS)), () -> new TrueRest(scene, body));
    }

    StandingBody asSource(List<BodyPose> motion, Vector3dc sceneUp) {
        return find(1, sceneUp).orElseGet(() -> StandFromMotion.of(body, points, motion));
    }

    /** A figure that rests lying down is stood on the floor. */
    StandingBody asTarget(Vector3dc sceneUp) {
        StandingBody figure = find(LOOSE, sceneUp).orElseGet(() -> StandFromMotion.of(body, points, List.of(shown)));
        if (figure.up().dot(sceneUp) > 1 - 1e-9 && figure.origin() != Origin.MOTION) {
            return figure;
        }
        StandingBody raised = figure.moved(new Matrix4d().rotation(Directions.between(figure.up(), sceneUp)));
        Vector3d shift = Directions.across(points.pelvis(shown).sub(points.pelvis(raised.stand())), sceneUp);
        return raised.moved(new Matrix4d().translation(shift.fma(-raised.soleLevel(), sceneUp)));
    }

    private Optional<StandingBody> find(double tolerated, Vector3dc sceneUp) {
        BoundPose bound = BoundPose.of(shown);
        if (bound.bound() && unlikeness(bound.pose()) < 2 * LOOSE) {
            return Optional.of(placed(
                    StandingBody.of(body, points, bound.pose(), Origin.BIND_MATRICES), bound.placings(), sceneUp));
        }
        BodyPose zero = atZeroAngles();
        if (unlikeness(zero) < Math.min(tolerated, unlikeness(shown) - 0.1)) {
            return Optional.of(StandingBody.of(body, points, zero, Origin.ZERO_ANGLES));
        }
        return unlikeness(shown) < tolerated
                ? Optional.of(StandingBody.of(body, points, shown, Origin.NODE_VALUES))
                : Optional.empty();
    }

    /** Posed hips tilt the bind pose that is laid onto them. A figure that was moved far off stays there. */
    private StandingBody placed(StandingBody figure, List<Matrix4dc> placings, Vector3dc sceneUp) {
        return placings.stream()
                .filter(motion -> Math.abs(motion.determinant3x3() - 1) < 0.05
                        && figure.moved(motion).up().dot(sceneUp) > 0.999)
                .max(Comparator.comparingDouble((Matrix4dc motion) -> motion.m00()
                        + motion.m11()
                        + motion.m22()
                        - 1e-3 * motion.getTranslation(new Vector3d()).length() / figure.legLength()))
                .map(figure::moved)
                .map(moved -> {
                    Vector3d back =
                            Directions.across(points.pelvis(figure.stand()).sub(points.pelvis(moved.stand())), sceneUp);
                    return back.length() > 0.5 * figure.legLength()
                            ? moved.moved(new Matrix4d().translation(back))
                            : moved;
                })
                .orElse(figure);
    }

    private BodyPose atZeroAngles() {
        Node hips = body.joint(Role.HIPS);
        BodyPose pose = shown.copy();
        for (Node node : shown.nodes()) {
            Decomposition local = new Decomposition().set(shown.local(node));
            if (node.isA(Joint.TYPE) && (node == hips || !Hierarchy.contains(node, hips)) && local.scale.z > 0) {
                local.rotation.set(
                        Placement.of(node).jointOrient().mul(Placement.of(node).rotateAxis()));
            }
            pose.place(node, local.toMatrix(new Matrix4d()).mulLocal(pose.parentWorld(node)));
        }
        return pose;
    }

    /** Below 1 for a pose that is upright, on straight legs, and the same on both sides. */
    private double unlikeness(BodyPose pose) {
        Vector3d pelvis = points.pelvis(pose);
        Vector3d legs =
                points.middle(pose, Role.LEFT_FOOT, Role.RIGHT_FOOT).sub(pelvis).negate();
        double worst = Directions.degreesBetween(points.trunk(pose), legs) / 20;
        for (BodyLimb leg : StandingBody.LEGS) {
            Vector3d thigh = points.bone(pose, leg.upper, leg.lower);
            worst = Math.max(worst, Directions.degreesBetween(thigh, points.bone(pose, leg.lower, leg.end)) / 30);
            worst = Math.max(worst, Directions.degreesBetween(points.bone(pose, leg.end, leg.upper), legs) / 30);
        }
        Vector3d left = points.bone(pose, Role.RIGHT_UP_LEG, Role.LEFT_UP_LEG).normalize();
        for (List<BodyLimb> pair : List.of(StandingBody.LEGS, StandingBody.ARMS)) {
            Vector3d mirrored =
                    points.at(pose, pair.get(0).end).sub(pelvis).reflect(left).add(pelvis);
            worst = Math.max(
                    worst, mirrored.distance(points.at(pose, pair.get(1).end)) / (0.12 * points.legLength(pose)));
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }
}
