package org.sinew.io.ma.statement;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.sinew.graph.Attribute;
import org.sinew.graph.Computation;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;
import org.sinew.nodes.deformer.GeometryFilter;

/** The bases of placeholders in a shape's history. They hand geometry on unchanged, so that the rest still works. */
final class PassThrough {
    static final NodeType DEFORMER = GeometryFilter.TYPE
            .extend("unknownDeformer")
            .computes(GeometryFilter.deforming((data, index) -> deformation ->
                    System.arraycopy(deformation.input(), 0, deformation.output(), 0, deformation.input().length)))
            .build();

    private static final NodeType MODIFIER = modifier(
            Attribute.data("inputPolymesh", "ip", "mesh"),
            Attribute.data("output", "out", "mesh").output());
    private static final NodeType DELETION = modifier(
            Attribute.data("inputGeometry", "ig", "geometry"),
            Attribute.data("outputGeometry", "og", "geometry").output());

    private static final Pattern RENUMBERING = Pattern.compile(
            "deleteComponent|poly(Merge|Collapse|DelVertex|DelFacet|Bevel|Reduce|Remesh|Retopo|ChipOff|Clean|SewEdge).*");

    private PassThrough() {}

    /** The base for a modelling operation; {@code takesMesh} is whether the file connects a mesh to it. */
    static Optional<NodeType> forModelling(String type, boolean takesMesh) {
        return type.equals("deleteComponent")
                ? Optional.of(DELETION)
                : Optional.of(MODIFIER).filter(unused -> takesMesh && type.startsWith("poly"));
    }

    /** Where vertices are renumbered, a later deformer would move the wrong ones, which is worse than showing nothing. */
    private static NodeType modifier(Attribute input, Attribute output) {
        return NodeType.named("polyModifier")
                .attributes(input, output)
                .computes(Computation.of(output).from(input).boundBy(data -> {
                    boolean misleads =
                            RENUMBERING.matcher(data.node().type().name()).matches() && leadsToDeformer(data.node());
                    return () -> data.setData(
                            output, misleads ? null : data.plug(input).asData(Object.class));
                }))
                .build();
    }

    private static boolean leadsToDeformer(Node start) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && !pending.element().isA(GeometryFilter.TYPE)) {
            pending.remove().outgoing().stream()
                    .filter(connection -> connection.source().attribute().kind() == ValueKind.DATA)
                    .map(connection -> connection.destination().node())
                    .filter(seen::add)
                    .forEach(pending::add);
        }
        return !pending.isEmpty();
    }
}
