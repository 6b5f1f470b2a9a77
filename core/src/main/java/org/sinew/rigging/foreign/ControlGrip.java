package org.sinew.rigging.foreign;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyPose;
import org.sinew.scene.Placement;

/** A control with the channels that get keys, and a first guess at their values for a pose. */
final class ControlGrip {
    private final Node control;
    private final Node joint;
    private final List<ControlChannel> turns;
    private final List<ControlChannel> shifts;
    private final List<ControlChannel> dials;
    private final BodyPose rest;
    private final Quaterniondc restRotation;
    private final Vector3dc restOffset;

    /** Takes the scene's pose for {@code rest}. The control goes along with {@code joint}. */
    ControlGrip(
            Node control,
            Node joint,
            BodyPose rest,
            List<ControlChannel> turns,
            List<ControlChannel> shifts,
            List<ControlChannel> dials) {
        this.control = control;
        this.joint = joint;
        this.rest = rest;
        this.turns = turns;
        this.shifts = shifts;
        this.dials = dials;
        restRotation = Placement.of(control).worldRotation();
        restOffset = Placement.of(control).worldPivot().sub(rest.position(joint));
    }

    List<ControlChannel> channels() {
        return Stream.of(turns, shifts, dials).flatMap(List::stream).toList();
    }

    /** Puts the control where it would be if it were fixed to its joint, and that were off by {@code miss}. */
    void follow(BodyPose wanted, Vector3dc miss) {
        Quaterniond turn = turns.isEmpty() ? new Quaterniond() : wanted.turnSince(rest, joint);
        if (!turns.isEmpty()) {
            Vector3d angles = Placement.of(control).rotateFor(turn.mul(restRotation, new Quaterniond()));
            turns.forEach(channel -> channel.set(angles));
        }
        place(wanted.position(joint).add(miss).add(restOffset.rotate(turn, new Vector3d())));
    }

    /** Puts a pole where the limb bends to, as far out as it rests. A straight limb keeps it on its resting side. */
    void pointAlong(BodyPose wanted, Vector3dc miss, Node upper, Node end) {
        Vector3d line = ControlTrials.line(wanted, upper, end);
        double distance = Math.max(restOffset.length(), line.length() / 2);
        Vector3d resting = across(new Vector3d(restOffset), ControlTrials.line(rest, upper, end))
                .rotate(wanted.turnSince(rest, upper));
        Vector3d side = across(ControlTrials.line(wanted, upper, joint), line)
                .fma(0.01 * line.length() / distance, across(resting, line));
        if (side.lengthSquared() > 0) {
            place(wanted.position(joint).add(miss).add(side.normalize(distance)));
        }
    }

    private void place(Vector3dc pivot) {
        if (!shifts.isEmpty()) {
            Vector3d translate = Placement.of(control).translateFor(pivot);
            shifts.forEach(channel -> channel.set(translate));
        }
    }

    private static Vector3d across(Vector3d vector, Vector3dc line) {
        return vector.fma(-vector.dot(line) / Math.max(line.lengthSquared(), Double.MIN_NORMAL), line);
    }
}
