package org.sinew.nodes.geometry.mesh;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.math.Knots;
import org.sinew.math.NurbsSurface;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.MeshTopology;
import org.sinew.nodes.geometry.SurfaceTopology;

/** Turns a NURBS surface into quadrilaterals, to draw, pick and export it. */
public final class Tessellation {
    private Tessellation() {}

    /** A mesh as it is, a surface as a mesh in the same space, and null for anything else. */
    public static @Nullable Geometry asMesh(@Nullable Geometry geometry) {
        if (geometry != null && geometry.topology() instanceof SurfaceTopology surface) {
            return tessellate(new NurbsSurface()
                    .set(surface.u(), surface.v(), geometry.points(), surface.weights(), new Matrix4d()));
        }
        return geometry != null && geometry.topology() instanceof MeshTopology ? geometry : null;
    }

    private static Geometry tessellate(NurbsSurface surface) {
        int stepsU = steps(surface.knotsU());
        int stepsV = steps(surface.knotsV());
        PolygonList mesh = new PolygonList(new Matrix4d(), true);
        double[] normals = new double[3 * (stepsU + 1) * (stepsV + 1)];
        Vector3d vector = new Vector3d();
        for (int i = 0; i <= stepsU; i++) {
            for (int j = 0; j <= stepsV; j++) {
                double u = (double) i / stepsU;
                double v = (double) j / stepsV;
                int vertex = mesh.vertex(surface.point(
                        surface.knotsU().atFraction(u), surface.knotsV().atFraction(v), vector));
                mesh.uv(u, v);
                surface.normal(
                        surface.knotsU().atFraction(inside(u)), surface.knotsV().atFraction(inside(v)), vector);
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * vertex + axis] = vector.get(axis);
                }
                if (i > 0 && j > 0) {
                    int[] quad = {vertex - stepsV - 2, vertex - 1, vertex, vertex - stepsV - 1};
                    mesh.face(quad, quad);
                }
            }
        }
        return mesh.builder().vertexNormals(normals).build();
    }

    /** Keeps off the very edge, where a pole has no normal. */
    private static double inside(double fraction) {
        return Math.max(1e-4, Math.min(1 - 1e-4, fraction));
    }

    private static int steps(Knots knots) {
        return knots.spans() * (knots.degree() == 1 ? 1 : 4);
    }
}
