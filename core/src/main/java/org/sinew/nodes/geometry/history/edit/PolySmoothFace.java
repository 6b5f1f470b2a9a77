package org.sinew.nodes.geometry.history.edit;

import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;

/** {@code polySmoothFace} while it is turned off, which is how rigs with a smoothing control are mostly saved. */
public final class PolySmoothFace {
    private static final Attribute DIVISIONS =
            Attribute.integer("divisions", "dv").defaultValue(1).atLeast(0).keyable();

    public static final NodeType TYPE = StepType.named("polySmoothFace")
            .reading(DIVISIONS)
            .ignoring(
                    "ics", "ost", "sdt", "suv", "bnr", "ps", "ro", "ma", "m08", "ovf", "ovb", "ofb", "ofc", "ocr", "kb",
                    "ksb", "kmb", "khe", "kt", "peh", "c")
            .editing(step -> NotReproduced.unless(step.data().integer(DIVISIONS) == 0, "it divides faces"));

    private PolySmoothFace() {}
}
