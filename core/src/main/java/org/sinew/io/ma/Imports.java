package org.sinew.io.ma;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.TextFile;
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
        return added(scene, () -> {
            if (SceneFiles.extensionOf(file).equals("ma")) {
                SceneFiles.reading(file, () -> MaReader.read(TextFile.read(file), file, scene, options, prefix));
            } else {
                foreign(file, scene, options, prefix, (name, node) -> {});
            }
        });
    }

    /** Reads a format that knows no namespaces, and passes on each new node with its name before the prefix. */
    static void foreign(Path file, Scene scene, ReadOptions options, String prefix, BiConsumer<String, Node> each) {
        for (Node node : added(scene, () -> SceneFiles.read(file, scene, options))) {
            each.accept(node.name(), node);
            if (!prefix.isEmpty()) {
                scene.rename(node, prefix + node.name());
            }
        }
    }

    private static List<Node> added(Scene scene, Runnable work) {
        return NewNodes.of(scene.graph(), work);
    }
}
