package org.sinew.io.ma.binary;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.io.ma.statement.TypeClues;

/** Finds clues to the types of nodes in a file's other chunks. */
final class BinaryClues implements TypeClues {
    private final Set<String> parents = new HashSet<>();
    private final Set<String> destinations = new HashSet<>();
    private boolean transform;

    BinaryClues(List<NodeChunk> nodes, List<LinkChunks.Link> links) {
        nodes.stream()
                .flatMap(node -> Stream.ofNullable(node.parent()))
                .forEach(path ->
                        parents.add(path.substring(path.lastIndexOf('|') + 1).replaceFirst("^:", "")));
        links.forEach(link -> destinations.add(link.destination()));
    }

    void reached(NodeChunk node) {
        transform = node.isTransform();
    }

    @Override
    public boolean hasChildren(String node) {
        return parents.contains(node);
    }

    @Override
    public boolean deforms(String node) {
        return destinations.contains(node + ".ip[0].ig");
    }

    @Override
    public boolean takesMesh(String node) {
        return destinations.contains(node + ".ip");
    }

    @Override
    public boolean latestIsTransform(boolean hasParent) {
        return transform;
    }
}
