package org.sinew.io.ma.binary;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Units;
import org.sinew.values.Numbers;
import org.sinew.values.Words;

/** Spells the centimetres, radians and ticks of a binary file as text would, in the units of its header. */
record NumberSpelling(BinaryHeader header, Units units) {
    private static final Map<String, Integer> WIDTHS = Map.of("DBL", 8, "CMP", 8, "FLT", 4, "LNG", 4, "SRT", 2);

    /** Whether a tag is that of single numbers, tuples or compounds. */
    static boolean spells(String tag) {
        return tag.matches("DBLE|CMPD|(DBL|FLT|LNG|SRT)[234]");
    }

    /**
     * Spells the rest of a chunk.
     *
     * @param kinds what the numbers of one element are; none if that is not known
     * @return whether there was a time among them
     */
    boolean rows(String tag, ChunkBytes in, int elements, List<ValueKind> kinds, Words.Builder out) {
        List<ValueKind> row = kinds.isEmpty() ? List.of(ValueKind.NUMBER) : kinds;
        boolean wide = WIDTHS.getOrDefault(tag.substring(0, 3), 0) == Double.BYTES;
        boolean shortTimes =
                wide && header.hasShortTimes() && in.remaining() != (long) elements * row.size() * Double.BYTES;
        if (shortTimes && !row.contains(ValueKind.TIME)) {
            row = timeFirst(in.remaining() / elements).orElse(row);
        }
        boolean timed = false;
        for (int column = 0; in.hasNext(); column = (column + 1) % row.size()) {
            ValueKind kind = row.get(column);
            if (!wide) {
                number(kind, tag.startsWith("FLT") ? in.f32() : tag.startsWith("LNG") ? in.i32() : in.i16(), out);
            } else if (shortTimes && kind == ValueKind.TIME) {
                timed = true;
                number(kind, header.seconds(in.i32()), out);
            } else {
                long bits = in.i64();
                boolean ticks = !header.hasShortTimes() && isTicks(bits);
                timed |= ticks;
                number(
                        ticks ? ValueKind.TIME : kind == ValueKind.TIME ? ValueKind.NUMBER : kind,
                        ticks ? header.seconds(bits) : Double.longBitsToDouble(bits),
                        out);
            }
        }
        return timed;
    }

    /** What is not finite gets the word that text has for it, so that the loader treats both alike. */
    void number(ValueKind kind, double internal, Words.Builder out) {
        double shown = Double.isFinite(internal) ? Numbers.shown(kind, internal, units) : internal;
        if (Double.isFinite(shown)) {
            out.number(shown);
        } else {
            out.bare(Double.isNaN(shown) ? "nan" : shown < 0 ? "-inf" : "inf");
        }
    }

    void plain(ChunkBytes in, int count, Words.Builder out) {
        for (int i = 0; i < count; i++) {
            number(ValueKind.NUMBER, in.f64(), out);
        }
    }

    /** As a double, a count of ticks would be too small to be meant, or no number at all. */
    private static boolean isTicks(long bits) {
        return bits != 0 && (bits >> 48 == 0 || bits >> 48 == -1);
    }

    /** An old file's element that is no multiple of 8 bytes holds a time, which comes first in all that were seen. */
    private static Optional<List<ValueKind>> timeFirst(int bytes) {
        return bytes % Double.BYTES != Integer.BYTES
                ? Optional.empty()
                : Optional.of(Stream.concat(
                                Stream.of(ValueKind.TIME),
                                Collections.nCopies(bytes / Double.BYTES, ValueKind.NUMBER).stream())
                        .toList());
    }
}
