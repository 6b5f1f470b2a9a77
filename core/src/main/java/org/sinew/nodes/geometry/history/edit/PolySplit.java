package org.sinew.nodes.geometry.history.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.MeshEdge;

/** {@code polySplit}: a path of cuts through points on edges. All edges are split before any face. */
public final class PolySplit {
    private static final double AT_VERTEX = 1e-6;
    private static final Attribute SHARES =
            Attribute.number("edge", "e").singlePrecision().array();
    /** An edge's number with the top bit set; without it, a face that the point lies in. */
    private static final Attribute PLACES = Attribute.integer("desc", "d").array();

    private static final Attribute SMOOTHING = Attribute.angle("smoothingangle", "sma");
    private static final Attribute SINCE_2015 = Attribute.flag("maya2015", "m2015", false);

    public static final NodeType TYPE = StepType.named("polySplit")
            .reading(SHARES, PLACES, SMOOTHING, SINCE_2015)
            .reshapedBy("ief", "aef")
            .editing(PolySplit::split);

    private PolySplit() {}

    private static void split(ModellingStep step) {
        NotReproduced.unless(step.data().flag(SINCE_2015), "it was made before Maya 2015");
        EditableMesh mesh = step.mesh();
        List<Integer> path = addPoints(step);
        for (int i = 1; i < path.size(); i++) {
            int from = path.get(i - 1);
            int to = path.get(i);
            if (from != to && mesh.edges().stream().noneMatch(edge -> edge.touches(from) && edge.touches(to))) {
                Cuts.splitFace(
                        mesh, Cuts.faceWith(mesh, from, to), to, step.data().number(SMOOTHING) > 0);
            }
        }
    }

    private static List<Integer> addPoints(ModellingStep step) {
        List<MeshEdge> edges = List.copyOf(step.mesh().edges());
        Map<Integer, Double> shares =
                step.data().plug(SHARES).elements().stream().collect(Collectors.toMap(Plug::index, Plug::asDouble));
        Map<Integer, Integer> added = new HashMap<>();
        Map<Integer, Double> splitAt = new HashMap<>();
        List<Integer> path = new ArrayList<>();
        for (Plug place : step.data().plug(PLACES).elements()) {
            NotReproduced.unless(place.asInt() < 0, "it has a point inside a face");
            int edge = place.asInt() - Integer.MIN_VALUE;
            NotReproduced.unless(edge < edges.size(), "it names e[" + edge + "], but the mesh has " + edges.size());
            double share = shares.getOrDefault(place.index(), 0.0);
            if (share < AT_VERTEX || share > 1 - AT_VERTEX) {
                path.add(
                        share < AT_VERTEX
                                ? edges.get(edge).start()
                                : edges.get(edge).end());
            } else {
                NotReproduced.unless(
                        Math.abs(splitAt.computeIfAbsent(edge, unused -> share) - share) < 10 * AT_VERTEX,
                        "it splits an edge twice");
                path.add(added.computeIfAbsent(edge, unused -> Cuts.splitEdge(step.mesh(), edge, share)));
            }
        }
        return path;
    }
}
