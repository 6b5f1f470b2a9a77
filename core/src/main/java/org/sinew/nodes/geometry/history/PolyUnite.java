package org.sinew.nodes.geometry.history;

import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.DataBlock;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.MeshTopology;
import org.sinew.nodes.geometry.Numbering;
import org.sinew.nodes.geometry.mesh.EditableMesh;
import org.sinew.nodes.geometry.mesh.EditedMesh;

/** The {@code polyUnite} node type: several meshes, each through its matrix, as one. */
public final class PolyUnite {
    private static final Attribute MESHES =
            Attribute.data("inputPoly", "ip", "mesh").array();
    private static final Attribute MATRICES = Attribute.matrix("inputMat", "im").array();
    private static final Attribute OUTPUT =
            Attribute.data("output", "out", "mesh").output();

    public static final NodeType TYPE = NodeType.named("polyUnite")
            .attributes(MESHES, MATRICES, OUTPUT)
            .computes(Computation.of(OUTPUT).from(MESHES, MATRICES).by(PolyUnite::unite))
            .build();

    private PolyUnite() {}

    private static void unite(DataBlock data) {
        EditableMesh united = new EditableMesh();
        for (Plug input : data.plug(MESHES).elements()) {
            Geometry part = input.asData(Geometry.class);
            if (part != null && part.topology() instanceof MeshTopology) {
                united.append(part, data.plug(MATRICES).element(input.index()).asMatrix());
            } else if (input.source() != null) {
                united.setNumbering(Numbering.UNKNOWN);
            }
        }
        data.setData(OUTPUT, new EditedMesh(united).geometry());
    }
}
