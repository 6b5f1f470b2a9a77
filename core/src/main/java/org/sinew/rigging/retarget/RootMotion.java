package org.sinew.rigging.retarget;

import java.util.List;
import java.util.Optional;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Decomposition;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.JointName;

/** Moves a target's root bone as the source's moves; or else under the hips, if those travel. */
final class RootMotion {
    /** Hips that get this many legs away from where they start are travelling. */
    private static final double TRAVEL = 0.75;

    private final StandingBody from;
    private final StandingBody to;
    private final Optional<Node> root;
    private final Optional<Node> sourceRoot;
    private final boolean travels;

    RootMotion(StandingBody from, Ground ground, List<BodyPose> motion, StandingBody to) {
        this.from = from;
        this.to = to;
        List<Node> roots = Carriers.roots(to.body(), to.stand(), to.legLength());
        root = roots.stream()
                .filter(joint -> JointName.plain(joint).equals("root"))
                .findFirst()
                .or(() -> roots.stream().findFirst());
        BodyPose first = motion.get(0);
        sourceRoot = Carriers.roots(from.body(), first, from.legLength()).stream()
                .filter(joint ->
                        motion.stream().anyMatch(pose -> !pose.world(joint).equals(first.world(joint), 1e-4)))
                .reduce((above, below) -> below);
        travels = motion.stream()
                .anyMatch(pose -> Directions.across(
                                        from.points()
                                                .pelvis(pose)
                                                .sub(from.points().pelvis(first)),
                                        ground.up())
                                .length()
                        > TRAVEL * from.legLength());
    }

    /** @param mapping from the source's world to the target's */
    void apply(Posing posing, BodyPose pose, Matrix4dc mapping) {
        root.ifPresent(joint -> {
            Vector3d rest = to.stand().position(joint);
            if (sourceRoot.isPresent()) {
                Quaterniond facing = new Decomposition().set(mapping).rotation;
                Quaterniond turn = pose.turnSince(from.stand(), sourceRoot.get())
                        .premul(facing)
                        .mul(Directions.inverse(facing));
                posing.setTurn(joint, Rotations.twist(turn, to.up(), turn));
                double rise = mapping.transformDirection(
                                pose.position(sourceRoot.get()).sub(from.stand().position(sourceRoot.get())))
                        .dot(to.up());
                posing.place(
                        joint,
                        level(mapping.transformPosition(pose.position(sourceRoot.get())), rest)
                                .fma(rise, to.up()));
            } else if (travels) {
                Vector3d offset = new Vector3d(rest).sub(to.points().pelvis(to.stand()));
                posing.place(
                        joint,
                        level(
                                mapping.transformPosition(from.points().pelvis(pose))
                                        .add(offset),
                                rest));
            }
        });
    }

    private Vector3d level(Vector3dc point, Vector3dc with) {
        return Directions.across(point, to.up()).fma(with.dot(to.up()), to.up());
    }
}
