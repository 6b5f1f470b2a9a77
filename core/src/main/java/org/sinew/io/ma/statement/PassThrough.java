package org.sinew.io.ma.statement;

import java.util.Optional;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.nodes.deformer.GeometryFilter;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.history.step.Bypass;
import org.sinew.nodes.geometry.history.step.StepType;

/** The bases of placeholders in a shape's history. They hand geometry on unchanged, so that the rest still works. */
final class PassThrough {
    static final NodeType DEFORMER = GeometryFilter.TYPE
            .extend("unknownDeformer")
            .computes(GeometryFilter.deforming((data, index) -> deformation ->
                    System.arraycopy(deformation.input(), 0, deformation.output(), 0, deformation.input().length)))
            .build();

    private static final NodeType MODIFIER = NodeType.named("polyModifier")
            .attributes(StepType.INPUT, StepType.OUTPUT)
            .computes(Computation.of(StepType.OUTPUT).from(StepType.INPUT).boundBy(data -> {
                Bypass bypass = new Bypass(data.node());
                return () -> data.setData(
                        StepType.OUTPUT, bypass.pass(data.plug(StepType.INPUT).asData(Geometry.class)));
            }))
            .build();

    private PassThrough() {}

    /** The base for a modelling operation; {@code takesMesh} is whether the file connects a mesh to it. */
    static Optional<NodeType> forModelling(String type, boolean takesMesh) {
        return Optional.of(MODIFIER).filter(unused -> takesMesh && type.startsWith("poly"));
    }
}
