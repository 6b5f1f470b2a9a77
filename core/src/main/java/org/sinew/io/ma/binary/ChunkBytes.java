package org.sinew.io.ma.binary;

import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.base.SinewException;

/** Takes the values of a chunk one after the other, and never reads past its end. */
final class ChunkBytes {
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private final ByteBuffer file;
    private final int end;
    private int position;

    ChunkBytes(ByteBuffer file, int start, int end) {
        this.file = file;
        this.position = start;
        this.end = end;
    }

    static SinewException damage(int position, String cause) {
        return SinewException.invalid("Byte " + position + ": " + cause);
    }

    /** A fault at the present place. */
    SinewException damage(String cause) {
        return damage(position, cause);
    }

    int position() {
        return position;
    }

    int remaining() {
        return end - position;
    }

    boolean hasNext() {
        return position < end;
    }

    void skip(int bytes) {
        take(bytes);
    }

    /** The next bytes, as a reader of their own. */
    ChunkBytes part(int bytes) {
        int start = take(bytes);
        return new ChunkBytes(file, start, position);
    }

    int u8() {
        return Byte.toUnsignedInt(file.get(take(1)));
    }

    int i16() {
        return file.getShort(take(2));
    }

    int i32() {
        return file.getInt(take(4));
    }

    long i64() {
        return file.getLong(take(8));
    }

    /** The shortest decimal that is this float, as text has it: 0.1, and not 0.10000000149. */
    double f32() {
        return Double.parseDouble(Float.toString(file.getFloat(take(4))));
    }

    double f64() {
        return file.getDouble(take(8));
    }

    /** Four letters, or the number in hexadecimal where they are no letters. */
    String tag() {
        String letters = new String(copy(take(4), 4), StandardCharsets.ISO_8859_1);
        return letters.chars().allMatch(c -> c >= ' ' && c <= '~')
                ? letters
                : "0x%08X".formatted(file.getInt(position - 4));
    }

    /** How many items follow. It fails unless they can be there, so that a false count never sizes anything. */
    int count(int leastBytesEach) {
        long count = Integer.toUnsignedLong(i32());
        if (count * leastBytesEach > remaining()) {
            throw damage(
                    position - 4,
                    "A list of " + count + " items does not fit in the " + remaining() + " bytes that are left.");
        }
        return (int) count;
    }

    /** Text that ends with a zero byte. */
    String string() {
        int length = lengthOfText();
        if (length == remaining()) {
            throw damage("A string has no end.");
        }
        return decode(take(length + 1), length);
    }

    /** Text that may run to the end of the chunk. */
    String lastString() {
        int length = lengthOfText();
        return decode(take(Math.min(length + 1, remaining())), length);
    }

    List<String> strings() {
        return Stream.generate(this::string).limit(count(1)).toList();
    }

    int[] integers() {
        int[] integers = new int[count(4)];
        Arrays.setAll(integers, unused -> i32());
        return integers;
    }

    private int lengthOfText() {
        int at = position;
        while (at < end && file.get(at) != 0) {
            at++;
        }
        return at - position;
    }

    /** The file names no code page. Other text is hardly ever valid UTF-8. */
    private String decode(int start, int length) {
        byte[] bytes = copy(start, length);
        String text = new String(bytes, StandardCharsets.UTF_8);
        return text.indexOf('\ufffd') < 0 ? text : new String(bytes, WESTERN);
    }

    private byte[] copy(int start, int length) {
        byte[] bytes = new byte[length];
        file.get(start, bytes);
        return bytes;
    }

    private int take(int bytes) {
        if (bytes > remaining()) {
            throw damage("Expected " + bytes + " more bytes, but there are " + remaining() + ".");
        }
        position += bytes;
        return position - bytes;
    }
}
