package org.sinew.nodes.constraint;

import java.util.List;
import org.joml.Vector3d;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Input;
import org.sinew.graph.NodeType;

/** The targets of one constraint, with their weights. */
final class WeightedTargets {
    static final List<Attribute> INPUTS = List.of(Constraint.TARGETS, NodeType.NODE_STATE);

    final Target[] all;
    private final Input nodeState;

    WeightedTargets(DataBlock data) {
        all = data.plug(Constraint.TARGETS).elements().stream()
                .map(element -> new Target(data, element))
                .toArray(Target[]::new);
        nodeState = data.input(NodeType.NODE_STATE);
    }

    /** The sum of the weights; zero while the node's state switches it off. */
    double totalWeight() {
        double total = 0;
        for (Target target : all) {
            total += target.weight();
        }
        return nodeState.number() == 0 ? total : 0;
    }

    /** The weighted mean of the targets' pivots, in the world. */
    Vector3d meanPivot(double totalWeight, Vector3d dest) {
        dest.zero();
        for (Target target : all) {
            dest.fma(target.weight() / totalWeight, target.worldPivot());
        }
        return dest;
    }
}
