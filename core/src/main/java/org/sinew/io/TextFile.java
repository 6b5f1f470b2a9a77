package org.sinew.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file, however it was saved: with a byte-order mark, in UTF-16 or a legacy code page, with any line ends.
 *
 * @param text with {@code \n} for every line end
 * @param charset what the bytes turned out to be
 */
public record TextFile(String text, Charset charset) {

    private static final int HEAD = 2048;
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern CODESET = Pattern.compile("(?m)^//Codeset: *(\\S+)");

    public static TextFile read(Path file) throws IOException {
        return decode(SceneFiles.bytes(file, "text"));
    }

    /** Takes what the bytes mark or declare; else UTF-8 if they are that, and else Windows-1252. */
    public static TextFile decode(byte[] bytes) {
        Charset wide = wideCharset(bytes);
        if (wide != null) {
            return tidied(new String(bytes, wide), wide);
        }
        String plain = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher codeset = CODESET.matcher(plain).region(0, Math.min(HEAD, plain.length()));
        Charset declared = codeset.find() ? codePage(codeset.group(1)).orElse(WESTERN) : null;
        if (isAscii(bytes)) {
            return tidied(plain, Objects.requireNonNullElse(declared, StandardCharsets.UTF_8));
        }
        // Text editors convert to UTF-8 and leave the declaration, and other text is hardly ever valid UTF-8. The
        // exception is a short run in a double-byte code page.
        boolean doubleByte = declared != null
                && declared.newEncoder().maxBytesPerChar() > 1
                && !plain.startsWith("\u00ef\u00bb\u00bf");
        Charset legacy = Objects.requireNonNullElse(declared, WESTERN);
        List<Charset> candidates =
                doubleByte ? List.of(legacy, StandardCharsets.UTF_8) : List.of(StandardCharsets.UTF_8, legacy);
        return candidates.stream()
                .flatMap(charset -> decodeAs(bytes, charset).map(text -> tidied(text, charset)).stream())
                .findFirst()
                .orElseGet(() -> tidied(plain, StandardCharsets.ISO_8859_1));
    }

    /** The character set that a {@code //Codeset} line names, such as {@code 1252} or {@code UTF-8}. */
    public static Optional<Charset> codePage(String name) {
        return Stream.of(name.equals("65001") ? "UTF-8" : "windows-" + name, "MS" + name, name)
                .filter(candidate -> candidate.matches("[A-Za-z0-9][\\w.-]*") && Charset.isSupported(candidate))
                .map(Charset::forName)
                .filter(charset -> charset.canEncode() && Arrays.equals("a".getBytes(charset), new byte[] {'a'}))
                .findFirst();
    }

    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 4) {
            return null;
        }
        int first = ByteBuffer.wrap(bytes).getInt();
        if (first == 0xFFFE0000 || first == 0x0000FEFF) {
            return Charset.forName(first < 0 ? "UTF-32LE" : "UTF-32BE");
        } else if (first >>> 16 == 0xFFFE || (bytes[0] != 0 && bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return first >>> 16 == 0xFEFF || (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0)
                ? StandardCharsets.UTF_16BE
                : null;
    }

    private static boolean isAscii(byte[] bytes) {
        for (byte each : bytes) {
            if (each < 0) {
                return false;
            }
        }
        return true;
    }

    /** Empty unless the bytes are text in that character set. Where it has long sequences, a stray byte is no proof. */
    private static Optional<String> decodeAs(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        if (text.indexOf('\ufffd') < 0 || Arrays.equals(text.getBytes(charset), bytes)) {
            return Optional.of(text);
        }
        long stray = text.chars().filter(c -> c == '\ufffd').count();
        long sound = text.chars().filter(c -> c > Byte.MAX_VALUE).count() - stray;
        return Optional.of(text)
                .filter(unused -> sound > stray && charset.newEncoder().maxBytesPerChar() > 1);
    }

    private static TextFile tidied(String text, Charset charset) {
        String body = text.startsWith("\ufeff") ? text.substring(1) : text;
        return new TextFile(
                body.indexOf('\r') < 0 ? body : body.replace("\r\n", "\n").replace('\r', '\n'), charset);
    }
}
