package org.sinew.io.ma.reference;

import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.scene.NewNodes;
import org.sinew.scene.Scene;

/** Reads formats that know no namespaces. */
public final class ForeignFiles {
    private ForeignFiles() {}

    /** Reads a file, and passes on each new node with its name before the prefix. */
    public static void read(Path file, Scene scene, ReadOptions options, String prefix, BiConsumer<String, Node> each) {
        Runnable read = () -> SceneFiles.read(file, scene, options);
        for (Node node : NewNodes.of(scene.graph(), prefix.isEmpty() ? read : () -> scene.namingApart(read))) {
            each.accept(node.name(), node);
            if (!prefix.isEmpty()) {
                scene.rename(node, prefix + node.name());
            }
        }
    }
}
