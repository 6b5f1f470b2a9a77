package org.sinew.nodes.geometry.history.edit;

import java.util.Arrays;
import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.StepType;

/** {@code deleteComponent}, for faces. */
public final class DeleteComponent {
    private static final Attribute DELETED = Attribute.data("deleteComponents", "dc", "componentList");

    public static final NodeType TYPE = StepType.named("deleteComponent")
            .between(
                    Attribute.data("inputGeometry", "ig", "geometry"),
                    Attribute.data("outputGeometry", "og", "geometry").output())
            .reading(DELETED)
            .editing(DeleteComponent::delete);

    private DeleteComponent() {}

    private static void delete(ModellingStep step) {
        step.requireNoHoles();
        Arrays.stream(step.faces(DELETED))
                .forEach(face -> step.mesh().face(face).clear());
        step.mesh().dropUnused();
    }
}
