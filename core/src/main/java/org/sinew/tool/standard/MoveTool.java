package org.sinew.tool.standard;

import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.command.Session;
import org.sinew.graph.ValueKind;
import org.sinew.manip.Edits;
import org.sinew.manip.FreePointTriadManip;
import org.sinew.manip.Manipulator;
import org.sinew.manip.MotionAxes;
import org.sinew.math.Decomposition;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;
import org.sinew.tool.Readout;

/** Moves the selection. */
final class MoveTool extends TransformTool {
    MoveTool(Session session) {
        super(
                session,
                "Move",
                Transform.TRANSLATE,
                "Drag an arrow, a square or the centre. Hold X for the grid, J for steps.");
    }

    @Override
    Manipulator createManipulator() {
        FreePointTriadManip triad = new FreePointTriadManip();
        triad.axes().plugToManip(this::axes);
        triad.step().plugToManip(() -> options.activeStep(options.move()));
        triad.grid().plugToManip(options::activeGrid);
        triad.point()
                .plugToManip(this::center)
                .onDrag((point, edits) -> move(point.sub(triad.point().atPress(), new Vector3d()), edits));
        triad.enableAxes(
                axis -> canChange(Decomposition.invert(Placement.of(lead()).parentMatrix(), new Matrix4d())
                        .transformDirection(triad.axes().get().getColumn(axis, new Vector3d()))));
        return triad;
    }

    private Matrix3d axes() {
        return switch (options.move().axes()) {
            case OBJECT -> MotionAxes.along(Placement.of(lead()).worldMatrix());
            case PARENT -> MotionAxes.along(Placement.of(lead()).parentMatrix());
            default -> new Matrix3d();
        };
    }

    /** Along one arrow in object mode, each of several objects goes along its own axis. */
    private void move(Vector3dc offset, Edits edits) {
        Vector3d local = axes().invert().transform(offset, new Vector3d());
        int axis = local.maxComponent();
        Vector3d alongArrow = new Vector3d().setComponent(axis, local.get(axis));
        double[] shown = Shown.of(scene(), ValueKind.DISTANCE, offset);
        if (options.move().axes() == ToolOptions.Axes.OBJECT
                && !isSingle()
                && !hasPoints()
                && local.equals(alongArrow, 1e-9)) {
            run(
                    edits,
                    "move",
                    "-relative",
                    "-objectSpace",
                    "-worldSpaceDistance",
                    Shown.of(scene(), ValueKind.DISTANCE, alongArrow));
        } else {
            run(edits, "move", "-relative", shown);
        }
        edits.report(
                "Move   " + Readout.of(shown) + " " + scene().units().linear().shortName());
    }
}
