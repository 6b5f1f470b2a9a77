package org.sinew.io.ma.statement;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.scene.Scene;

/** What a scene's file said that belongs to no one node. */
public final class FileFacts {
    /** The version of what Sinew adds to plain Maya ASCII. It rises only when older releases would misread a file. */
    public static final int FORMAT = 2;

    public static final String FORMAT_KEY = "sinewFormat";

    /**
     * How a connection was spelled.
     *
     * @param appended whether the destination was the next free element of an array
     */
    public record Spelling(End source, End destination, boolean appended) {}

    /**
     * How one end of a connection was spelled.
     *
     * @param placeholder what stood for a referenced plug
     * @param instance the path of nodes, from the top, if it was not the node's main one
     * @param indexed whether that path supplied the index of the attribute
     */
    public record End(@Nullable Placeholder placeholder, List<Node> instance, boolean indexed) {
        static final End PLAIN = new End(null, List.of(), false);
    }

    /** An element of a reference node's {@code placeHolderList}, and the edit that ties it to a plug. */
    public record Placeholder(Node referenceNode, int index, PlaceholderEdit edit) {}

    /** The reference edit behind a placeholder. */
    public interface PlaceholderEdit {
        /** Notes that a connection went through the placeholder. */
        void markInUse();
    }

    final List<String> requirements = new ArrayList<>();

    /** The unknown statements before the first node. */
    public final List<String> preamble = new ArrayList<>();

    public final Map<String, String> info = new LinkedHashMap<>();

    /** Statements that change referenced nodes directly, as old files do, and so must come before the edits. */
    public final List<String> directEdits = new ArrayList<>();

    /** The connections of referenced files that an old file breaks directly. */
    public final List<String> disconnections = new ArrayList<>();

    public final List<KeptStatement> closing = new ArrayList<>();
    public final Map<Connection, Spelling> spellings = new HashMap<>();
    final Map<String, NodeType> placeholderTypes = new HashMap<>();
    public Charset charset = StandardCharsets.UTF_8;

    @Nullable
    public String codeset;

    /** Whether the next save is to say that it is a mere conversion. */
    public boolean converted;

    private FileFacts() {}

    public static FileFacts of(Scene scene) {
        return scene.attachment(FileFacts.class, unused -> new FileFacts());
    }

    /** The live keys and values of {@code fileInfo}. */
    public Map<String, String> info() {
        return info;
    }
}
