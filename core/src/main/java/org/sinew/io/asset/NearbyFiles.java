package org.sinew.io.asset;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files that an exchange file names. They must lie in or below its own folder or the project folder, so that a
 * file from a stranger can neither reach the network nor pull private data into a scene.
 */
public final class NearbyFiles {
    private static final List<String> USUAL_FOLDERS = List.of("", "textures/", "sourceimages/", "images/");

    private final Path folder;
    private final List<Path> allowed;
    private final String mediaFolder;
    private final Set<Path> used = new LinkedHashSet<>();

    public NearbyFiles(Path file, @Nullable Path project) {
        folder = requireNonNull(file.toAbsolutePath().normalize().getParent());
        allowed = project == null
                ? List.of(folder)
                : List.of(folder, project.toAbsolutePath().normalize());
        mediaFolder = Asset.nameOf(file) + ".fbm/";
    }

    /** The regular file at a path relative to the naming file, in any letter case; null if none is allowed there. */
    public @Nullable Path find(String path) {
        return find(folder, path, false);
    }

    /**
     * As {@link #find}, for a picture, whose path is often from another machine: it is also sought by ever shorter tails
     * of its path. Artists keep textures beside the models' folder, so a picture may lie one folder further up too.
     */
    public @Nullable Path findPicture(String path) {
        List<String> parts = Arrays.asList(path.split("[/\\\\]+", -1));
        String name = parts.get(parts.size() - 1);
        if (!name.matches("(?is).+\\.(png|jpe?g|tga|bmp|gif|tiff?|psd|dds|exr|hdr|webp|ktx2)")) {
            return null;
        }
        List<String> tries = new ArrayList<>(List.of(path));
        for (int from = Math.max(1, parts.size() - 4); from < parts.size() - 1; from++) {
            tries.add(String.join("/", parts.subList(from, parts.size())));
        }
        USUAL_FOLDERS.forEach(usual -> tries.add(usual + name));
        tries.add(mediaFolder + name);
        return allowed.stream()
                .flatMap(base -> tries.stream().map(each -> find(base, each, true)))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** The files that were found so far. */
    Set<Path> used() {
        return used;
    }

    private @Nullable Path find(Path base, String path, boolean orOneUp) {
        try {
            Path wanted = base.resolve(path.replace('\\', '/')).normalize();
            for (Path each : allowed) {
                Path top = orOneUp ? Objects.requireNonNullElse(each.getParent(), each) : each;
                Path found = wanted.startsWith(top) ? inAnyCase(top, top.relativize(wanted)) : null;
                if (found != null
                        && Files.isRegularFile(found)
                        && found.toRealPath().startsWith(top.toRealPath())) {
                    used.add(found);
                    return found;
                }
            }
            return null;
        } catch (InvalidPathException | IOException | UncheckedIOException unusable) {
            return null;
        }
    }

    private static @Nullable Path inAnyCase(Path top, Path below) throws IOException {
        Path found = top;
        for (Path part : below) {
            if (Files.exists(found.resolve(part))) {
                found = found.resolve(part);
                continue;
            }
            try (Stream<Path> entries = Files.list(found)) {
                found = entries.filter(
                                entry -> String.valueOf(entry.getFileName()).equalsIgnoreCase(part.toString()))
                        .findFirst()
                        .orElse(null);
            }
            if (found == null) {
                return null;
            }
        }
        return found;
    }
}
