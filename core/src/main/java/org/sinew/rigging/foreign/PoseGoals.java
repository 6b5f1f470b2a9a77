package org.sinew.rigging.foreign;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.math.Rotations;
import org.sinew.rigging.body.BodyPose;

/** What counts when some joints are compared with a wanted pose. Errors are in radians, or in like shares of a length. */
final class PoseGoals {
    private final Set<Node> joints = new LinkedHashSet<>();
    private final List<BiFunction<BodyPose, BodyPose, Vector3d>> goals = new ArrayList<>();

    PoseGoals turn(Node joint, double weight) {
        joints.add(joint);
        goals.add((shown, wanted) -> Rotations.toVector(shown.turnSince(wanted, joint), new Vector3d())
                .mul(weight));
        return this;
    }

    /** A miss by {@code length} counts as one radian. */
    PoseGoals place(Node joint, double length) {
        joints.add(joint);
        goals.add((shown, wanted) ->
                shown.position(joint).sub(wanted.position(joint)).div(length));
        return this;
    }

    /** The line between two joints, wherever it starts. */
    PoseGoals bone(Node from, Node to, double weight) {
        joints.addAll(List.of(from, to));
        goals.add((shown, wanted) -> {
            Vector3d line = ControlTrials.line(wanted, from, to);
            return line.length() < 1e-9
                    ? new Vector3d()
                    : ControlTrials.line(shown, from, to).sub(line).mul(weight / line.length());
        });
        return this;
    }

    /** Of the pose that the scene shows now. */
    double[] errors(BodyPose wanted) {
        BodyPose shown = BodyPose.of(List.copyOf(joints));
        double[] errors = new double[3 * goals.size()];
        for (int i = 0; i < goals.size(); i++) {
            Vector3d error = goals.get(i).apply(shown, wanted);
            errors[3 * i] = error.x;
            errors[3 * i + 1] = error.y;
            errors[3 * i + 2] = error.z;
        }
        return errors;
    }
}
