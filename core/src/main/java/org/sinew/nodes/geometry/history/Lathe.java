package org.sinew.nodes.geometry.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Numbering;
import org.sinew.nodes.geometry.mesh.PolygonList;

/** Turns a profile about Y. Rings are numbered from the bottom up, then come the two poles. */
final class Lathe {
    private record Level(double radius, double height, boolean crease) {}

    private final int sides;
    private final List<Level> levels = new ArrayList<>();

    Lathe(int sides) {
        this.sides = sides;
    }

    void add(double radius, double height, boolean crease) {
        levels.add(new Level(radius, height, crease));
    }

    /** An end that is not a pole is closed by one face. */
    Geometry build(PolygonList mesh, boolean bottomPole, boolean topPole) {
        List<Level> rings = levels.subList(bottomPole ? 1 : 0, levels.size() - (topPole ? 1 : 0));
        for (int ring = 0; ring < rings.size(); ring++) {
            addRing(mesh, rings.get(ring), (ring + (bottomPole ? 1.0 : 0)) / (levels.size() - 1));
        }
        for (int ring = 0; ring < rings.size(); ring++) {
            for (int side = 0; side < sides; side++) {
                mesh.edge(vertex(ring, side), vertex(ring, side + 1));
            }
        }
        for (int ring = 0; ring + 1 < rings.size(); ring++) {
            for (int side = 0; side < sides; side++) {
                mesh.edge(vertex(ring, side), vertex(ring + 1, side));
                mesh.face(
                        new int[] {
                            vertex(ring, side),
                            vertex(ring, side + 1),
                            vertex(ring + 1, side + 1),
                            vertex(ring + 1, side)
                        },
                        new int[] {uv(ring, side), uv(ring, side + 1), uv(ring + 1, side + 1), uv(ring + 1, side)});
            }
        }
        close(mesh, 0, bottomPole, false);
        close(mesh, rings.size() - 1, topPole, true);
        // Of the layouts of UVs, only the sphere's is Maya's.
        return mesh.build(
                rings.stream().noneMatch(Level::crease) ? Numbering.EXACT : Numbering.EXCEPT_UVS,
                (a, b) -> a / sides == b / sides
                        && a / sides < rings.size()
                        && rings.get(a / sides).crease());
    }

    private void addRing(PolygonList mesh, Level level, double v) {
        for (int side = 0; side < sides; side++) {
            double angle = 2 * Math.PI * ((side + 1) % sides) / sides;
            mesh.vertex(level.radius() * Math.cos(angle), level.height(), -level.radius() * Math.sin(angle));
            mesh.uv((double) side / sides, v);
        }
        mesh.uv(1, v);
    }

    private void close(PolygonList mesh, int ring, boolean pole, boolean top) {
        if (!pole) {
            int[] order = IntStream.range(0, sides)
                    .map(side -> top ? side : (sides - side) % sides)
                    .toArray();
            mesh.face(
                    Arrays.stream(order).map(side -> vertex(ring, side)).toArray(),
                    Arrays.stream(order)
                            .map(side -> mesh.uv(
                                    0.5 + Math.cos(2 * Math.PI * side / sides) / 2,
                                    0.5 + Math.sin(2 * Math.PI * side / sides) / 2))
                            .toArray());
            return;
        }
        int tip = mesh.vertex(0, levels.get(top ? levels.size() - 1 : 0).height(), 0);
        for (int side = 0; side < sides; side++) {
            mesh.edge(top ? vertex(ring, side) : tip, top ? tip : vertex(ring, side));
            int from = top ? side : side + 1;
            int to = top ? side + 1 : side;
            mesh.face(
                    new int[] {vertex(ring, from), vertex(ring, to), tip},
                    new int[] {uv(ring, from), uv(ring, to), mesh.uv((side + 0.5) / sides, top ? 1 : 0)});
        }
    }

    private int vertex(int ring, int side) {
        return ring * sides + side % sides;
    }

    private int uv(int ring, int side) {
        return ring * (sides + 1) + side;
    }
}
