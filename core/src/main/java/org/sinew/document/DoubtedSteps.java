package org.sinew.document;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.sinew.graph.Node;
import org.sinew.nodes.deformer.GeometryFilter;
import org.sinew.nodes.deformer.Skin;
import org.sinew.nodes.deformer.SkinCluster;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.history.PolyModifiers;
import org.sinew.nodes.geometry.history.step.Bypass;
import org.sinew.nodes.geometry.history.step.StepType;

/** Finds the modelling nodes whose result may not be Maya's, by their own word or by what later nodes expect. */
final class DoubtedSteps {
    private DoubtedSteps() {}

    /** Looks only at the given nodes, since it has to run their history. */
    static Set<Node> among(Collection<Node> nodes) {
        Set<Node> doubted = new HashSet<>();
        for (Node node : nodes) {
            if (StepType.isStep(node)
                    && !node.plug(StepType.SHORTFALL).asString().isEmpty()) {
                doubted.add(node);
            } else if (node.isA(SkinCluster.TYPE) || node.isA(PolyModifiers.TWEAK)) {
                // A placeholder that comes first is the likelier cause, and is named as it is.
                StepType.historyOf(node).stream()
                        .filter(step -> step.type().isPlaceholder()
                                ? Bypass.changesFaces(step)
                                : StepType.isStep(step) && !StepType.editsOnlyUvs(step))
                        .findFirst()
                        .filter(unused -> expectsOtherPoints(node))
                        .ifPresent(doubted::add);
            }
        }
        return doubted;
    }

    private static boolean expectsOtherPoints(Node node) {
        if (node.isA(PolyModifiers.TWEAK)) {
            return PolyModifiers.tweaksMissingPoints(node);
        }
        Geometry mesh = node.plug(GeometryFilter.INPUT)
                .element(0)
                .child(GeometryFilter.INPUT_GEOMETRY)
                .asData(Geometry.class);
        return mesh != null && new Skin(node).storedWeights().pointCount() != mesh.pointCount();
    }
}
