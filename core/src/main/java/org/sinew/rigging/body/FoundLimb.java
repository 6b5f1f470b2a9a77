package org.sinew.rigging.body;

import java.util.Optional;
import org.sinew.graph.Node;

/**
 * The joints of an arm or a leg, from the top. A simple figure's limb has fewer than three.
 *
 * @param sure whether no other choice was likely
 */
record FoundLimb(Node upper, Optional<Node> lower, Optional<Node> end, boolean sure) {
    Node last() {
        return end.or(() -> lower).orElse(upper);
    }

    FoundLimb unsure() {
        return new FoundLimb(upper, lower, end, false);
    }
}
