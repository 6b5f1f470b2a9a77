package org.sinew.nodes.geometry.history.edit;

import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.Corner;
import org.sinew.nodes.geometry.mesh.EditableMesh;

/** {@code polyNormal}: turns faces over. Conforming is known only for faces that agree already. */
public final class PolyNormal {
    private static final int REVERSE = 0;
    private static final int CONFORM = 2;
    private static final Attribute MODE =
            Attribute.choice("normalMode", "nm", "reverse:propagate:conform:reverseAndCut:reverseAndPropagate");
    private static final Attribute KEEP_GIVEN = Attribute.flag("userNormalMode", "unm", true);

    public static final NodeType TYPE = StepType.named("polyNormal")
            .reading(StepType.COMPONENTS, MODE, KEEP_GIVEN)
            .editing(PolyNormal::turn);

    private PolyNormal() {}

    private static void turn(ModellingStep step) {
        EditableMesh mesh = step.mesh();
        int[] faces = step.faces(StepType.COMPONENTS);
        if (step.data().integer(MODE) == CONFORM) {
            NotReproduced.unless(
                    mesh.sidesByEdge().stream()
                            .allMatch(sides -> sides.stream()
                                            .map(mesh::isForward)
                                            .distinct()
                                            .count()
                                    == sides.size()),
                    "it has to choose which faces to turn");
            return;
        }
        NotReproduced.unless(step.data().integer(MODE) == REVERSE, "it cuts or propagates");
        for (int face : faces) {
            mesh.setFace(face, EditableMesh.reversed(mesh.face(face)));
            if (!step.data().flag(KEEP_GIVEN)) {
                mesh.face(face).replaceAll(PolyNormal::facingBack);
            }
        }
    }

    private static Corner facingBack(Corner corner) {
        Vector3dc normal = corner.normal();
        return normal == null
                ? corner
                : new Corner(corner.vertex(), corner.edge(), corner.uv(), normal.negate(new Vector3d()));
    }
}
