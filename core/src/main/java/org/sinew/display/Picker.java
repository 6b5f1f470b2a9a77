package org.sinew.display;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.TriangleMesh;
import org.sinew.view.Ray;
import org.sinew.view.View;

/** Finds what a click or a marquee selects, from the very drawing that the view shows. */
public record Picker(DisplayList list, View view, ViewOptions options) {
    /** How near a click must come to a line, in logical pixels. */
    public static final double REACH = 8;

    private record Hit(Node node, int priority, double score, double depth) {}

    /** Scores within half a pixel count as the same, and leave the choice to what is in front. */
    private static final Comparator<Hit> BEST_FIRST = Comparator.comparingInt((Hit hit) -> -hit.priority())
            .thenComparingLong(hit -> Math.round(2 * hit.score()))
            .thenComparingDouble(Hit::depth);

    /** The transform that a click selects among the accepted ones: a control before a joint, a joint before a mesh. */
    public Optional<Node> at(double x, double y, Predicate<Node> accepted) {
        return drawnNear(Region.at(x, y), REACH, accepted).stream()
                .min(BEST_FIRST)
                .map(Hit::node)
                .or(() -> surfaceAlong(view.ray(x, y), accepted));
    }

    /** The transform of the nearest surface at a point, whatever is drawn over it. */
    public Optional<Node> surfaceAt(double x, double y) {
        return surfaceAlong(view.ray(x, y), node -> true);
    }

    /** The transforms that a marquee selects: of all that it touches, those of the highest priority. */
    public List<Node> in(Region region) {
        List<Hit> hits = drawnNear(region, 0, node -> true);
        int top = hits.stream().mapToInt(Hit::priority).max().orElse(0);
        Stream<Node> nodes = hits.isEmpty()
                ? pickable(node -> true)
                        .filter(surface -> touches(surface, region))
                        .map(surface -> surface.item().owner())
                : hits.stream().filter(hit -> hit.priority() == top).map(Hit::node);
        return nodes.distinct().toList();
    }

    private List<Hit> drawnNear(Region region, double reach, Predicate<Node> accepted) {
        List<Hit> hits = new ArrayList<>();
        Probe probe = new Probe(view, region);
        for (Drawing drawing : list.drawings()) {
            Item item = drawing.item();
            if (drawing.isShown(options) && item.isSelectable() && accepted.test(item.owner())) {
                probe.reset();
                drawing.draw(probe, false);
                if (probe.distance() <= reach) {
                    hits.add(new Hit(item.owner(), drawing.category().priority(), probe.score(), probe.depth()));
                }
            }
        }
        return hits;
    }

    private Stream<Surface> pickable(Predicate<Node> accepted) {
        return list.surfaces(options).stream()
                .filter(surface -> surface.item().isSelectable()
                        && accepted.test(surface.item().owner()));
    }

    private Optional<Node> surfaceAlong(Ray ray, Predicate<Node> accepted) {
        return pickable(accepted)
                .filter(surface -> mayMeet(ray, surface))
                .map(surface -> new Hit(surface.item().owner(), 0, 0, distanceAlong(ray, surface)))
                .filter(hit -> Double.isFinite(hit.depth()))
                .min(BEST_FIRST)
                .map(Hit::node);
    }

    /** Tests the box that drawing has made already, so that a skin far from the pointer is not computed. */
    private static boolean mayMeet(Ray ray, Surface surface) {
        Solid solid = surface.solid();
        if (solid == null || solid.bounds().isEmpty()) {
            return false;
        }
        Bounds box = solid.bounds();
        Vector3d slack = new Vector3d(1e-6 * box.size());
        return Intersectiond.testRayAab(
                ray.origin(),
                ray.direction(),
                box.min().sub(slack, new Vector3d()),
                box.max().add(slack, new Vector3d()));
    }

    /** Infinite if the ray misses. An affine map keeps a ray's parameter, so the test runs in object space. */
    private static double distanceAlong(Ray ray, Surface surface) {
        Geometry geometry = surface.mesh();
        double nearest = Double.POSITIVE_INFINITY;
        if (geometry == null) {
            return nearest;
        }
        Matrix4d toObject = surface.item().world().invertAffine(new Matrix4d());
        Vector3d origin = toObject.transformPosition(ray.origin(), new Vector3d());
        Vector3d direction = toObject.transformDirection(ray.direction(), new Vector3d());
        TriangleMesh mesh = geometry.mesh().triangles();
        int[] indices = mesh.indices();
        Vector3d a = new Vector3d();
        Vector3d b = new Vector3d();
        Vector3d c = new Vector3d();
        for (int at = 0; at < indices.length; at += 3) {
            geometry.point(mesh.point(indices[at]), a);
            geometry.point(mesh.point(indices[at + 1]), b);
            geometry.point(mesh.point(indices[at + 2]), c);
            double distance = Intersectiond.intersectRayTriangle(origin, direction, a, b, c, Double.MIN_NORMAL);
            if (distance > 0 && distance < nearest) {
                nearest = distance;
            }
        }
        return nearest;
    }

    private boolean touches(Surface surface, Region region) {
        Geometry geometry = surface.mesh();
        if (geometry == null) {
            return false;
        }
        Probe probe = new Probe(view, region);
        TriangleMesh mesh = geometry.mesh().triangles();
        Vector3d[] corners = {new Vector3d(), new Vector3d(), new Vector3d()};
        for (int at = 0; at < mesh.indices().length && !(probe.distance() == 0); at += 3) {
            for (int i = 0; i < 3; i++) {
                surface.item()
                        .world()
                        .transformPosition(geometry.point(mesh.point(mesh.indices()[at + i]), corners[i]));
            }
            probe.triangle(corners[0], corners[1], corners[2]);
        }
        return probe.distance() == 0;
    }
}
