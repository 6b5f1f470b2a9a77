package org.sinew.command.rigging;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.base.Registry;
import org.sinew.base.SinewException;
import org.sinew.io.SceneFiles;
import org.sinew.io.SceneReader;

/** The files that a user means by a list of motion files and folders. */
public final class MotionFiles {
    private MotionFiles() {}

    /** A folder stands for the files in it that Sinew reads, in the order of their names. */
    public static List<Path> in(Path path, Registry registry) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        Set<String> extensions = registry.all(SceneReader.class).stream()
                .flatMap(reader -> reader.extensions().stream())
                .collect(Collectors.toSet());
        List<Path> files = new ArrayList<>();
        SceneFiles.naming("Cannot read", path, () -> {
            try (Stream<Path> all = Files.list(path)) {
                all.filter(file -> Files.isRegularFile(file) && extensions.contains(SceneFiles.extensionOf(file)))
                        .sorted()
                        .forEach(files::add);
            }
        });
        if (files.isEmpty()) {
            throw SinewException.notFound("The folder " + path + " holds no file that Sinew reads.");
        }
        return files;
    }
}
