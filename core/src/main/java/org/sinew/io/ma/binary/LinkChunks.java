package org.sinew.io.ma.binary;

import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** The chunks that join nodes: connections, relationships and instances. */
final class LinkChunks {
    private static final int NEXT_AVAILABLE = 1;
    private static final int LOCKED = 2;

    /** A {@code CWFL} chunk. */
    record Link(int flags, String source, String destination) {
        static Link read(MayaChunk chunk) {
            ChunkBytes in = chunk.bytes();
            return new Link(in.u8(), in.string(), in.string());
        }

        Words.Builder words() {
            Words.Builder words = new Words.Builder().string(source).string(destination);
            if ((flags & NEXT_AVAILABLE) != 0) {
                words.bare("-na");
            }
            return (flags & LOCKED) == 0 ? words : words.bare("-l").bare("on");
        }
    }

    private LinkChunks() {}

    static Statement relationship(MayaChunk chunk) {
        ChunkBytes in = chunk.bytes();
        Words.Builder words = new Words.Builder().string(in.string()).string(in.string());
        in.strings().forEach(words::string);
        return chunk.says("relationship", words);
    }

    static Statement instance(MayaChunk chunk) {
        ChunkBytes in = chunk.bytes();
        in.skip(1);
        return chunk.says(
                "parent",
                new Words.Builder()
                        .bare("-s")
                        .bare("-nc")
                        .bare("-r")
                        .bare("-add")
                        .string(in.string())
                        .string(in.string()));
    }
}
