package org.sinew.command.graph;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.PlugTree;
import org.sinew.values.AttributeSpec;

/** Changes the declaration of a dynamic attribute, which keeps its values, connections and place in the list. */
final class Redeclaration {
    private Redeclaration() {}

    static void apply(Plug plug, AttributeSpec spec) {
        Node node = plug.node();
        Attribute top = DeleteAttr.topOf(plug.attribute());
        List<Attribute> all = node.dynamicAttributes();
        if (!all.contains(top)) {
            throw SinewException.invalid("\"" + plug + "\" belongs to the node's type and cannot be changed.");
        }
        Attribute changed = redeclared(top, plug.attribute(), spec);
        // Attributes are added at the end only, so those after it are added again too.
        for (Attribute each : all.subList(all.indexOf(top), all.size())) {
            replace(node, each, each == top ? changed : each);
        }
    }

    private static Attribute redeclared(Attribute attribute, Attribute edited, AttributeSpec spec) {
        List<Attribute> children = attribute.children().stream()
                .map(child -> redeclared(child, edited, spec))
                .toList();
        Attribute result = (attribute == edited ? spec : AttributeSpec.of(attribute)).toAttribute(children);
        if (result.kind() != attribute.kind() || result.isArray() != attribute.isArray()) {
            throw SinewException.invalid("The type of \"" + attribute + "\" cannot be changed.");
        }
        return result;
    }

    private static void replace(Node node, Attribute before, Attribute after) {
        Plug old = node.plug(before);
        Predicate<Plug> inside = plug -> plug.node() == node && before.contains(plug.attribute());
        List<Connection> links = Stream.concat(node.incoming().stream(), node.outgoing().stream())
                .distinct()
                .filter(link -> inside.test(link.source()) || inside.test(link.destination()))
                .toList();
        Map<String, Plug> aliases = Map.copyOf(node.aliases());
        links.forEach(link -> node.graph().unlink(link.destination()));
        node.removeAttribute(before);
        Plug fresh = node.addAttribute(after);
        PlugTree.copy(old, fresh);
        UnaryOperator<Plug> successor = plug -> inside.test(plug) ? samePlace(plug, fresh) : plug;
        links.forEach(link ->
                node.graph().connectUnchecked(successor.apply(link.source()), successor.apply(link.destination())));
        aliases.forEach((alias, plug) -> node.setAlias(successor.apply(plug), alias));
    }

    /** The plug that lies below {@code top} as another lies below its own top; by position, since names may differ. */
    private static Plug samePlace(Plug plug, Plug top) {
        Plug parent = plug.parent();
        if (parent == null) {
            return top;
        }
        return plug.isElement()
                ? samePlace(parent, top).element(plug.index())
                : samePlace(parent, top).child(parent.children().indexOf(plug));
    }
}
