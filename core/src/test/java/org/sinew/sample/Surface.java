package org.sinew.sample;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.sinew.nodes.deformer.SkinWeights;
import org.sinew.nodes.geometry.mesh.MeshBuilder;

/** Collects rounded, skinned shapes into one mesh. */
final class Surface {
    private static final int AROUND = 16;
    private static final int RINGS_PER_SECTION = 3;
    private static final int CAP_RINGS = 2;
    /** Above 2, a section is squarer than an ellipse. */
    private static final double SQUARENESS = 2.25;

    /** A point follows two joints. */
    record Weight(int first, int second, double shareOfSecond) {}

    private final List<Vector3d> points = new ArrayList<>();
    private final List<Weight> weights = new ArrayList<>();
    private final List<int[]> faces = new ArrayList<>();

    static Weight only(int joint) {
        return new Weight(joint, joint, 0);
    }

    static Weight blend(int first, int second, double share) {
        double t = Math.max(0, Math.min(1, share));
        return new Weight(first, second, Math.round(100 * t * t * (3 - 2 * t)) / 100.0);
    }

    /** The shares of a cubic's start, its slope there, its end and its slope there. */
    static double[] hermite(double t) {
        double rise = t * t * (3 - 2 * t);
        return new double[] {1 - rise, t * (1 - t) * (1 - t), rise, t * t * (t - 1)};
    }

    void ball(Vector3dc centre, double radius, int joint) {
        List<Vector4d> rings = IntStream.range(1, 8)
                .mapToObj(i -> Math.PI * i / 8)
                .map(angle -> new Vector4d(-Math.cos(angle), Math.sin(angle), Math.sin(angle), 0).mul(radius))
                .toList();
        add(
                new Matrix4d().translation(centre),
                point -> only(joint),
                rings,
                new Vector4d(-radius, 0, 0, 0),
                new Vector4d(radius, 0, 0, 0),
                2);
    }

    /** A shape along the frame's Y axis through sections of four numbers: Y, half width, half depth and Z. */
    void loft(Matrix4dc frame, Function<Vector3dc, Weight> weighting, String profile) {
        double[] numbers = Arrays.stream(profile.split(",? ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        List<Vector4d> sections = IntStream.range(0, numbers.length / 4)
                .mapToObj(i -> new Vector4d(Arrays.copyOfRange(numbers, 4 * i, 4 * i + 4)))
                .toList();
        Vector4d first = sections.get(0);
        Vector4d last = sections.get(sections.size() - 1);
        List<Vector4d> rings = new ArrayList<>();
        for (int ring = CAP_RINGS; ring > 0; ring--) {
            rings.add(cap(first, -1, ring));
        }
        for (int step = 0; step <= RINGS_PER_SECTION * (sections.size() - 1); step++) {
            rings.add(between(sections, (double) step / RINGS_PER_SECTION));
        }
        for (int ring = 1; ring <= CAP_RINGS; ring++) {
            rings.add(cap(last, 1, ring));
        }
        add(frame, weighting, rings, cap(first, -1, CAP_RINGS + 1), cap(last, 1, CAP_RINGS + 1), SQUARENESS);
    }

    MeshBuilder mesh() {
        double[] positions = points.stream()
                .flatMapToDouble(point -> DoubleStream.of(point.x, point.y, point.z))
                .map(value -> Math.round(value * 100) / 100.0)
                .toArray();
        return MeshBuilder.polygons(
                positions,
                faces.stream().mapToInt(face -> face.length).toArray(),
                faces.stream().flatMapToInt(Arrays::stream).toArray());
    }

    SkinWeights weights() {
        return SkinWeights.fixed(
                2,
                weights.stream()
                        .flatMapToInt(weight -> IntStream.of(weight.first, weight.second))
                        .toArray(),
                weights.stream()
                        .flatMapToDouble(weight -> DoubleStream.of(
                                Math.round(100 - 100 * weight.shareOfSecond) / 100.0, weight.shareOfSecond))
                        .toArray());
    }

    private static Vector4d cap(Vector4d end, int direction, int ring) {
        double angle = Math.PI / 2 * ring / (CAP_RINGS + 1);
        double height = Math.min(1.3, 0.6 * Math.min(end.y, end.z));
        double shrink = Math.pow(Math.max(0, Math.cos(angle)), 0.6);
        return new Vector4d(end.x + direction * height * Math.sin(angle), end.y * shrink, end.z * shrink, end.w);
    }

    /** A Catmull-Rom spline through the sections. */
    private static Vector4d between(List<Vector4d> sections, double place) {
        int index = Math.min((int) place, sections.size() - 2);
        double[] shares = hermite(place - index);
        return new Vector4d(0)
                .fma(shares[0], sections.get(index))
                .fma(shares[1], slope(sections, index))
                .fma(shares[2], sections.get(index + 1))
                .fma(shares[3], slope(sections, index + 1));
    }

    private static Vector4d slope(List<Vector4d> sections, int index) {
        int before = Math.max(0, index - 1);
        int after = Math.min(sections.size() - 1, index + 1);
        return new Vector4d(sections.get(after)).sub(sections.get(before)).div(after - before);
    }

    private void add(
            Matrix4dc frame,
            Function<Vector3dc, Weight> weighting,
            List<Vector4d> rings,
            Vector4d bottom,
            Vector4d top,
            double squareness) {
        int start = points.size();
        for (Vector4d ring : rings) {
            for (int i = 0; i < AROUND; i++) {
                double sine = Math.sin(2 * Math.PI * i / AROUND);
                double cosine = Math.cos(2 * Math.PI * i / AROUND);
                double radius = Math.pow(
                        Math.pow(Math.abs(sine), squareness) + Math.pow(Math.abs(cosine), squareness), -1 / squareness);
                points.add(new Vector3d(ring.y * radius * sine, ring.x, ring.w + ring.z * radius * cosine));
            }
        }
        int poles = points.size();
        points.add(new Vector3d(0, bottom.x, bottom.w));
        points.add(new Vector3d(0, top.x, top.w));
        points.subList(start, points.size())
                .forEach(point -> weights.add(weighting.apply(frame.transformPosition(point))));
        for (int i = 0; i < AROUND; i++) {
            int next = (i + 1) % AROUND;
            faces.add(new int[] {poles, start + next, start + i});
            for (int ring = start; ring < poles - AROUND; ring += AROUND) {
                faces.add(new int[] {ring + i, ring + next, ring + AROUND + next, ring + AROUND + i});
            }
            faces.add(new int[] {poles + 1, poles - AROUND + i, poles - AROUND + next});
        }
    }
}
