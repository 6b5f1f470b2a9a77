package org.sinew.nodes.geometry.history.edit;

import java.util.List;
import java.util.Set;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.MeshEdge;

/** {@code polyClean}: drops the vertices and UVs that no face uses. What it does to faulty edges is not known. */
public final class PolyClean {
    public static final NodeType TYPE = StepType.named("polyClean").editing(PolyClean::clean);

    private PolyClean() {}

    private static void clean(ModellingStep step) {
        step.requireNoHoles();
        List<MeshEdge> edges = step.mesh().edges();
        NotReproduced.unless(
                edges.stream()
                                .filter(edge -> edge.start() != edge.end())
                                .map(edge -> Set.of(edge.start(), edge.end()))
                                .distinct()
                                .count()
                        == edges.size(),
                "the mesh has faulty edges");
        step.mesh().dropUnused();
    }
}
