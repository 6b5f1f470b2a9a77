package org.sinew.command.view;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sinew.base.SinewException;
import org.sinew.character.Pose;
import org.sinew.io.AtomicFile;
import org.sinew.io.SceneFiles;

/** A pose as a text file: a header, its name, its group and its rows, each on a line. */
final class PoseFile {
    private static final String HEADER = "Sinew pose 1";
    private static final int MAX_BYTES = 64 << 20;

    private PoseFile() {}

    static Pose read(Path file) {
        List<Pose> read = new ArrayList<>();
        SceneFiles.naming("Cannot read", file, () -> read.add(parse(file)));
        return read.get(0);
    }

    static void write(Pose pose, Path file) {
        String text = String.join("\n", HEADER, pose.name(), pose.group(), pose.rows());
        SceneFiles.naming(
                "Cannot write",
                file,
                () -> AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }

    private static Pose parse(Path file) throws IOException {
        String text = Files.size(file) > MAX_BYTES ? "" : new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
        List<String> lines = text.replace("\uFEFF", "").lines().toList();
        if (lines.size() < 3 || !lines.get(0).strip().equals(HEADER)) {
            throw SinewException.invalid("It is not a Sinew pose.");
        }
        return new Pose(lines.get(1), lines.get(2), Pose.parseRows(lines.subList(3, lines.size())));
    }
}
