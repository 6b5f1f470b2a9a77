package org.sinew.desktop.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sinew.desktop.testing.Outcome;

/** One scene in each text format, saved as people's editors and systems save it. All must give the same. */
class TextFormatsTest {
    /** Each has a node that is called "Hüfte", at x = 1.5 cm. */
    enum Format {
        MA("""
                //Maya ASCII 2020 scene
                requires maya "2020";
                createNode joint -n "HIP";
                    addAttr -ln "sinewSourceName" -dt "string";
                    addAttr -ln "sinewSourceNameFor" -dt "string";
                    setAttr ".sinewSourceName" -type "string" "Hüfte";
                    setAttr ".sinewSourceNameFor" -type "string" "HIP";
                    setAttr ".tx" 1.5;
                """),
        MEL("""
                // Prints a row as the pose command would.
                joint -n HIP -p 1.5 0 0;
                print("header\\n0\\t|HIP\\tHüfte\\tjoint\\t" + `getAttr HIP.tx` + "\\n");
                """),
        BVH("""
                HIERARCHY
                ROOT Hüfte
                {
                    OFFSET 0.0 0.0 0.0
                    CHANNELS 1 XPOSITION
                }
                MOTION
                Frames: 1
                Frame Time: 0.04
                1.5
                """),
        GLTF("""
                {
                    "asset": {"version": "2.0"},
                    "nodes": [{"name": "Hüfte", "translation": [0.015, 0, 0]}]
                }
                """);

        private final String text;

        Format(String text) {
            this.text = text;
        }
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void encodingsAndLineEndsChangeNothing(Format format) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r", "\r\n\r\n \r\n")) {
            String text = format.text.replace("\n", lineEnd);
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                assertReads(format, "a", text.getBytes(charset));
                assertReads(format, "a", ("\ufeff" + text).getBytes(charset));
            }
            assertReads(format, "a", text.getBytes("windows-1252"));
            assertReads(format, "a", (lineEnd + text.strip()).getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @EnumSource
    void thePathChangesNothing(Format format) throws IOException {
        for (String name : List.of("my rigs/take 2.final", "モーション/歩く", "Ходьба; 100% 'new'/#1")) {
            assertReads(format, name, format.text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @EnumSource
    void theLocaleChangesNothing(Format format) throws IOException {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertReads(format, "I", format.text.getBytes(StandardCharsets.UTF_8));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPointerOrAnArchiveSaysWhatItIs(Format format) throws IOException {
        assertThat(read(format, "a", "version https://git-lfs.github.com/spec/v1\n".getBytes(StandardCharsets.UTF_8))
                        .err())
                .contains("Git LFS pointer");
        assertThat(read(format, "a", new byte[] {'P', 'K', 3, 4, 20, 0}).err()).contains("zip archive");
    }

    @Test
    void aNameWithTabsAndLineEndsKeepsToItsField() throws IOException {
        String gltf = Format.GLTF.text.replace("Hüfte", "a\\tb\\r\\nc\\\"; delete \\u2028");

        Outcome outcome = read(Format.GLTF, "a", gltf.getBytes(StandardCharsets.UTF_8));

        assertThat(outcome.column(2)).containsExactly("a\\tb\\r\\nc\"; delete \\u2028");
        assertThat(outcome.column(4)).containsExactly("1.5");
    }

    private void assertReads(Format format, String name, byte[] bytes) throws IOException {
        Outcome outcome = read(format, name, bytes);
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.column(2)).containsExactly("Hüfte");
        assertThat(outcome.column(4)).containsExactly("1.5");
    }

    /** The extension is in upper case. */
    private Outcome read(Format format, String name, byte[] bytes) throws IOException {
        Path file = folder.resolve(name + "." + format);
        Files.createDirectories(file.getParent());
        Files.write(file, bytes);
        return format == Format.MEL ? Outcome.of("mel", "-f", file) : Outcome.of("pose", file);
    }
}
