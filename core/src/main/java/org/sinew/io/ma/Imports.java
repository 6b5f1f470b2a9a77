package org.sinew.io.ma;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.ma.reference.ForeignFiles;
import org.sinew.io.ma.reference.MayaFormat;
import org.sinew.scene.NewNodes;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** Brings a file of any format into a scene, under a namespace. */
public final class Imports {
    private Imports() {}

    /**
     * Imports a file, and returns the new nodes.
     *
     * @param namespace empty for none
     */
    public static List<Node> into(Scene scene, Path file, String namespace, ReadOptions options) {
        String prefix = namespace.isEmpty() || namespace.equals(":") ? "" : SourceName.legalize(namespace) + ":";
        return NewNodes.of(scene.graph(), () -> {
            Optional<MayaFormat> format = MayaFormat.of(file);
            if (format.isPresent()) {
                SceneFiles.reading(file, () -> new MaReader(format.get()).read(file, scene, options, prefix));
            } else {
                ForeignFiles.read(file, scene, options, prefix, (name, node) -> {});
            }
        });
    }
}
