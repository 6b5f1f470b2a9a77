package org.sinew.io.ma.statement;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sinew.io.FileSearch;
import org.sinew.io.ReadOptions;
import org.sinew.scene.Scene;

/** One opening, import or new reference, which may read many files. */
public final class Loading {
    /** The first of some like warnings, and how many there are. */
    private static final class Complaint {
        final String first;
        int count;

        Complaint(String first) {
            this.first = first;
        }
    }

    public final Scene scene;
    public final ReadOptions options;
    public final FileSearch search;

    /** Whether referenced nodes become the scene's own, as they do in an import. */
    public final boolean flattening;

    /** What the outermost files say of nested references, by the full name of the reference node. */
    private final Map<String, ReferenceLine> descriptions = new HashMap<>();

    private final Deque<Path> open = new ArrayDeque<>();

    private int referenceCount;

    private final Map<String, Complaint> complaints = new LinkedHashMap<>();

    public Loading(Scene scene, ReadOptions options, boolean flattening) {
        this.scene = scene;
        this.options = options;
        this.flattening = flattening;
        search = new FileSearch(options.project());
    }

    /** Notes that a file is being read, so that it cannot be referenced from within. */
    public void enter(Path file) {
        open.push(file);
    }

    void leave() {
        open.pop();
    }

    /** The files being read, innermost first. */
    public List<Path> openFiles() {
        return List.copyOf(open);
    }

    /** Notes what a file says of a nested reference, unless one further out has spoken of it. */
    public void describe(String referenceNode, ReferenceLine line) {
        descriptions.putIfAbsent(referenceNode, line);
    }

    public Optional<ReferenceLine> descriptionOf(String referenceNode) {
        return Optional.ofNullable(descriptions.get(referenceNode));
    }

    /** Fails if one more reference is one too many. */
    public void countReference() {
        if (++referenceCount > Limits.REFERENCES || open.size() > Limits.REFERENCE_DEPTH) {
            throw new OpeningRefusal("It has more than " + Limits.REFERENCES + " references, or they nest more than "
                    + Limits.REFERENCE_DEPTH + " deep.");
        }
    }

    /** Notes a warning. Of each kind only the first is worded, so that a damaged file cannot flood the user. */
    public void warn(String kind, Supplier<String> text) {
        complaints.computeIfAbsent(kind, unused -> new Complaint(text.get())).count++;
    }

    public void sendWarnings() {
        complaints.values().forEach(each -> scene.messages()
                .warning(each.first + (each.count > 1 ? " (And " + (each.count - 1) + " more like it.)" : "")));
    }
}
