package org.sinew.io.ma.binary;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** The {@code CREA} chunk that starts a node's group, whose type is the id of the node's. */
record NodeChunk(
        MayaChunk chunk,
        String typeId,
        int flags,
        String name,
        @Nullable String parent,
        @Nullable String uuid) {
    private static final int SHARED = 0x01;
    private static final int TRANSFORM = 0x08;
    private static final int LOCKED = 0x10;
    private static final int NO_PARENT = 0x80;
    private static final int UUID_BYTES = 16;

    static Optional<NodeChunk> startOf(MayaChunk group) {
        return group.first().filter(first -> first.tag().equals("CREA")).map(first -> read(first, group.tag()));
    }

    boolean isTransform() {
        return (flags & TRANSFORM) != 0;
    }

    List<Statement> statements(String type) {
        Words.Builder words = new Words.Builder().string(type).bare("-n").string(name);
        if ((flags & SHARED) != 0) {
            words.bare("-s");
        }
        if (parent != null) {
            words.bare("-p").string(parent);
        }
        List<Statement> statements = new ArrayList<>(List.of(chunk.says("createNode", words)));
        if (uuid != null) {
            statements.add(chunk.says("rename", new Words.Builder().bare("-uid").string(uuid)));
        }
        if ((flags & LOCKED) != 0) {
            statements.add(chunk.says("lockNode", new Words.Builder().bare("-l").number(1)));
        }
        return statements;
    }

    private static NodeChunk read(MayaChunk chunk, String typeId) {
        ChunkBytes in = chunk.bytes();
        int flags = in.u8();
        String name = in.string();
        String parent = (flags & NO_PARENT) == 0 && in.hasNext() ? in.string() : "";
        return new NodeChunk(
                chunk,
                typeId,
                flags,
                name,
                parent.isEmpty() ? null : parent,
                in.remaining() >= UUID_BYTES ? uuid(in) : null);
    }

    /** Four words, which alone in the file are little-endian. */
    private static String uuid(ChunkBytes in) {
        StringBuilder digits = new StringBuilder();
        for (int word = 0; word < 4; word++) {
            digits.append(HexFormat.of().withUpperCase().toHexDigits(Integer.reverseBytes(in.i32())));
        }
        return digits.insert(20, '-')
                .insert(16, '-')
                .insert(12, '-')
                .insert(8, '-')
                .toString();
    }
}
