package org.sinew.scene;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;

/** Keeps Sinew's own data in dynamic attributes, which Maya opens and saves untouched. */
public final class DynamicPlugs {
    /** Where a scene's additions to a referenced array start, clear of those that the referenced file may still make. */
    private static final int FIRST_OF_REFERRER = 1_000_000;

    private DynamicPlugs() {}

    /** The plug of a name, added as {@code declaration} makes it from the long and short name if the node lacks it. */
    public static Plug require(Node node, String name, BiFunction<String, String, Attribute> declaration) {
        Attribute attribute = node.findAttribute(name);
        return attribute != null
                ? node.plug(attribute)
                : node.addAttribute(declaration.apply(name, name).hidden());
    }

    /** A list of links to other nodes or plugs. */
    public static Plug links(Node node, String name) {
        return require(
                node, name, (full, brief) -> Attribute.message(full, brief).array());
    }

    public static Plug freeElement(Plug array) {
        Plug next = array.nextElement();
        return Protected.is(array.node()) ? array.element(Math.max(next.index(), FIRST_OF_REFERRER)) : next;
    }

    /** Adds a node to a list of links, unless it is there. */
    public static void link(Node holder, String list, Node linked) {
        if (!holdersOf(linked, list).contains(holder)) {
            holder.graph().connect(linked.plug(NodeType.MESSAGE), freeElement(links(holder, list)));
        }
    }

    public static void unlink(Node holder, String list, Node linked) {
        for (Plug element : usesOf(linked.plug(NodeType.MESSAGE), list)) {
            if (element.node() == holder) {
                element.remove();
            }
        }
    }

    /** Connects a plug to another in place of what it had, or to nothing. */
    public static void relink(Plug link, @Nullable Plug source) {
        if (link.source() == source) {
            return;
        } else if (link.source() != null) {
            link.node().graph().unlink(link);
        }
        if (source != null) {
            link.node().graph().connectUnchecked(source, link);
        }
    }

    /** The nodes in a list of links. */
    public static List<Node> linked(Node holder, String list) {
        return elements(holder, list).stream()
                .flatMap(element -> Stream.ofNullable(element.source()))
                .map(Plug::node)
                .toList();
    }

    /** The elements of an array; none if the node lacks it. */
    public static List<Plug> elements(Node holder, String list) {
        Plug array = holder.findPlug(list);
        return array == null || !array.isArray() ? List.of() : List.copyOf(array.elements());
    }

    /** The nodes that link to a node by an attribute of this name. */
    public static List<Node> holdersOf(Node linked, String name) {
        return usesOf(linked.plug(NodeType.MESSAGE), name).stream()
                .map(Plug::node)
                .toList();
    }

    /** The plugs of attributes with this name that a plug is connected into. */
    public static List<Plug> usesOf(Plug plug, String name) {
        return plug.destinations().stream()
                .filter(each -> each.attribute().name().equals(name))
                .toList();
    }
}
