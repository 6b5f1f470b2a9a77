package org.sinew.nodes.geometry.history.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.mesh.Corner;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.FaceSide;
import org.sinew.nodes.geometry.mesh.MeshEdge;

/** Makes several vertices one. Of edges that come to coincide, the first stays. */
final class Welding {
    private Welding() {}

    /** {@code into} gives each vertex the one that replaces it, or itself. */
    static void weld(EditableMesh mesh, int[] into) {
        BitSet grown = new BitSet();
        IntStream.range(0, into.length)
                .filter(vertex -> into[vertex] != vertex)
                .forEach(vertex -> grown.set(into[vertex]));
        mesh.edges().replaceAll(edge -> edge.through(vertex -> into[vertex]));
        Map<List<Integer>, Integer> firsts = new HashMap<>();
        int[] edges = new int[mesh.edges().size()];
        Arrays.setAll(edges, number -> {
            MeshEdge edge = mesh.edge(number);
            return grown.get(edge.start()) || grown.get(edge.end())
                    ? firsts.computeIfAbsent(
                            List.of(Math.min(edge.start(), edge.end()), Math.max(edge.start(), edge.end())),
                            unused -> number)
                    : number;
        });
        List<List<FaceSide>> before = mesh.sidesByEdge();
        mesh.replaceCorners(corner -> corner.withVertex(into[corner.vertex()]).withEdge(edges[corner.edge()]));
        for (int number = 0; number < mesh.faceCount(); number++) {
            List<Corner> face = mesh.face(number);
            face.removeIf(corner ->
                    mesh.edge(corner.edge()).start() == mesh.edge(corner.edge()).end());
            if (face.size() < 3) {
                face.clear();
            }
            NotReproduced.unless(
                    face.stream().filter(corner -> grown.get(corner.vertex())).count()
                            == face.stream()
                                    .map(Corner::vertex)
                                    .filter(grown::get)
                                    .distinct()
                                    .count(),
                    "it pinches a face");
        }
        List<List<FaceSide>> after = mesh.sidesByEdge();
        for (int edge : firsts.values()) {
            List<FaceSide> sides = after.get(edge);
            NotReproduced.unless(
                    sides.size() <= before.get(edge).size()
                            || (sides.size() == 2 && mesh.isForward(sides.get(0)) != mesh.isForward(sides.get(1))),
                    "it joins faces that do not form one surface");
        }
        mesh.dropUnused();
    }
}
