package org.sinew.tool.standard;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.command.Session;
import org.sinew.graph.ValueKind;
import org.sinew.manip.Edits;
import org.sinew.manip.Manipulator;
import org.sinew.manip.MotionAxes;
import org.sinew.manip.RotateManip;
import org.sinew.math.Rotations;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;
import org.sinew.tool.Readout;

/** Turns each selected object about its own pivot, or the selected points about their middle. */
final class RotateTool extends TransformTool {
    RotateTool(Session session) {
        super(session, "Rotate", Transform.ROTATE, "Drag a ring, or inside the ball to turn freely. Hold J for steps.");
    }

    @Override
    Manipulator createManipulator() {
        RotateManip rings = new RotateManip();
        rings.showRotationOf(lead());
        rings.rotationCenter().plugToManip(this::center);
        rings.mode()
                .plugToManip(
                        () -> RotateManip.Mode.valueOf(options.rotate().axes().name()));
        rings.step().plugToManip(() -> options.activeStep(options.rotate()));
        rings.onTurn((turn, edits) -> rotate(turn, rings.mode().get(), edits));
        rings.enableAxes(axis -> canChange(MotionAxes.gimbal(
                        MotionAxes.rotateSpace(lead()),
                        Placement.of(lead()).rotateOrder(),
                        rings.rotation().get())
                .invert()
                .transform(rings.ringAxes().getColumn(axis, new Vector3d()))));
        return rings;
    }

    private void rotate(RotateManip.Turn turn, RotateManip.Mode mode, Edits edits) {
        if (hasPoints()) {
            run(edits, "rotate", "-relative", "-worldSpace", pivotWords(), Shown.of(scene(), turn.rotation()));
        } else if (turn.ring() < 0) {
            rotateFreely(turn, edits);
        } else {
            double handedness = mode == RotateManip.Mode.WORLD
                    ? 1
                    : Math.signum(MotionAxes.rotateSpace(lead()).determinant());
            String space =
                    switch (mode) {
                        case OBJECT -> "-objectSpace";
                        case WORLD -> "-worldSpace";
                        case GIMBAL -> "-euler";
                    };
            Vector3d angles = new Vector3d().setComponent(turn.ring(), handedness * turn.angle());
            run(edits, "rotate", "-relative", space, Shown.of(scene(), ValueKind.ANGLE, angles));
        }
        edits.report("Rotate   " + Readout.of(Math.toDegrees(turn.angle())) + "°");
    }

    /** Euler angles cannot tell which way round a long turn about a slanted axis goes, so it is made in pieces. */
    private void rotateFreely(RotateManip.Turn turn, Edits edits) {
        int pieces = (int) Math.ceil(Math.abs(turn.angle()) / (Math.PI / 2));
        for (int piece = 0; piece < pieces; piece++) {
            Quaterniond share = Rotations.about(turn.axis(), turn.angle() / pieces, new Quaterniond());
            run(edits, "rotate", "-relative", "-worldSpace", "-forceOrderXYZ", Shown.of(scene(), share));
        }
    }
}
