package org.sinew.character;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Namespaces;
import org.sinew.scene.SceneNodes;

/**
 * A skeleton with its meshes and controls, or the {@link #SCENE}, which stands for all that belongs to no character.
 *
 * @param node holds the name and the members; null until the character has clips or a user corrects it
 * @param found the members of a character that has no node yet
 */
public record SceneCharacter(@Nullable Node node, List<Node> found) {
    public static final SceneCharacter SCENE = new SceneCharacter(null, List.of());

    static final String NAME = "sinewCharacterName";
    static final String MEMBERS = "sinewCharacterMembers";

    public static boolean is(Node node) {
        return node.isA(SceneNodes.NETWORK) && node.findAttribute(NAME) != null;
    }

    public static SceneCharacter of(Node node) {
        return new SceneCharacter(node, List.of());
    }

    public boolean isScene() {
        return node == null && found.isEmpty();
    }

    /** The nodes that belong to it with all below them. */
    public List<Node> members() {
        return node == null ? found : DynamicPlugs.linked(node, MEMBERS);
    }

    /** What it is called unless another character is called the same: its namespace, if it came in under one. */
    String plainName() {
        if (isScene()) {
            return "Scene";
        }
        Node named = node != null ? node : found.get(0);
        String namespace = Namespaces.parentOf(named.name());
        if (node == null) {
            return namespace.isEmpty() ? named.name() : namespace;
        }
        Plug renamed = node.findPlug(Characters.RENAMED);
        return namespace.isEmpty() || (renamed != null && renamed.asBoolean())
                ? node.plug(NAME).asString()
                : namespace;
    }
}
