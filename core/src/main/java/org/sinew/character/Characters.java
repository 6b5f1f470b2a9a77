package org.sinew.character;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.scene.DagNode;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Namespaces;
import org.sinew.scene.NodesOfType;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;
import org.sinew.scene.SourceName;

/** The characters of a scene: those that nodes describe, and those that are found among the rest. */
public final class Characters implements GraphListener {
    static final String RENAMED = "sinewCharacterRenamed";
    /** On a node that a user took out of the character above it. */
    private static final String APART = "sinewNoCharacter";

    private final Scene scene;
    private final NodesOfType networks;
    private @Nullable List<SceneCharacter> found;

    public Characters(Scene scene, NodesOfType networks) {
        this.scene = scene;
        this.networks = networks;
        scene.graph().listen(this);
        scene.hierarchy().listen(node -> found = null);
    }

    /** Those with a node, oldest first, and then the found ones. The scene is not among them. */
    public List<SceneCharacter> all() {
        return Stream.concat(kept().stream(), found().stream()).toList();
    }

    public List<SceneCharacter> kept() {
        return networks.stream()
                .filter(SceneCharacter::is)
                .map(SceneCharacter::of)
                .toList();
    }

    /** The character that a node or the nearest one above it was made a member of, or else the scene. */
    public static SceneCharacter holding(Node node) {
        return claimOn(node).orElse(SceneCharacter.SCENE);
    }

    /** Whether nobody has said yet whose a node is. */
    public static boolean isUnclaimed(Node node) {
        return claimOn(node).isEmpty();
    }

    /** The character without a node that a node lies in. */
    public Optional<SceneCharacter> foundAround(Node node) {
        return found().stream()
                .filter(each ->
                        isUnclaimed(node) && each.found().stream().anyMatch(top -> Hierarchy.contains(top, node)))
                .findFirst();
    }

    /** The characters without a node that some nodes make up by themselves, such as those of one file. */
    public List<SceneCharacter> foundAmong(Collection<Node> nodes) {
        Set<Node> among = new HashSet<>(nodes);
        List<Node> roots = nodes.stream()
                .filter(node -> node.isA(DagNode.TYPE) && !among.contains(Hierarchy.parentOf(node)))
                .toList();
        Set<Node> free = new HashSet<>();
        for (Node root : roots) {
            for (Node node : Hierarchy.subtree(root)) {
                if (node == root
                        ? isUnclaimed(node)
                        : free.contains(Hierarchy.parentOf(node))
                                && ownClaimOn(node).isEmpty()) {
                    free.add(node);
                }
            }
        }
        return CharacterFinder.find(roots, node -> node.isA(DagNode.TYPE) && !free.contains(node)).stream()
                .map(tops -> new SceneCharacter(null, tops))
                .toList();
    }

    /** A name that no other character has. */
    public String nameOf(SceneCharacter character) {
        String name = character.plainName();
        List<SceneCharacter> namesakes = Stream.concat(
                        Stream.of(SceneCharacter.SCENE), (character.found().isEmpty() ? kept() : all()).stream())
                .filter(each -> each.plainName().equals(name))
                .toList();
        int place = namesakes.indexOf(character);
        return place > 0 ? name + " " + (place + 1) : name;
    }

    public Optional<SceneCharacter> named(String name) {
        Predicate<SceneCharacter> fits = each -> nameOf(each).equals(name);
        return Stream.concat(Stream.of(SceneCharacter.SCENE), kept().stream())
                .filter(fits)
                .findFirst()
                .or(() -> found().stream().filter(fits).findFirst());
    }

    /** Makes a character without members, in a namespace or for an empty one in none. */
    public SceneCharacter create(String name, String namespace) {
        String nodeName = SourceName.legalize(name).replace(':', '_') + "_character";
        Node node = scene.create(SceneNodes.NETWORK, ":" + Namespaces.join(namespace, nodeName));
        node.addAttribute(Attribute.string(SceneCharacter.NAME, SceneCharacter.NAME))
                .store(name);
        DynamicPlugs.links(node, SceneCharacter.MEMBERS);
        return SceneCharacter.of(node);
    }

    /** Makes a node a member of a character that has a node, or of the scene, and of no other. */
    public void assign(Node member, SceneCharacter character) {
        DynamicPlugs.holdersOf(member, SceneCharacter.MEMBERS).stream()
                .filter(holder -> holder != character.node())
                .forEach(holder -> DynamicPlugs.unlink(holder, SceneCharacter.MEMBERS, member));
        Node holder = character.node();
        if (holder == null) {
            DynamicPlugs.require(member, APART, (full, brief) -> Attribute.flag(full, brief, false))
                    .store(1);
        } else {
            DynamicPlugs.link(holder, SceneCharacter.MEMBERS, member);
        }
        found = null;
    }

    public void rename(SceneCharacter character, String name) {
        Node node = requireNonNull(character.node());
        node.plug(SceneCharacter.NAME).store(name);
        if (node.name().contains(":")) {
            DynamicPlugs.require(node, RENAMED, (full, brief) -> Attribute.flag(full, brief, false))
                    .store(1);
        }
    }

    @Override
    public void connectionChanged(Connection connection, boolean made) {
        // Keying and switching clips make many connections, and change no character.
        boolean animation = connection.source().node().type().yieldsToEdits()
                || (connection.destination().node().isA(SceneNodes.NETWORK)
                        && !SceneCharacter.is(connection.destination().node()));
        if (!animation) {
            found = null;
        }
    }

    @Override
    public void nodeRenamed(Node node, String oldName) {
        found = null;
    }

    @Override
    public void nodeChanged(Node node) {
        if (found != null && node.findAttribute(APART) != null) {
            found = null;
        }
    }

    private List<SceneCharacter> found() {
        if (found == null) {
            found = foundAmong(scene.hierarchy().nodes());
        }
        return found;
    }

    private static Optional<SceneCharacter> claimOn(Node node) {
        Optional<SceneCharacter> claim = Optional.empty();
        for (Node each = node; each != null && claim.isEmpty(); each = Hierarchy.parentOf(each)) {
            claim = ownClaimOn(each);
        }
        return claim;
    }

    /** The character that has this very node as a member. */
    public static Optional<SceneCharacter> listing(Node node) {
        return DynamicPlugs.holdersOf(node, SceneCharacter.MEMBERS).stream()
                .filter(SceneCharacter::is)
                .findFirst()
                .map(SceneCharacter::of);
    }

    private static Optional<SceneCharacter> ownClaimOn(Node node) {
        return listing(node)
                .or(() -> Optional.of(SceneCharacter.SCENE).filter(unused -> node.findAttribute(APART) != null));
    }
}
