package org.sinew.rigging.retarget;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.Role;

/**
 * The world that a motion takes place in, which need not be the one that its skeleton rests in.
 *
 * @param axes turns +Y into its up and +Z into its forward
 * @param origin the point that the motion is measured from, at the height of an ankle whose foot is on the floor
 */
record Ground(Quaterniondc axes, Vector3dc origin) {
    /** The least height of an ankle, in legs, for a skeleton that has no joints below it. */
    private static final double ANKLE = 0.08;
    /** A foot within this many legs of its lowest is down. */
    private static final double DOWN = 0.03;

    static Ground of(StandingBody figure, List<BodyPose> motion, double[] times, Vector3dc sceneUp) {
        Vector3d up = upOf(figure, motion, sceneUp);
        Quaterniondc rest = figure.isPlaced() ? figure.axes() : new Quaterniond();
        Quaterniond axes = Directions.between(Directions.up().rotate(rest), up).mul(rest);
        double leg = figure.legLength();
        double lowest = motion.stream()
                .mapToDouble(pose -> ankleLevel(figure, pose, up))
                .min()
                .orElseThrow();
        // A figure that rests on the floor says where that is, also for a clip spent in the air.
        if (restsOnFloor(figure) && figure.up().dot(up) > 0.999 && lowest > figure.ankleLevel() - 0.25 * leg) {
            return new Ground(
                    axes,
                    Directions.across(figure.points().pelvis(figure.stand()), up)
                            .fma(figure.ankleLevel(), up));
        }
        double[] planted = IntStream.range(0, motion.size())
                .filter(i -> stands(figure, motion.get(i), up)
                        && ankleLevel(figure, motion.get(i), up) < lowest + 2 * DOWN * leg)
                .filter(i -> lowest < 0.3 * leg || holdsStill(figure, motion, times, i, up))
                .mapToDouble(i -> ankleLevel(figure, motion.get(i), up))
                .sorted()
                .toArray();
        double ankle = Math.max(ANKLE * leg, figure.ankleLevel() - figure.soleLevel());
        double level =
                planted.length > 0 ? planted[planted.length / 4] : Math.min(0, lowestJoint(figure, motion, up)) + ankle;
        return new Ground(axes, new Vector3d(up).mul(level));
    }

    Vector3d up() {
        return Directions.up().rotate(axes);
    }

    /** A figure that does not rest on the floor need not rest with flat feet. They are flat when it stands on them. */
    StandingBody withFlatFeet(StandingBody figure, List<BodyPose> motion) {
        BodyPose stand = figure.stand().copy();
        for (BodyLimb leg : StandingBody.LEGS) {
            if (figure.body().has(leg.end)
                    && figure.origin() != StandingBody.Origin.BIND_MATRICES
                    && !restsOnFloor(figure)) {
                Node foot = figure.body().joint(leg.end);
                Vector3d sole = new Vector3d();
                motion.stream()
                        .filter(pose -> stands(figure, pose, up())
                                && pose.position(foot).sub(origin).dot(up()) < DOWN * figure.legLength())
                        .forEach(pose ->
                                sole.add(pose.turnSince(figure.stand(), foot).transformInverse(up())));
                if (figure.origin() == StandingBody.Origin.MOTION || Directions.degreesBetween(sole, figure.up()) > 5) {
                    stand.turn(foot, Directions.between(sole, figure.up()));
                }
            }
        }
        return new StandingBody(figure.body(), figure.points(), stand, figure.origin(), figure.axes());
    }

    /** A body that keeps along another axis than the expected one is lying down, unless only that puts it on a floor. */
    private static Vector3d upOf(StandingBody figure, List<BodyPose> motion, Vector3dc sceneUp) {
        Vector3d stature = new Vector3d();
        motion.forEach(pose -> stature.add(figure.points().stature(pose)));
        Vector3d usual = Directions.snapped(stature, 40);
        Vector3d expected =
                figure.isPlaced() && isAxis(figure.up()) ? Directions.snapped(figure.up(), 1) : new Vector3d(sceneUp);
        boolean other = isAxis(usual) && isOnFloor(figure, motion, usual) && !isOnFloor(figure, motion, expected);
        return other || usual.dot(sceneUp) > 0.999 ? usual : expected;
    }

    private static boolean isAxis(Vector3dc direction) {
        return Math.abs(direction.get(direction.maxComponent())) > 1 - 1e-9;
    }

    private static boolean isOnFloor(StandingBody figure, List<BodyPose> motion, Vector3dc up) {
        double lowest = lowestJoint(figure, motion, up) / figure.legLength();
        return lowest > -0.08 && lowest < 0.3;
    }

    private static boolean restsOnFloor(StandingBody figure) {
        return figure.isPlaced() && Math.abs(figure.soleLevel()) < 0.15 * figure.legLength();
    }

    private static boolean stands(StandingBody figure, BodyPose pose, Vector3dc up) {
        return figure.points().pelvis(pose).dot(up) - ankleLevel(figure, pose, up) > 0.55 * figure.legLength();
    }

    private static boolean holdsStill(
            StandingBody figure, List<BodyPose> motion, double[] times, int frame, Vector3dc up) {
        int other = frame > 0 ? frame - 1 : Math.min(1, motion.size() - 1);
        double rise = ankleLevel(figure, motion.get(frame), up) - ankleLevel(figure, motion.get(other), up);
        return Math.abs(rise) <= 0.05 * figure.legLength() * Math.abs(times[frame] - times[other]);
    }

    private static double ankleLevel(StandingBody figure, BodyPose pose, Vector3dc up) {
        return Math.min(
                figure.points().at(pose, Role.LEFT_FOOT).dot(up),
                figure.points().at(pose, Role.RIGHT_FOOT).dot(up));
    }

    private static double lowestJoint(StandingBody figure, List<BodyPose> motion, Vector3dc up) {
        Collection<Node> joints = figure.body().joints().values();
        return motion.stream()
                .flatMapToDouble(pose -> joints.stream()
                        .mapToDouble(joint -> pose.position(joint).dot(up)))
                .min()
                .orElseThrow();
    }
}
