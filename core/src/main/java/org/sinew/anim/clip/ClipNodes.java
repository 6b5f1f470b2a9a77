package org.sinew.anim.clip;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;

/** Finds the nodes of a scene's clips quickly, and deletes the curves that they keep for a node along with it. */
public final class ClipNodes implements GraphListener {
    private final Scene scene;
    private @Nullable List<Node> networks;

    private ClipNodes(Scene scene) {
        this.scene = scene;
        scene.graph().listen(this);
    }

    public static ClipNodes of(Scene scene) {
        return scene.attachment(ClipNodes.class, ClipNodes::new);
    }

    /** Oldest first. */
    static List<Node> in(Scene scene) {
        ClipNodes finder = of(scene);
        if (finder.networks == null) {
            finder.networks = scene.graph().nodes(SceneNodes.NETWORK);
        }
        return finder.networks.stream().filter(Clip::isClip).toList();
    }

    @Override
    public void aboutToDelete(Node node) {
        for (Connection connection : node.outgoing()) {
            Plug slot = connection.destination();
            if (Clip.isClip(slot.node())) {
                new Clip(scene, slot.node()).dropTrackOf(slot);
            }
        }
    }

    @Override
    public void nodeAdded(Node node) {
        if (node.isA(SceneNodes.NETWORK)) {
            networks = null;
        }
    }

    @Override
    public void nodeRemoved(Node node) {
        nodeAdded(node);
    }
}
