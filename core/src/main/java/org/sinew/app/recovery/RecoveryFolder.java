package org.sinew.app.recovery;

import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.io.AtomicFile;

/**
 * One editor's recovery data: a snapshot of the scene, and a journal of MEL with one line for each step since.
 *
 * <p>Whoever has the folder open holds a lock on it, which the system lifts when that process dies. The journal is
 * replaced atomically and names its snapshot, and a line counts only with its line end, so a kill at any moment leaves
 * a consistent folder.
 */
final class RecoveryFolder implements Closeable {
    private static final String JOURNAL = "journal.mel";
    private static final String LOCK = "lock";
    private static final String SNAPSHOT = "snapshot";

    /**
     * What a folder holds.
     *
     * @param file the file that the scene came from
     * @param fileTime that file's time while it was as the scene knew it, in milliseconds
     */
    record Contents(Path snapshot, @Nullable Path file, long fileTime, List<String> steps) {}

    private final Path folder;
    private final FileChannel lock;

    private RecoveryFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static RecoveryFolder createIn(Path root) throws IOException {
        Path folder = Files.createDirectories(root.resolve(UUID.randomUUID().toString()));
        RecoveryFolder claimed = claim(folder);
        if (claimed == null) {
            throw new IOException("The folder cannot be locked");
        }
        return claimed;
    }

    /** Takes a folder; null if a running editor has it. */
    static @Nullable RecoveryFolder claim(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? new RecoveryFolder(folder, channel) : null;
        } catch (OverlappingFileLockException ourOwn) {
            return null;
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    static boolean holdsWork(Path folder) {
        return Files.isRegularFile(folder.resolve(JOURNAL));
    }

    /** Starts afresh from a snapshot and a first line, and returns the journal's length. */
    long restart(byte[] scene, @Nullable Path file, long fileTime, String firstLine) throws IOException {
        String name = SNAPSHOT + "-" + UUID.randomUUID() + ".ma";
        AtomicFile.write(folder.resolve(name), out -> out.write(scene));
        String heading = "// " + name + " " + fileTime
                + (file == null ? "" : " " + file.toUri().toASCIIString());
        byte[] journal = (heading + "\n" + firstLine + "\n").getBytes(StandardCharsets.UTF_8);
        AtomicFile.write(folder.resolve(JOURNAL), out -> out.write(journal));
        deleteAllBut(Set.of(name, JOURNAL, LOCK));
        return journal.length;
    }

    /** Cuts the journal to a length, adds any text, and returns the new length. */
    long writeAt(long length, String text) throws IOException {
        try (RandomAccessFile journal =
                new RandomAccessFile(folder.resolve(JOURNAL).toFile(), "rw")) {
            journal.setLength(length);
            journal.seek(length);
            journal.write(text.getBytes(StandardCharsets.UTF_8));
            return journal.length();
        }
    }

    Contents read() throws IOException {
        List<String> lines = List.of(
                new String(Files.readAllBytes(folder.resolve(JOURNAL)), StandardCharsets.UTF_8).split("\n", -1));
        Matcher heading = Pattern.compile("// (snapshot-[\\w-]+\\.ma) (\\d{1,18})(?: (file:\\S+))?")
                .matcher(lines.get(0));
        if (lines.size() < 2 || !heading.matches()) {
            throw new IOException("The journal is damaged");
        }
        Path file = heading.group(3) == null ? null : Path.of(URI.create(heading.group(3)));
        return new Contents(
                folder.resolve(heading.group(1)),
                file,
                Long.parseLong(heading.group(2)),
                lines.subList(1, lines.size() - 1));
    }

    Path path() {
        return folder;
    }

    Instant lastChange() throws IOException {
        return Files.getLastModifiedTime(folder.resolve(JOURNAL)).toInstant();
    }

    void delete() throws IOException {
        Files.deleteIfExists(folder.resolve(JOURNAL));
        close();
        deleteAllBut(Set.of());
        Files.delete(folder);
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    private void deleteAllBut(Set<String> kept) throws IOException {
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(folder, file -> !kept.contains(String.valueOf(file.getFileName())))) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
    }
}
