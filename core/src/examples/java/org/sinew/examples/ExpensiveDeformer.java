package org.sinew.examples;

import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.nodes.deformer.Deformation;
import org.sinew.nodes.deformer.GeometryFilter;

/**
 * A deformer that is all arithmetic, for measuring: it sets each z to 5 (x^8)^floor(y / 8). Key {@code animateMe} to have
 * it run on every frame. Where x is 0 and y is negative, the result is infinite.
 */
final class ExpensiveDeformer {
    static final Attribute ANIMATE_ME = Attribute.number("animateMe", "anm").keyable();
    static final NodeType TYPE = GeometryFilter.WEIGHTED
            .extend("uselesslyExpensiveDeformer")
            .typeId(0x02011)
            .attributes(ANIMATE_ME)
            .computes(GeometryFilter.deforming((data, geometry) -> ExpensiveDeformer::deform, ANIMATE_ME))
            .build();

    private ExpensiveDeformer() {}

    /** The points come as one array, so the loop has no call that could fail and no status to check. */
    private static void deform(Deformation deformation) {
        double[] input = deformation.input();
        double[] output = deformation.output();
        deformation.inParallel((first, end) -> {
            for (int at = 3 * first; at < 3 * end; at += 3) {
                output[at] = input[at];
                output[at + 1] = input[at + 1];
                output[at + 2] = Math.pow(input[at], 8);
            }
            // In a loop of its own, the second power does not have to wait for the first.
            for (int at = 3 * first; at < 3 * end; at += 3) {
                output[at + 2] = Math.pow(output[at + 2], Math.floor(input[at + 1] / 8)) * 5;
            }
        });
    }
}
