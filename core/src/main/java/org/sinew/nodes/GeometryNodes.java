package org.sinew.nodes;

import java.util.stream.Stream;
import org.sinew.base.Plugin;
import org.sinew.base.Registrar;
import org.sinew.nodes.geometry.ControlPointShapes;
import org.sinew.nodes.geometry.GeometryShape;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.nodes.geometry.history.Groups;
import org.sinew.nodes.geometry.history.PolyModifiers;
import org.sinew.nodes.geometry.history.PolyPrimitives;
import org.sinew.nodes.geometry.history.PolyUnite;
import org.sinew.nodes.geometry.history.Primitive;
import org.sinew.nodes.geometry.history.TransformGeometry;
import org.sinew.nodes.geometry.mesh.EdgeCodec;
import org.sinew.nodes.geometry.mesh.FaceCodec;
import org.sinew.nodes.geometry.nurbs.ControlPointCodec;
import org.sinew.nodes.geometry.nurbs.NurbsPrimitives;
import org.sinew.nodes.geometry.nurbs.RebuildCurve;

/** Registers the node types of this package. */
public final class GeometryNodes implements Plugin {
    @Override
    public void register(Registrar registrar) {
        registrar.addAll(
                GeometryShape.TYPE,
                Mesh.TYPE,
                ControlPointShapes.CURVE.type(),
                ControlPointShapes.SURFACE.type(),
                ControlPointShapes.LATTICE.type(),
                Groups.GROUP_ID,
                Groups.GROUP_PARTS);
        registrar.addAll(TransformGeometry.TYPE, RebuildCurve.TYPE, PolyUnite.TYPE, NurbsPrimitives.SQUARE);
        Stream.of(
                        PolyPrimitives.CUBE,
                        PolyPrimitives.SPHERE,
                        PolyPrimitives.CYLINDER,
                        PolyPrimitives.CONE,
                        PolyPrimitives.PLANE,
                        NurbsPrimitives.CIRCLE,
                        NurbsPrimitives.SPHERE,
                        NurbsPrimitives.PLANE)
                .map(Primitive::type)
                .forEach(registrar::add);
        PolyModifiers.types().forEach(registrar::add);
        registrar.addAll(
                new EdgeCodec(),
                new FaceCodec(),
                new ControlPointCodec("nurbsCurve"),
                new ControlPointCodec("nurbsSurface"),
                new ControlPointCodec("lattice"));
    }
}
