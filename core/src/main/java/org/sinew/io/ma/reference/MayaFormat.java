package org.sinew.io.ma.reference;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.sinew.io.SceneFiles;
import org.sinew.io.TextFile;
import org.sinew.io.ma.binary.BinaryStatements;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.io.ma.statement.StatementSource;
import org.sinew.io.ma.text.TextStatements;

/** The two ways in which a Maya scene is stored. */
public enum MayaFormat {
    ASCII("mayaAscii", "ma"),
    BINARY("mayaBinary", "mb");

    private final String typeName;
    private final String extension;

    MayaFormat(String typeName, String extension) {
        this.typeName = typeName;
        this.extension = extension;
    }

    /** The format that a file's extension names; empty for any other than Maya's. */
    public static Optional<MayaFormat> of(Path file) {
        return Arrays.stream(values())
                .filter(format -> format.extension.equals(SceneFiles.extensionOf(file)))
                .findFirst();
    }

    /** As {@code file -type} has it. */
    public String typeName() {
        return typeName;
    }

    public String extension() {
        return extension;
    }

    /** The statements of the file that is being read. */
    public StatementSource statements(SceneReading reading) throws IOException {
        return this == ASCII
                ? new TextStatements(TextFile.read(reading.file))
                : new BinaryStatements(SceneFiles.bytes(reading.file, "data"), reading);
    }
}
