package org.sinew.io.ma.statement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.sinew.graph.Node;
import org.sinew.io.PluginCatalog;
import org.sinew.scene.Scene;
import org.sinew.values.Words;

/** The {@code requires} statements, which name the plug-ins that a scene uses. */
public final class Requirements {
    private static final String MAYA_VERSION = "requires maya \"2020\";";
    private static final Set<String> VALUED = Set.of("-nodeType", "-nt", "-dataType", "-dt");

    private Requirements() {}

    /** Loads the plug-in that a statement names, if the user has installed it. A file can never supply one. */
    static void honour(Statement statement, Scene scene) {
        List<String> names = new Options(statement.words(), VALUED).objects();
        if (!names.isEmpty()) {
            catalog(scene).ifPresent(catalog -> catalog.loadInstalled(names.get(0)));
        }
    }

    /** Those that the file had, and one for each further plug-in whose nodes the scene has now. */
    public static List<String> of(Scene scene) {
        List<String> kept = FileFacts.of(scene).requirements;
        List<String> all = new ArrayList<>(kept.isEmpty() ? List.of(MAYA_VERSION) : kept);
        SortedMap<String, SortedSet<String>> typesByPlugin = new TreeMap<>();
        scene.graph().nodes().stream().map(Node::type).distinct().forEach(type -> catalog(scene)
                .flatMap(catalog -> catalog.providerOf(type))
                .filter(plugin -> kept.stream().noneMatch(line -> line.contains(Words.quote(plugin))))
                .ifPresent(plugin -> typesByPlugin
                        .computeIfAbsent(plugin, unused -> new TreeSet<>())
                        .add(type.name())));
        typesByPlugin.forEach((plugin, types) -> all.add("requires"
                + types.stream().map(type -> " -nodeType " + Words.quote(type)).collect(Collectors.joining())
                + " " + Words.quote(plugin) + " \"1.0\";"));
        return all;
    }

    private static Optional<PluginCatalog> catalog(Scene scene) {
        return scene.registry().find(PluginCatalog.class, PluginCatalog.NAME);
    }
}
