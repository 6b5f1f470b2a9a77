package org.sinew.plugin;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.base.Extension;
import org.sinew.base.Plugin;
import org.sinew.base.Registrar;
import org.sinew.base.SinewException;
import org.sinew.base.Spelling;
import org.sinew.base.Status;
import org.sinew.base.Subscription;
import org.sinew.command.Command;
import org.sinew.command.Session;
import org.sinew.graph.Node;
import org.sinew.io.PluginCatalog;
import org.sinew.io.SceneFiles;

/** The plug-ins of a session. Loading is all or nothing, and is no part of undo. */
public final class Plugins implements PluginCatalog {
    /** Maya's own plug-ins whose work is built into Sinew, so that scripts can go on asking for them. */
    private static final Set<String> BUILT_IN =
            Set.of("matrixNodes", "quatNodes", "decomposeMatrix", "lookdevKit", "fbxmaya");

    private final Session session;
    private final Map<String, PluginJar> installed =
            new LinkedHashMap<>(Map.of(PluginJar.EXAMPLES.name(), PluginJar.EXAMPLES));
    private final Map<String, LoadedPlugin> loaded = new LinkedHashMap<>();
    private final Map<String, List<Subscription>> hooks = new HashMap<>();

    private Plugins(Session session) {
        this.session = session;
        session.registry().install(registrar -> registrar.add(this));
    }

    public static Plugins of(Session session) {
        return session.service(Plugins.class, Plugins::new);
    }

    /** Loads the jars of a list of folders and files, such as {@code SINEW_PLUGIN_PATH}. One that fails is a warning. */
    public void loadAll(String searchPath) {
        for (String entry : searchPath.split(File.pathSeparator, -1)) {
            for (Path file : entry.isBlank() ? List.<Path>of() : jarsIn(Path.of(entry))) {
                try {
                    installed.putIfAbsent(PluginJar.of(file).name(), PluginJar.of(file));
                    load(PluginJar.of(file));
                } catch (SinewException failure) {
                    session.messages().warning(session.messages().explain(failure));
                }
            }
        }
    }

    /** Loads a plug-in by its name or the path of its jar, unless it is loaded. Returns its name. */
    public String load(String nameOrPath) {
        String name = PluginJar.nameIn(nameOrPath);
        Optional<Path> file = Stream.of(nameOrPath, nameOrPath + ".jar")
                .map(Path::of)
                .filter(Files::isRegularFile)
                .findFirst();
        if (installed.containsKey(name) && (file.isEmpty() || name.equals(nameOrPath))) {
            load(installed.get(name));
        } else if (file.isPresent()) {
            load(PluginJar.of(file.get()));
        } else if (!BUILT_IN.contains(name)) {
            throw SinewException.notFound("Plug-in \"" + nameOrPath
                    + "\" was not found; give the path of its jar, or put it on SINEW_PLUGIN_PATH."
                    + Spelling.suggest(name, installed.keySet()));
        }
        return name;
    }

    /**
     * Takes back all that a plug-in has registered.
     *
     * @param force whether to do so although the scene has nodes of its types; those work until the scene is closed
     */
    public void unload(String nameOrPath, boolean force) {
        LoadedPlugin plugin = require(nameOrPath);
        Optional<Node> user = session.scene().graph().nodes().stream()
                .filter(node -> plugin.extensions().contains(node.type()))
                .findFirst();
        if (user.isPresent() && !force) {
            throw SinewException.failure(
                    "Plug-in \"" + plugin.jar().name() + "\" cannot be unloaded while \"" + user.get() + "\" uses it.");
        }
        remove(plugin);
    }

    public boolean isLoaded(String nameOrPath) {
        return find(nameOrPath).isPresent() || BUILT_IN.contains(PluginJar.nameIn(nameOrPath));
    }

    public Optional<LoadedPlugin> find(String nameOrPath) {
        return Optional.ofNullable(loaded.get(PluginJar.nameIn(nameOrPath)));
    }

    public LoadedPlugin require(String nameOrPath) {
        return find(nameOrPath)
                .orElseThrow(() -> SinewException.notFound("Plug-in \"" + nameOrPath + "\" is not loaded."));
    }

    /** The examples, the jars of the search path, and those that were loaded at some time in this session. */
    public List<PluginJar> known() {
        return List.copyOf(installed.values());
    }

    @Override
    public boolean loadInstalled(String name) {
        try {
            Optional.ofNullable(installed.get(name)).ifPresent(this::load);
        } catch (SinewException failure) {
            session.messages().warning(session.messages().explain(failure));
        }
        return loaded.containsKey(name);
    }

    @Override
    public Optional<String> providerOf(Extension extension) {
        return loaded.values().stream()
                .filter(plugin -> plugin.extensions().contains(extension))
                .map(plugin -> plugin.jar().name())
                .findFirst();
    }

    private void load(PluginJar jar) {
        LoadedPlugin present = loaded.get(jar.name());
        if (present != null && present.jar().equals(jar)) {
            return;
        }
        try {
            if (present != null) {
                throw SinewException.failure(
                        "Another of that name is loaded, from " + present.jar().location() + ".");
            }
            JarLoader classes = jar.open();
            start(new LoadedPlugin(
                    jar, classes.version(), session.registry().install(registrar -> register(classes, registrar))));
            installed.put(jar.name(), jar);
        } catch (IOException | RuntimeException failure) {
            String cause = failure instanceof IOException unreadable
                    ? SceneFiles.describe(unreadable)
                    : SinewException.describe(failure);
            throw new SinewException(
                    Status.FAILURE, "Plug-in \"" + jar.name() + "\" could not be loaded. " + cause, failure);
        }
    }

    private static void register(JarLoader classes, Registrar registrar) {
        Containment.run(() -> {
            List<Plugin> plugins = classes.plugins();
            if (plugins.isEmpty()) {
                throw SinewException.invalid("It names no class in META-INF/services/" + Plugin.class.getName() + ".");
            }
            plugins.forEach(plugin -> plugin.register(extension ->
                    registrar.add(extension instanceof Command command ? Containment.of(command) : extension)));
        });
    }

    private void start(LoadedPlugin plugin) {
        List<Subscription> attached = new ArrayList<>();
        loaded.put(plugin.jar().name(), plugin);
        hooks.put(plugin.jar().name(), attached);
        try {
            for (Extension extension : plugin.extensions()) {
                if (extension instanceof SessionHook hook) {
                    Containment.run(() -> attached.add(hook.attach().apply(session)));
                }
            }
        } catch (RuntimeException failure) {
            remove(plugin);
            throw failure;
        }
    }

    private void remove(LoadedPlugin plugin) {
        loaded.remove(plugin.jar().name());
        session.registry().remove(plugin.extensions());
        for (Subscription hook : requireNonNull(hooks.remove(plugin.jar().name()))) {
            Containment.reporting(session.messages(), hook::close);
        }
    }

    private List<Path> jarsIn(Path place) {
        try (Stream<Path> files = Files.isDirectory(place) ? Files.list(place) : Stream.of(place)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && SceneFiles.extensionOf(file).equals("jar"))
                    .sorted()
                    .toList();
        } catch (IOException failure) {
            session.messages().warning(place + ": " + SceneFiles.describe(failure));
            return List.of();
        }
    }
}
