package org.sinew.rigging.retarget;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Role;

/**
 * Gives one humanoid the poses of another. Bones take the directions of the source's. The hips and feet follow the
 * source's paths, scaled by the legs' lengths, so that planted feet stay planted.
 */
final class Retargeting {
    /** In legs, how far a foot may be kept from where its wider hip would take it. */
    private static final double MOST_PULL = 0.05;

    private final StandingBody from;
    private final StandingBody to;
    private final Ground ground;
    private final RetargetOptions options;
    /** From the directions of the source's world to the target's. */
    private final Quaterniond facing;
    /** The same for points. It puts the ankle of a planted foot at the height of the target's standing ones. */
    private final Matrix4d mapping;

    private final double scale;
    private final Map<Node, Node> carriers;
    private final BoneMap bones;
    private final TwistSpread twists;
    private final RootMotion root;
    private final Map<BodyLimb, Node> toes = new EnumMap<>(BodyLimb.class);
    private final Map<BodyLimb, Node> sourceToes = new EnumMap<>(BodyLimb.class);

    Retargeting(SourceMotion source, StandingBody to, RetargetOptions options) {
        this.to = to;
        this.options = options;
        from = source.figure();
        ground = source.ground();
        facing = Directions.inverse(ground.axes()).premul(to.axes());
        scale = to.legLength() / from.legLength();
        Vector3d origin = Directions.across(to.points().pelvis(to.stand()), to.up())
                .fma(to.ankleLevel() + options.footHeight(), to.up());
        mapping = new Matrix4d()
                .translation(origin)
                .rotate(facing)
                .scale(scale)
                .translate(ground.origin().negate(new Vector3d()));
        carriers = Carriers.of(to.body(), to.stand(), to.legLength());
        bones = new BoneMap(from, to, source.poses());
        twists = new TwistSpread(to);
        root = new RootMotion(from, ground, source.poses(), to);
        for (BodyLimb leg : StandingBody.LEGS) {
            to.body().toes(leg).ifPresent(joint -> toes.put(leg, joint));
            from.body().toes(leg).ifPresent(joint -> sourceToes.put(leg, joint));
        }
    }

    Quaterniondc facing() {
        return facing;
    }

    BodyPose pose(BodyPose source) {
        Posing posing = new Posing(to.stand(), carriers);
        bones.turn(posing, source, facing);
        Arrays.stream(BodyLimb.values()).forEach(limb -> aim(posing, source, limb));
        for (BodyLimb arm : StandingBody.ARMS) {
            Vector3d forward = to.forward().rotate(posing.turn(to.body().chest()));
            double angle = arm.isLeft() ? options.armSpacing() : -options.armSpacing();
            posing.turnBy(to.body().joint(arm.upper), Rotations.about(forward, angle, new Quaterniond()));
        }
        Node hips = to.body().joint(Role.HIPS);
        Vector3d pelvis = to.pointIn(posing, Role.LEFT_UP_LEG)
                .add(to.pointIn(posing, Role.RIGHT_UP_LEG))
                .mul(0.5);
        posing.place(
                hips,
                mapping.transformPosition(from.points().pelvis(source))
                        .sub(pelvis)
                        .add(posing.position(hips)));

        Map<BodyLimb, Vector3d> feet = new EnumMap<>(BodyLimb.class);
        StandingBody.LEGS.stream()
                .filter(leg -> to.body().has(leg.lower))
                .forEach(leg -> feet.put(leg, footGoal(source, posing, leg)));
        new LegReach(to, posing).reach(feet);
        twists.apply(posing);
        bones.turnNamesakes(posing, source);
        root.apply(posing, source, mapping);
        return posing.toPose();
    }

    /** A source's bones may also be moved, or bend between their segments. A limb of one bone points at the other's end. */
    private void aim(Posing posing, BodyPose source, BodyLimb limb) {
        List<Role> roles =
                to.body().has(limb.lower) ? List.of(limb.upper, limb.lower, limb.end) : List.of(limb.upper, limb.end);
        for (int i = 0; i + 1 < roles.size(); i++) {
            Node joint = to.body().joint(roles.get(i));
            Vector3d bone = to.pointIn(posing, roles.get(i + 1)).sub(to.pointIn(posing, roles.get(i)));
            Vector3d wanted =
                    from.points().bone(source, roles.get(i), roles.get(i + 1)).rotate(facing);
            posing.setTurn(joint, Directions.between(bone, wanted).mul(posing.turn(joint)));
        }
    }

    /** Wider hips put the feet further out. That is measured across the foot, which holds still while it is planted,
     * as far as this does not pull a short leg away from under its hip. */
    private Vector3d footGoal(BodyPose source, Posing posing, BodyLimb leg) {
        double widening = (hipWidth(to) - scale * hipWidth(from)) / 2;
        double outwards = leg.isLeft() ? widening : -widening;
        Vector3d underHip = Directions.across(
                        to.left().rotate(posing.turn(to.body().joint(Role.HIPS))), to.up())
                .mul(outwards);
        Vector3d pull = Directions.across(to.left().rotate(posing.turn(to.body().last(leg))), to.up())
                .mul(outwards)
                .sub(underHip);
        Vector3d goal = mapping.transformPosition(from.points().at(source, leg.end))
                .add(underHip)
                .fma(MOST_PULL * to.legLength() / Math.max(MOST_PULL * to.legLength(), pull.length()), pull);
        return goal.fma(toeLift(source, posing, leg, goal), to.up());
    }

    /** A longer foot on tiptoe needs a higher ankle, for its toes to go no deeper than the source's. */
    private double toeLift(BodyPose source, Posing posing, BodyLimb leg, Vector3dc goal) {
        Node joint = toes.get(leg);
        Node theirs = sourceToes.get(leg);
        if (joint == null) {
            return 0;
        }
        double height = posing.position(joint)
                        .sub(to.pointIn(posing, leg.end))
                        .add(goal)
                        .sub(to.stand().position(joint))
                        .dot(to.up())
                - options.footHeight();
        double allowed = theirs == null
                ? 0
                : source.position(theirs).sub(ground.origin()).dot(ground.up())
                        + from.ankleLevel()
                        - from.stand().position(theirs).dot(from.up());
        return Math.max(0, Math.min(0, scale * allowed) - height);
    }

    private static double hipWidth(StandingBody figure) {
        return figure.points()
                .bone(figure.stand(), Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG)
                .length();
    }
}
