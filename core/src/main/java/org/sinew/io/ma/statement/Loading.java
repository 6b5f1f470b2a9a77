package org.sinew.io.ma.statement;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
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
    public final Map<String, ReferenceLine> descriptions = new HashMap<>();

    /** The files being read, innermost first. */
    public final Deque<Path> open = new ArrayDeque<>();

    public int referenceCount;

    private final Map<String, Complaint> complaints = new LinkedHashMap<>();

    public Loading(Scene scene, ReadOptions options, boolean flattening) {
        this.scene = scene;
        this.options = options;
        this.flattening = flattening;
        search = new FileSearch(options.project());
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
