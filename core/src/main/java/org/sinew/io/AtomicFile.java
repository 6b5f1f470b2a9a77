package org.sinew.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.sinew.base.SinewException;

/** Replaces a file all at once: whatever fails and whenever, the old contents or the new ones are there whole. */
public final class AtomicFile {
    /** Produces a file's bytes. */
    @FunctionalInterface
    public interface Contents {
        void writeTo(OutputStream out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, Contents contents) throws IOException {
        write(file, contents, PatientMover.SYSTEM);
    }

    static void write(Path file, Contents contents, PatientMover mover) throws IOException {
        boolean replacing = Files.exists(file);
        Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
        if (Files.isDirectory(target)) {
            throw SinewException.invalid("It is a folder.");
        } else if (replacing && !Files.isWritable(target)) {
            throw SinewException.failure("It is read-only.");
        }
        Path folder = requireNonNull(target.getParent());
        if (Files.isDirectory(folder) && !Files.isWritable(folder)) {
            throw SinewException.failure("Its folder is read-only.");
        }
        Path draft = target.resolveSibling(".sinew-" + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
                contents.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (replacing
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            mover.move(draft, target);
            syncFolder(folder);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void syncFolder(Path folder) {
        try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException unsupported) {
            // Windows cannot open a folder; its rename is durable by itself.
        }
    }
}
