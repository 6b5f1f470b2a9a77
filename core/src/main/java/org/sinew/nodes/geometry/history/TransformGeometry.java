package org.sinew.nodes.geometry.history;

import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Inlets;

/** The {@code transformGeometry} node type, which freezing a transform leaves in a shape's history. */
public final class TransformGeometry {
    public static final Attribute INPUT = Attribute.data("inputGeometry", "ig", "geometry");
    public static final Attribute TRANSFORM = Attribute.matrix("transform", "txf");
    public static final Attribute OUTPUT =
            Attribute.data("outputGeometry", "og", "geometry").output();
    public static final NodeType TYPE = NodeType.named("transformGeometry")
            .attributes(INPUT, TRANSFORM, OUTPUT)
            .computes(computation(INPUT, TRANSFORM, OUTPUT))
            .build();

    private TransformGeometry() {}

    /** Declares an output as some geometry with its points put through a matrix. */
    public static Computation computation(Attribute input, Attribute matrix, Attribute output) {
        return Computation.of(output).from(input, matrix).boundBy(data -> {
            Plug inlet = Inlets.bind(data, data.plug(input));
            return () -> {
                Geometry source = inlet.asData(Geometry.class);
                Geometry result = source == null
                        ? null
                        : Geometry.copyOf(source, data.plug(output).asData(Geometry.class));
                data.setData(
                        output,
                        result == null
                                ? null
                                : result.transform(data.matrix(matrix)).finish());
            };
        });
    }
}
