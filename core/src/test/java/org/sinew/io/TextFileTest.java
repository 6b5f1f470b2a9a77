package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.document.Document;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.TestSession;

/** Files as people really have them. */
class TextFileTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    @TempDir
    Path folder;

    private static String scene(String codeset, String note) {
        return MayaFiles.HEADING + "//Codeset: " + codeset + "\n\ncurrentUnit -l inch -t film;\n"
                + "createNode joint -n \"HIP\"; // a remark\n\taddAttr -ln \"note\" -dt \"string\";\n"
                + "\tsetAttr \".note\" -type \"string\" \"" + note + "\";\n\tsetAttr \".tx\" 1.5;\n";
    }

    private void assertReads(byte[] bytes, String note) throws IOException {
        Document.of(test.session()).open(Files.write(folder.resolve("A SCENE, I.MA"), bytes));
        assertThat(test.plug("HIP.note").asString()).isEqualTo(note);
        assertThat(test.plug("HIP.tx").asDouble()).isEqualTo(1.5 * 2.54);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-8,false",
        "UTF-16LE,true",
        "UTF-16LE,false",
        "UTF-16BE,true",
        "UTF-16BE,false",
        "UTF-32LE,true"
    })
    void anEditorMayHaveConvertedTheFile(String charset, boolean marked) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertReads(
                    ((marked ? "\ufeff" : "") + scene("1252", "Größe").replace("\n", lineEnd)).getBytes(charset),
                    "Größe");
        }
    }

    /** The second byte of 表 in code page 932 is a backslash. */
    @ParameterizedTest
    @CsvSource({
        "1252,windows-1252,Größe €",
        "1251,windows-1251,Кость",
        "932,windows-31j,左腕表",
        "936,GBK,骨骼",
        "949,x-windows-949,뼈대"
    })
    void aFileIsSavedInItsOwnCodePage(String codeset, String charset, String note) throws IOException {
        assertReads(scene(codeset, note).getBytes(charset), note);
        new MayaFiles(test, folder).reopen();
        assertThat(Files.readString(folder.resolve("saved.ma"), Charset.forName(charset)))
                .contains("//Codeset: " + codeset, note);
    }

    @Test
    void aStrayByteOrNoBreakSpaceSpoilsNothingElse() throws IOException {
        byte[] bytes =
                (scene("UTF-8", "Größe").replace("\" 1.5", "\"\u00a01.5") + "// x").getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 1] = (byte) 0xff;
        assertReads(bytes, "Größe");
    }

    @Test
    void textBeyondTheCodePageTurnsTheFileIntoUtf8() throws IOException {
        assertReads(scene("1252", "é").getBytes("windows-1252"), "é");
        test.plug("HIP.note").setData("é骨");
        assertThat(new MayaFiles(test, folder).reopen()).contains("//Codeset: UTF-8", "é骨");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR", "ar-EG"})
    void theLocaleChangesNothing(String tag) throws IOException {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(tag));
        try {
            assertReads(scene("UTF-8", "I").getBytes(StandardCharsets.UTF_8), "I");
            assertThat(new MayaFiles(test, folder).reopen()).contains("-l inch", "\".tx\" 1.5;", "-max 120");
        } finally {
            Locale.setDefault(before);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a.ma|version https://git-lfs.github.com/spec/v1|Git LFS pointer",
                "a.glb|PK\u0003\u0004abc|zip archive",
                "a.ma|FOR8------------MayaHEAD|Rename it to end in .mb",
                "a.mb|anything|not a Maya Binary file",
                "a.mb|//Maya ASCII 2020 scene|Rename it to end in .ma",
                "a.ma|Kaydara FBX Binary|Rename it to end in .fbx",
                "a.bvh|//Maya ASCII 2020 scene|Rename it to end in .ma",
                "a.ma|<!DOCTYPE html>|web page",
                "a.ma|Dear reader; hello.|not a Maya ASCII file",
                "a.ma|''|empty",
                "a.ma|createNode transform -n \"a|cut short"
            })
    void aWrongFileSaysWhatItIs(String name, String contents, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve(name), contents);
        assertThatThrownBy(() -> Document.of(test.session()).open(file)).hasMessageContainingAll(name, cause);
    }
}
