package org.sinew.nodes.geometry.history.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.NodeType;
import org.sinew.nodes.geometry.history.step.ModellingStep;
import org.sinew.nodes.geometry.history.step.NotReproduced;
import org.sinew.nodes.geometry.history.step.StepType;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.FaceSide;

/** {@code polySplitRing}: one loop of edges across a ring of quads. */
public final class PolySplitRing {
    private static final Attribute WEIGHT =
            Attribute.number("weight", "wt").singlePrecision().defaultValue(0.5).range(0, 1);
    private static final Attribute ROOT = Attribute.integer("rootEdge", "re").defaultValue(-1);
    private static final Attribute SMOOTHING =
            Attribute.angle("smoothingAngle", "sma").defaultValue(Math.PI);

    /** What is ignored serves the absolute and the multiple split, which another attribute would have to ask for. */
    public static final NodeType TYPE = StepType.named("polySplitRing")
            .reading(StepType.COMPONENTS, WEIGHT, ROOT, SMOOTHING)
            .ignoring("ix", "ws", "dr", "div", "p", "fq", "uem")
            .reshapedBy("ief", "aef")
            .editing(PolySplitRing::split);

    /** An edge of the ring, and its vertex on the side whose faces keep their numbers. */
    private record Rung(int edge, int near) {}

    private PolySplitRing() {}

    private static void split(ModellingStep step) {
        EditableMesh mesh = step.mesh();
        Set<Integer> left =
                Arrays.stream(step.edges(StepType.COMPONENTS)).boxed().collect(Collectors.toCollection(HashSet::new));
        int root = step.data().integer(ROOT);
        NotReproduced.unless(left.remove(root), "its root is not among its edges");
        List<List<FaceSide>> sides = mesh.sidesByEdge();
        // A root on a border may have only a face that runs against it, and then all is seen from its other end.
        boolean along = sides.get(root).stream().anyMatch(mesh::isForward);
        List<Rung> ring = new ArrayList<>(List.of(
                new Rung(root, along ? mesh.edge(root).start() : mesh.edge(root).end())));
        Rung next = beyond(mesh, sides, ring.get(0), true);
        while (next != null && left.remove(next.edge())) {
            ring.add(next);
            next = beyond(mesh, sides, next, true);
        }
        boolean closed = ring.get(0).equals(next);
        next = beyond(mesh, sides, ring.get(0), false);
        while (next != null && left.remove(next.edge())) {
            ring.add(0, next);
            next = beyond(mesh, sides, next, false);
        }
        NotReproduced.unless(left.isEmpty(), "its edges are not a ring of quads");
        cut(
                step,
                ring,
                closed,
                along ? step.data().number(WEIGHT) : 1 - step.data().number(WEIGHT));
    }

    private static void cut(ModellingStep step, List<Rung> ring, boolean closed, double weight) {
        EditableMesh mesh = step.mesh();
        boolean smooth = step.data().number(SMOOTHING) > 0;
        int first = mesh.vertexCount();
        for (Rung rung : ring) {
            int vertex = Cuts.splitEdge(
                    mesh, rung.edge(), mesh.edge(rung.edge()).start() == rung.near() ? weight : 1 - weight);
            if (vertex > first) {
                FaceSide from = Cuts.faceWith(mesh, vertex - 1, vertex);
                boolean onFirstSide = mesh.face(from.face()).get(1).vertex() == vertex;
                Cuts.splitFace(mesh, from, vertex, smooth);
                if (onFirstSide) {
                    // Unlike any other cut, this one leaves the new edge last. Extrusion numbers vertices by that.
                    Collections.rotate(mesh.face(from.face()), -1);
                }
            }
        }
        if (closed) {
            Cuts.splitFace(mesh, Cuts.faceWith(mesh, mesh.vertexCount() - 1, first), first, smooth);
        }
    }

    /** The rung across a quad. Ahead lies the face that runs along this rung from its near end. */
    private static @Nullable Rung beyond(EditableMesh mesh, List<List<FaceSide>> sides, Rung rung, boolean ahead) {
        for (FaceSide side : sides.get(rung.edge())) {
            if ((mesh.start(side).vertex() == rung.near()) == ahead
                    && mesh.face(side.face()).size() == 4) {
                FaceSide opposite = mesh.step(side, 2);
                return new Rung(
                        mesh.start(opposite).edge(), (ahead ? mesh.end(opposite) : mesh.start(opposite)).vertex());
            }
        }
        return null;
    }
}
