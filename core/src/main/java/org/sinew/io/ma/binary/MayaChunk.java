package org.sinew.io.ma.binary;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinew.base.SinewException;
import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** A tagged run of a file's bytes. A group holds further chunks. */
final class MayaChunk {
    private static final Set<String> GROUPS = Set.of("FOR4", "LIS4", "FOR8", "LIS8");

    private final ByteBuffer file;

    /** The bytes of a size, to a multiple of which data is padded: 4 up to Maya 2013, and 8 since. */
    private final int width;

    private final int offset;
    private final boolean group;
    private final String tag;
    private final int start;
    private final int end;

    private MayaChunk(ByteBuffer file, int width, ChunkBytes in, String container) {
        this.file = file;
        this.width = width;
        offset = in.position();
        if (in.remaining() < 2 * width) {
            throw in.damage("The " + container + " ends inside the heading of a chunk.");
        }
        String first = in.tag();
        in.skip(width - 4);
        long size = width == 4 ? Integer.toUnsignedLong(in.i32()) : in.i64();
        if (size < 0 || size > in.remaining()) {
            throw ChunkBytes.damage(
                    offset,
                    "The chunk " + first + " claims " + Long.toUnsignedString(size) + " bytes, but the " + container
                            + " has only " + in.remaining() + " more. The file is cut short or damaged.");
        }
        ChunkBytes data = in.part((int) size);
        group = GROUPS.contains(first);
        tag = group ? data.tag() : first;
        start = data.position();
        end = in.position();
        in.skip(group ? 0 : Math.min(in.remaining(), Math.floorMod(-size, width)));
    }

    /** The group that is the whole scene. Some files have a log after it. */
    static MayaChunk outermost(byte[] bytes) {
        if (!new String(bytes, 0, Math.min(bytes.length, 20), StandardCharsets.ISO_8859_1)
                .matches("(?s)FOR(4.{4}|8.{12})Maya.*")) {
            throw SinewException.invalid(
                    "It is not a Maya Binary file, which begins with \"FOR4\" or \"FOR8\", a size and \"Maya\".");
        }
        ByteBuffer file = ByteBuffer.wrap(bytes);
        return new MayaChunk(file, bytes[3] - '0', new ChunkBytes(file, 0, bytes.length), "file");
    }

    /** For a group, its type. */
    String tag() {
        return tag;
    }

    boolean isGroup() {
        return group;
    }

    int offset() {
        return offset;
    }

    ChunkBytes bytes() {
        return new ChunkBytes(file, start, end);
    }

    /** None unless this is a group. */
    List<MayaChunk> children() {
        List<MayaChunk> children = new ArrayList<>();
        for (ChunkBytes in = bytes(); group && in.hasNext(); ) {
            children.add(new MayaChunk(file, width, in, "group around it"));
        }
        return children;
    }

    /** The first chunk of a group. */
    Optional<MayaChunk> first() {
        return group && start < end
                ? Optional.of(new MayaChunk(file, width, bytes(), "group around it"))
                : Optional.empty();
    }

    /** A statement that this chunk stands for. */
    Statement says(String command, Words.Builder words) {
        return new BinaryStatement(command, words.build(), offset);
    }
}
