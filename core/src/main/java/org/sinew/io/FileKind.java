package org.sinew.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.sinew.base.SinewException;

/** What a file's first bytes say that it is, whatever its name says. */
enum FileKind {
    LFS_POINTER(
            "^version https://git-lfs",
            "It is a Git LFS pointer, not the file itself. Run \"git lfs pull\" to fetch it."),
    MAYA_BINARY("^FOR[48].{4,12}Maya", "It is a Maya Binary file.", "mb"),
    ZIP("^PK\\x03\\x04", "It is a zip archive. Unpack it first."),
    OTHER_ARCHIVE(
            "^(\\x1f\\x8b|7z\\xbc\\xaf|Rar!|\\x28\\xb5\\x2f\\xfd)", "It is a compressed archive. Unpack it first."),
    BLENDER("^BLENDER", "It is a Blender file. Export it from Blender as glTF."),
    WEB_PAGE(
            "(?i)^\\s*<(!doctype html|html)",
            "It is a web page. Download the file itself, not the page that shows it."),
    IMAGE("^(\\x89PNG|\\xff\\xd8\\xff|GIF8)", "It is an image."),
    MAYA_ASCII("^\\s*//Maya ASCII", "It is a Maya ASCII file.", "ma", "mel"),
    BINARY_GLTF("^glTF", "It is a binary glTF file.", "glb", "vrm", "vrma"),
    GLTF("^\\s*\\{.*\"(asset|accessors)\"\\s*:", "It is a glTF file.", "gltf"),
    FBX("^(Kaydara FBX Binary|\\s*; FBX \\d)", "It is an FBX file.", "fbx"),
    BVH("^\\s*HIERARCHY\\s", "It is a BVH file.", "bvh");

    private static final int HEAD = 512;

    private final Pattern signature;
    private final String description;

    @SuppressWarnings("ImmutableEnumChecker") // An immutable list.
    private final List<String> extensions;

    FileKind(String signature, String description, String... extensions) {
        this.signature = Pattern.compile(signature, Pattern.DOTALL);
        this.description = description;
        this.extensions = List.of(extensions);
    }

    /** Fails, saying what the file is, if its contents belie its extension. */
    static void check(Path file) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD);
        }
        List<String> readings = List.of(
                new String(head, StandardCharsets.ISO_8859_1),
                TextFile.decode(head).text());
        for (FileKind kind : values()) {
            if (!kind.extensions.contains(SceneFiles.extensionOf(file))
                    && readings.stream()
                            .anyMatch(text -> kind.signature.matcher(text).find())) {
                String advice =
                        kind.extensions.isEmpty() ? "" : " Rename it to end in ." + kind.extensions.get(0) + ".";
                throw SinewException.invalid(kind.description + advice);
            }
        }
    }
}
