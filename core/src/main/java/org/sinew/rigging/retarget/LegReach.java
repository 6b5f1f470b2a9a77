package org.sinew.rigging.retarget;

import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;

/** Bends a target's legs so that its feet are at goals, and lowers its hips where a leg is too short for that. */
final class LegReach {
    private final StandingBody figure;
    private final Posing posing;

    LegReach(StandingBody figure, Posing posing) {
        this.figure = figure;
        this.posing = posing;
    }

    void reach(Map<BodyLimb, Vector3d> goals) {
        Node hips = figure.body().joint(Role.HIPS);
        double drop = goals.entrySet().stream()
                .mapToDouble(goal -> overreach(goal.getKey(), goal.getValue()))
                .max()
                .orElse(0);
        posing.place(hips, posing.position(hips).fma(-drop, figure.up()));
        goals.forEach(this::bend);
    }

    /** How far the hips have to come down for a leg to reach its goal. */
    private double overreach(BodyLimb leg, Vector3dc goal) {
        Vector3d line = point(leg.upper).sub(goal);
        double height = line.dot(figure.up());
        double length = figure.points().length(figure.stand(), leg);
        double highest = Math.sqrt(Math.max(0, length * length - (line.lengthSquared() - height * height)));
        return Math.max(0, Math.min(height - highest, 0.1 * length));
    }

    /** Two-bone IK that keeps the knee over the foot's side of the line, and the foot's orientation. */
    private void bend(BodyLimb leg, Vector3dc goal) {
        Humanoid body = figure.body();
        Node upper = body.joint(leg.upper);
        Quaterniond footTurn = posing.turn(body.last(leg));
        Vector3d hip = point(leg.upper);
        Vector3d thigh = point(leg.lower).sub(hip);
        Vector3d shin = point(leg.end).sub(point(leg.lower));
        // The thigh's own sideways axis settles which way a straight knee bends.
        Vector3d hinge = new Vector3d(thigh).cross(shin).div(thigh.length() * shin.length());
        hinge.fma(0.5 * Math.max(0, 0.1 - hinge.length()), figure.left().rotate(posing.turn(upper)));
        hinge.fma(-hinge.dot(thigh) / thigh.lengthSquared(), thigh);
        double cosine = (goal.distanceSquared(hip) - thigh.lengthSquared() - shin.lengthSquared())
                / (2 * thigh.length() * shin.length());
        Vector3d bent =
                thigh.rotate(Rotations.about(hinge, Math.acos(Math.max(-1, Math.min(1, cosine))), new Quaterniond()));
        posing.turnBy(body.joint(leg.lower), Directions.between(shin, bent));
        posing.turnBy(upper, Directions.between(point(leg.end).sub(hip), new Vector3d(goal).sub(hip)));
        if (body.has(leg.end)) {
            posing.turnBy(
                    body.joint(leg.end),
                    footTurn.mul(posing.turn(body.joint(leg.end)).conjugate()));
        }
    }

    private Vector3d point(Role role) {
        return figure.pointIn(posing, role);
    }
}
