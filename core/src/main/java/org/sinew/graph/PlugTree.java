package org.sinew.graph;

import java.util.stream.Stream;

/** Walks and copies plugs with all that is below them. */
public final class PlugTree {
    private PlugTree() {}

    /** A plug, then its children or existing elements, in order. */
    public static Stream<Plug> below(Plug top) {
        return Stream.concat(
                Stream.of(top),
                (top.isArray() ? top.elements() : top.children()).stream().flatMap(PlugTree::below));
    }

    /** Gives a plug of the same shape the stored values, switches and elements of another. */
    public static void copy(Plug from, Plug to) {
        if (from.isElement()) {
            to.create();
        }
        if (from.stored() != null) {
            to.store(from.stored());
        }
        for (Plug.Switch which : Plug.Switch.values()) {
            Boolean given = from.given(which);
            if (given != null) {
                to.turn(which, given);
            }
        }
        if (from.isArray()) {
            from.elements().forEach(element -> copy(element, to.element(element.index())));
        }
        for (int i = 0; i < from.children().size(); i++) {
            copy(from.child(i), to.child(i));
        }
    }
}
