package org.sinew.testing;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Damages files at random. */
public final class Mutations {
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]+");
    private static final List<String> ODD_WORDS = List.of(
            "0",
            "1",
            "2",
            "3",
            "-1",
            "0.5",
            "1e308",
            "-1e308",
            "1e-320",
            "2147483647",
            "4294967296",
            "NaN",
            "",
            "{",
            "}",
            "[]",
            "\"\"",
            "null");

    private static final List<Integer> ODD_INTEGERS =
            List.of(0, 1, -1, 1000, 0x1FFF_FFFF, 0x7FF0_0000, Integer.MAX_VALUE, Integer.MIN_VALUE);

    private Mutations() {}

    public static byte[] of(byte[] sound, Random random) {
        String text = new String(sound, StandardCharsets.ISO_8859_1);
        for (int left = 1 + random.nextInt(3); left > 0 && !text.isEmpty(); left--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(60));
            text = switch (random.nextInt(10)) {
                case 0 -> text.substring(0, at);
                case 1 -> text.substring(0, at) + text.substring(end);
                case 2 -> text.substring(0, end) + text.substring(at);
                case 3, 4 -> text.substring(0, at) + (char) random.nextInt(256) + text.substring(at + 1);
                default -> replaceNumber(text, at, ODD_WORDS.get(random.nextInt(ODD_WORDS.size())));
            };
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Overwrites a few bytes and 32-bit numbers, and keeps the length. */
    public static byte[] inPlace(byte[] sound, Random random) {
        ByteBuffer bytes = ByteBuffer.wrap(sound.clone());
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = random.nextInt(sound.length - Integer.BYTES);
            switch (random.nextInt(3)) {
                case 0 -> bytes.put(at, (byte) random.nextInt(256));
                case 1 -> bytes.put(at, (byte) (sound[at] ^ (1 << random.nextInt(8))));
                default -> bytes.putInt(at, ODD_INTEGERS.get(random.nextInt(ODD_INTEGERS.size())));
            }
        }
        return bytes.array();
    }

    private static String replaceNumber(String text, int from, String word) {
        Matcher number = NUMBER.matcher(text);
        return number.find(from) ? text.substring(0, number.start()) + word + text.substring(number.end()) : text;
    }
}
