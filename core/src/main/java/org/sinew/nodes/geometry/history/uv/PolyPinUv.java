package org.sinew.nodes.geometry.history.uv;

import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.StepType;

/** {@code polyPinUV}: marks the UVs that Maya's automatic layouts are to leave alone, and moves none itself. */
public final class PolyPinUv {
    public static final NodeType TYPE =
            StepType.named("polyPinUV").ignoring("ics", "op", "pn").editingUvs(step -> {});

    private PolyPinUv() {}
}
