package org.sinew.rigging.retarget;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.JointName;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/** Shares a limb's twist out over its twist bones and segments, each by how far along the bone it lies. */
final class TwistSpread {
    /** @param share of the twist of {@code driver} against the joint before it, about the bone that starts at {@code bone} */
    private record Twister(Node joint, Node bone, Node driver, Vector3dc axis, double share) {}

    /** Parents first. */
    private final List<Twister> twisters = new ArrayList<>();

    TwistSpread(StandingBody figure) {
        Humanoid body = figure.body();
        for (BodyLimb limb : BodyLimb.values()) {
            // The top of an upper arm or thigh stays with the trunk. Segments cannot, as the limb goes on through them.
            for (Node joint : along(figure, limb.upper, limb.lower)) {
                if (!Hierarchy.contains(joint, body.joint(limb.lower))) {
                    add(figure, joint, limb.upper, limb.lower, limb.upper, -1);
                }
            }
            along(figure, limb.lower, limb.end).forEach(joint -> add(figure, joint, limb.lower, limb.end, limb.end, 0));
        }
    }

    /** The joints between two of a limb's, and the twist bones that hang from the first: named so, or on its bone. */
    static List<Node> along(StandingBody figure, Role start, Role end) {
        Humanoid body = figure.body();
        if (!body.has(start) || !body.has(end)) {
            return List.of();
        }
        Node last = body.joint(end);
        return Hierarchy.subtree(body.joint(start)).stream()
                .skip(1)
                .filter(node -> node.isA(Joint.TYPE) && !Hierarchy.contains(last, node))
                .filter(node -> Hierarchy.contains(node, last)
                        || JointName.of(node).twist()
                        || isOnBone(figure, node, start, end))
                .toList();
    }

    private static boolean isOnBone(StandingBody figure, Node joint, Role start, Role end) {
        Vector3d bone = figure.points().bone(figure.stand(), start, end);
        Vector3d offset = figure.stand().position(joint).sub(figure.points().at(figure.stand(), start));
        double place = offset.dot(bone) / bone.lengthSquared();
        return place > 0.1 && place < 0.9 && offset.fma(-place, bone).length() < 0.02 * bone.length();
    }

    void apply(Posing posing) {
        List<Quaterniond> turns =
                twisters.stream().map(twister -> turnOf(twister, posing)).toList();
        for (int i = 0; i < turns.size(); i++) {
            posing.setTurn(twisters.get(i).joint, turns.get(i));
        }
    }

    private static Quaterniond turnOf(Twister twister, Posing posing) {
        Quaterniond base =
                twister.driver == twister.bone ? posing.carrierTurn(twister.bone) : posing.turn(twister.bone);
        Quaterniond twist =
                Rotations.twist(base.conjugate().mul(posing.turn(twister.driver)), twister.axis, new Quaterniond());
        double angle = Rotations.toVector(twist, new Vector3d()).dot(twister.axis);
        return posing.turn(twister.bone).mul(Rotations.about(twister.axis, twister.share * angle, new Quaterniond()));
    }

    /** A segment turns about the line to the bone's end, which therefore stays where it is. */
    private void add(StandingBody figure, Node joint, Role start, Role end, Role driver, double shareAtStart) {
        Vector3d bone = figure.points().bone(figure.stand(), start, end);
        Vector3d offset = figure.stand().position(joint).sub(figure.points().at(figure.stand(), start));
        double place = Math.max(0, Math.min(1, offset.dot(bone) / bone.lengthSquared()));
        boolean onLine =
                Directions.across(offset, bone.normalize(new Vector3d())).length() < 1e-3 * bone.length();
        Vector3d axis = onLine || !Hierarchy.contains(joint, figure.body().joint(end)) ? bone : bone.sub(offset);
        if (axis.length() > 0) {
            twisters.add(new Twister(
                    joint,
                    figure.body().joint(start),
                    figure.body().joint(driver),
                    axis.normalize(),
                    shareAtStart + place));
        }
    }
}
