package org.sinew.io;

import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.scene.Scene;

/** Where a scene's files were read from and saved to, and its project: where to look for its textures. */
public final class SourceFolders {
    private final Set<Path> folders = new LinkedHashSet<>();
    private final Set<Path> projects = new LinkedHashSet<>();
    private final Set<Path> companions = new LinkedHashSet<>();

    private SourceFolders() {}

    public static List<Path> of(Scene scene) {
        return List.copyOf(attachedTo(scene).folders);
    }

    /** The folders that a file will have to itself once it is opened: its own, and a project that it belongs to. */
    public static List<Path> around(Scene scene, Path file) {
        SourceFolders known = attachedTo(scene);
        Path folder = folderOf(file);
        boolean atHome = known.folders.stream().limit(1).anyMatch(folder::equals);
        return Stream.concat(
                        Stream.of(folder),
                        known.projects.stream().filter(project -> atHome || folder.startsWith(project)))
                .toList();
    }

    /** The files that exchange files in the scene keep their data in, such as the buffers of a {@code .gltf}. */
    public static List<Path> companionsOf(Scene scene) {
        return List.copyOf(attachedTo(scene).companions);
    }

    /** Notes a file that a scene was read from or saved to. */
    public static void note(Scene scene, Path file, @Nullable Path project) {
        SourceFolders known = attachedTo(scene);
        known.folders.add(folderOf(file));
        if (project != null) {
            known.folders.add(project);
            known.projects.add(project);
        }
    }

    public static void noteCompanions(Scene scene, Collection<Path> files) {
        attachedTo(scene).companions.addAll(files);
    }

    /** Lets a scene that was made from another find what that one finds. */
    public static void passOn(Scene from, Scene to) {
        attachedTo(to).folders.addAll(attachedTo(from).folders);
        attachedTo(to).projects.addAll(attachedTo(from).projects);
        attachedTo(to).companions.addAll(attachedTo(from).companions);
    }

    static Path folderOf(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return Objects.requireNonNullElse(whole.getParent(), whole);
    }

    private static SourceFolders attachedTo(Scene scene) {
        return scene.attachment(SourceFolders.class, unused -> new SourceFolders());
    }
}
