package org.sinew.nodes.constraint;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;

/** Turns a point in the world into the {@code translate} that puts the constrained object's pivot there. */
final class PivotPlacer {
    static final List<Attribute> INPUTS =
            List.of(Constraint.PARENT_INVERSE_MATRIX, Constraint.PIVOT, Constraint.PIVOT_TRANSLATE);

    private final Matrix4dc parentInverse;
    private final Input pivot;
    private final Input pivotTranslate;
    private final Vector3d scratch = new Vector3d();

    PivotPlacer(DataBlock data) {
        parentInverse = data.matrixInput(data.plug(Constraint.PARENT_INVERSE_MATRIX));
        pivot = data.input(Constraint.PIVOT);
        pivotTranslate = data.input(Constraint.PIVOT_TRANSLATE);
    }

    /** Changes {@code point}. */
    Vector3d toTranslate(Vector3d point) {
        return parentInverse.transformPosition(point).sub(pivot.vector(scratch)).sub(pivotTranslate.vector(scratch));
    }
}
