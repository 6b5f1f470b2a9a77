package org.sinew.io.ma.reference;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.io.ma.statement.ReferenceLine;

/** Another file whose nodes appear in the scene. Changes to them are saved as edits, and that file is never written. */
public final class Reference {
    /** Whether the file's nodes are in the scene. */
    public enum State {
        LOADED,
        /** The user chose not to load it. */
        UNLOADED,
        /** It was not found, or could not be read. */
        MISSING
    }

    final List<Reference> children = new ArrayList<>();
    /** Also those of nested references. */
    final List<Node> nodes = new ArrayList<>();

    final Set<Connection> inherited = new LinkedHashSet<>();

    ReferenceLine line;
    State state = State.UNLOADED;
    String problem = "";
    ReferenceEdits edits = ReferenceEdits.NONE;

    @Nullable
    Path file;

    @Nullable
    Reference parent;

    @Nullable
    Node node;

    /** The state in which the edits left the nodes; only the opened file's own references have one. */
    @Nullable
    Baseline baseline;

    private final String outerPrefix;

    Reference(ReferenceLine line, String outerPrefix) {
        this.line = line;
        this.outerPrefix = outerPrefix;
    }

    /** The name of the reference node, such as {@code rigRN}. */
    public String name() {
        return outerPrefix + line.nodeName();
    }

    /** With those of the references around it; empty for none. */
    public String namespace() {
        return (outerPrefix + line.prefix()).replaceFirst("[:_]$", "");
    }

    public ReferenceLine line() {
        return line;
    }

    /** The connections that the referenced files make themselves. */
    public Set<Connection> inherited() {
        return Collections.unmodifiableSet(inherited);
    }

    /** The path as the file spells it. */
    public String writtenPath() {
        return line.path();
    }

    /** Where the file was found. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public State state() {
        return state;
    }

    /** Why the file is missing, as a sentence; empty if it is not. */
    public String problem() {
        return problem;
    }

    public Optional<Reference> parent() {
        return Optional.ofNullable(parent);
    }

    public List<Reference> children() {
        return Collections.unmodifiableList(children);
    }

    /** The nodes that this file brings, without those of the files that it references. */
    public List<Node> ownNodes() {
        return nodes.stream()
                .filter(each -> each.isAlive() && ReferenceMark.of(each) == this)
                .toList();
    }

    /** This reference and all nested in it, outer ones first. */
    public Stream<Reference> withNested() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Reference::withNested));
    }

    public Reference outermost() {
        return parent == null ? this : parent.outermost();
    }

    public Node requireNode() {
        return requireNonNull(node);
    }
}
