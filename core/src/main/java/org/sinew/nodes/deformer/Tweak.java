package org.sinew.nodes.deformer;

import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Table;
import org.sinew.nodes.geometry.MeshTopology;
import org.sinew.nodes.geometry.PointOffsets;

/** The {@code tweak} node type, which holds the points that were moved by hand on a deformed shape. */
final class Tweak {
    private static final Attribute VERTEX =
            PointOffsets.table("vertex", "vt", "xVertex", "vx", "yVertex", "vy", "zVertex", "vz");
    private static final Attribute VERTEX_LISTS =
            Attribute.compound("vlist", "vl", VERTEX).array();
    private static final Attribute POINTS = PointOffsets.table(
                    "controlPoints", "cp", "xValue", "xv", "yValue", "yv", "zValue", "zv")
            .typed("double3");
    private static final Attribute POINT_LISTS =
            Attribute.compound("plist", "pl", POINTS).array();

    static final NodeType TYPE = GeometryFilter.TYPE
            .extend("tweak")
            .attributes(VERTEX_LISTS, POINT_LISTS)
            .computes(GeometryFilter.deforming(
                    (data, index) -> deformation -> {
                        boolean mesh = deformation.source().topology() instanceof MeshTopology;
                        PointOffsets.add(offsets(data.node(), index, mesh), deformation.copyInput());
                    },
                    VERTEX_LISTS,
                    POINT_LISTS))
            .build();

    private Tweak() {}

    static boolean isIdle(Node tweak, int index) {
        return PointOffsets.areNegligible(offsets(tweak, index, true))
                && PointOffsets.areNegligible(offsets(tweak, index, false));
    }

    private static Table offsets(Node tweak, int index, boolean mesh) {
        return tweak.plug(mesh ? VERTEX_LISTS : POINT_LISTS)
                .element(index)
                .child(0)
                .asTable();
    }
}
