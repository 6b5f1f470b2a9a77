package org.sinew.graph;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;

/** A link along which one plug's value flows into another. */
@API(status = STABLE)
public final class Connection {
    final long serial;
    final Step step;
    private final Plug source;
    private final Plug destination;

    Connection(Plug source, Plug destination, long serial) {
        this.source = source;
        this.destination = destination;
        this.serial = serial;
        step = new Step(destination.node(), data -> Transfers.bind(this, data)) {
            @Override
            List<Plug> written() {
                return destination.leaves().stream()
                        .filter(leaf -> leaf.driver == Connection.this)
                        .toList();
            }

            @Override
            Cell cellOf(Plug leaf) {
                return leaf.inlet();
            }
        };
    }

    public Plug source() {
        return source;
    }

    public Plug destination() {
        return destination;
    }

    @Override
    public String toString() {
        return source + " -> " + destination;
    }

    /** The part of the source that feeds a part of the destination: the same child, or a generic source whole. */
    Plug sourceOf(Plug part) {
        Plug parent = part.parent();
        if (part == destination || parent == null) {
            return source;
        }
        Plug above = sourceOf(parent);
        int position = part.attribute().indexInParent();
        return position < above.childCount() ? above.child(position) : above;
    }
}
