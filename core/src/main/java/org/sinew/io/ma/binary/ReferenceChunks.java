package org.sinew.io.ma.binary;

import java.util.Map;
import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** The chunks that make references, and the edits of a reference node. */
final class ReferenceChunks {
    private static final int CONNECT = 5;

    /** How many strings follow each code of an edit. An edit has no length, so nothing can be read past another code. */
    private static final Map<Integer, Integer> STRINGS = Map.of(0, 3, 1, 4, 2, 3, 3, 3, CONNECT, 4, 8, 2, 9, 2);

    private ReferenceChunks() {}

    /** {@code FRDI} describes a reference at some depth, and {@code FREF} makes one. */
    static Statement file(MayaChunk chunk) {
        ChunkBytes in = chunk.bytes();
        boolean describes = chunk.tag().equals("FRDI");
        Words.Builder words =
                describes ? new Words.Builder().bare("-rdi").number(in.i32()) : new Words.Builder().bare("-r");
        String path = in.string();
        String namespace = in.string();
        words.bare(in.u8() == 0 ? "-rpr" : "-ns").string(namespace);
        words.bare("-dr").number(in.u8());
        optional("-rfn", in, words);
        in.skip(Math.min(in.remaining(), describes ? 3 : 8));
        optional("-op", in, words);
        optional("-typ", in, words);
        return chunk.says("file", words.string(path));
    }

    /** Spells a {@code REFE} value as far as its edits are of known kinds, and returns whether that is all. */
    static boolean edits(ChunkBytes in, Words.Builder out) {
        out.string(in.string());
        for (int list = 0; list < 2 && in.hasNext(); list++) {
            for (int groups = in.count(5); groups > 0; groups--) {
                if (!group(in, out)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean group(ChunkBytes in, Words.Builder out) {
        String reference = in.string();
        int count = in.count(4);
        Words.Builder edits = new Words.Builder();
        int read = 0;
        while (read < count && edit(in, edits)) {
            read++;
        }
        out.string(reference).number(read).add(edits.build(), 0, edits.size());
        return read == count;
    }

    private static boolean edit(ChunkBytes in, Words.Builder out) {
        int code = in.i32();
        int strings = STRINGS.getOrDefault(code, 0);
        if (strings == 0) {
            return false;
        }
        out.number(code);
        if (code == CONNECT) {
            int referencedEnds = in.i32();
            out.number(referencedEnds);
            strings += referencedEnds == 0 ? 2 : 0;
        }
        for (int i = 0; i < strings; i++) {
            out.string(in.string());
        }
        return true;
    }

    private static void optional(String flag, ChunkBytes in, Words.Builder words) {
        String value = in.lastString();
        if (!value.isEmpty()) {
            words.bare(flag).string(value);
        }
    }
}
