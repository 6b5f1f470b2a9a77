package org.sinew.io.ma.statement;

import java.util.List;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;
import org.sinew.values.Words;

/** The {@code namespace -add} statements, which keep the namespaces that no node's name tells of. */
public final class EmptyNamespaces {
    private EmptyNamespaces() {}

    public static List<String> spell(Scene scene) {
        return scene.namespaces().empty().stream()
                .map(name -> "namespace -add " + Words.quote(name) + ";")
                .toList();
    }

    /** Carries out a {@code namespace} statement; false if it does anything but add one. */
    static boolean read(Statement statement, SceneReading reading) {
        Words words = statement.words();
        if (words.size() != 2 || !words.text(0).matches("-add(Namespace)?")) {
            return false;
        }
        String name = words.text(1).replaceFirst("^:", "");
        if (name.isEmpty() || !SourceName.legalize(name).equals(name)) {
            return false;
        } else if (reading.role != SceneReading.Role.REFERENCED) {
            reading.scene.namespaces().add(reading.prefix + name);
        }
        return true;
    }
}
