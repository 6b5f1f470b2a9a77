package org.sinew.io.ma.reference;

import java.util.List;
import org.sinew.graph.Node;
import org.sinew.scene.DagPath;
import org.sinew.scene.Scene;

/**
 * The paths under which a scene's file stores its nodes. They differ from those in the scene only below a foster parent,
 * and so are the same whether or not a referenced file is found.
 */
public final class StoredPaths {
    private final FileNames names;

    public StoredPaths(Scene scene) {
        names = new FileNames(scene);
    }

    public String of(DagPath path) {
        List<Node> line = path.nodes();
        return line.stream().anyMatch(names::isFostered) ? names.pathOf(line) : path.toString();
    }
}
