package org.sinew.editor.file;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.editor.UserSettings;

/** The files that were last opened or saved, newest first. */
final class RecentFiles {
    private static final String KEY = "files.recent";
    private static final int LIMIT = 10;

    private final UserSettings settings;

    RecentFiles(UserSettings settings) {
        this.settings = settings;
    }

    List<File> all() {
        return settings.text(KEY, "").lines().map(File::new).toList();
    }

    void add(Path file) {
        Stream<String> newestFirst =
                Stream.concat(Stream.of(file.toString()), settings.text(KEY, "").lines());
        settings.set(KEY, newestFirst.distinct().limit(LIMIT).collect(Collectors.joining("\n")));
    }
}
