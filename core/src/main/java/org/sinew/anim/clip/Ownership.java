package org.sinew.anim.clip;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.curve.Routes;
import org.sinew.character.Characters;
import org.sinew.character.Links;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.nodes.utility.UnitConversion;
import org.sinew.scene.DagNode;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.NodesOfType;

/** Says whose clips a node's animation belongs in. */
final class Ownership {
    private final NodesOfType networks;
    private final Characters characters;

    Ownership(NodesOfType networks, Characters characters) {
        this.networks = networks;
        this.characters = characters;
    }

    /** The character whose clips have the node already, or else the one that it is a member of. */
    static SceneCharacter of(Node node) {
        return clipMoving(node).map(ClipNode::character).orElseGet(() -> Characters.holding(node));
    }

    static SceneCharacter of(Plug channel) {
        return TrackSlot.on(channel).stream()
                .findFirst()
                .map(slot -> slot.clip().character())
                .orElseGet(() -> of(subjectOf(channel)));
    }

    /** The node that a channel moves, looking past character sets and unit conversions. */
    static Node subjectOf(Plug channel) {
        Node node = Routes.channelOf(channel).node();
        return !node.isA(UnitConversion.TYPE)
                ? node
                : node.plug(UnitConversion.OUTPUT).destinations().stream()
                        .map(Plug::node)
                        .findFirst()
                        .orElse(node);
    }

    /** Every clip that has a node, oldest first. */
    Stream<ClipNode> clips() {
        return networks.stream().filter(ClipNode::is).map(ClipNode::new).filter(clip -> !clip.isAway());
    }

    /** Oldest first. */
    List<ClipNode> clipsOf(SceneCharacter character) {
        return character.found().isEmpty()
                ? clips().filter(clip -> clip.character().equals(character)).toList()
                : List.of();
    }

    Optional<ClipNode> activeOf(SceneCharacter character) {
        Node node = character.node();
        return (node == null ? clipsOf(character) : ClipNode.of(node))
                .stream().filter(ClipNode::isActive).findFirst();
    }

    /** The character that users see a node as part of, which may be one that has no clips or node yet. */
    SceneCharacter around(Node node) {
        SceneCharacter owner = of(node);
        if (!owner.isScene() || !Characters.isUnclaimed(node)) {
            return owner;
        }
        return characters
                .foundAround(node)
                .or(() -> isAnimated(node) && node.isA(DagNode.TYPE)
                        ? Optional.empty()
                        : soleCharacterMovedBy(node, this::nearby))
                .orElse(owner);
    }

    /** Before a node is first animated: makes it a member of the character that it is a control of, if any. */
    void adopt(Node node) {
        if (Characters.isUnclaimed(node)
                && !isAnimated(node)
                && !characters.kept().isEmpty()) {
            soleCharacterMovedBy(node, Ownership::of).ifPresent(character -> characters.assign(node, character));
        }
    }

    /** Follows the rig downstream. What a node moves only in some clip, through a constraint, does not count. */
    static Optional<SceneCharacter> soleCharacterMovedBy(Node start, Function<Node, SceneCharacter> ownerOf) {
        Set<SceneCharacter> reached = new HashSet<>();
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty() && reached.size() < 2) {
            Node node = pending.pop();
            if (DefaultNode.is(node)
                    || !seen.add(node)
                    || (node.isA(Constraint.TYPE) && ClipWiring.belongsToClips(node))) {
                continue;
            }
            SceneCharacter owner = node == start ? SceneCharacter.SCENE : ownerOf.apply(node);
            if (!owner.isScene()) {
                reached.add(owner);
                continue;
            }
            pending.addAll(Hierarchy.childrenOf(node));
            node.outgoing().stream()
                    .filter(Links::carriesValue)
                    .forEach(link -> pending.add(link.destination().node()));
            node.incoming().stream()
                    .filter(Links::isAttachment)
                    .forEach(link -> pending.add(link.source().node()));
        }
        return reached.size() == 1 ? reached.stream().findAny() : Optional.empty();
    }

    private SceneCharacter nearby(Node node) {
        SceneCharacter owner = of(node);
        return owner.isScene() && node.isA(DagNode.TYPE)
                ? characters.foundAround(node).orElse(owner)
                : owner;
    }

    static boolean isPlaying(Node node) {
        return node.incoming().stream()
                .filter(Links::carriesValue)
                .map(Connection::source)
                .anyMatch(ChannelStack::isAnimation);
    }

    private static boolean isAnimated(Node node) {
        return clipMoving(node).isPresent() || isPlaying(node);
    }

    private static Optional<ClipNode> clipMoving(Node node) {
        return node.usedPlugs().stream()
                .flatMap(top -> top.leaves().stream())
                .flatMap(leaf -> leaf.destinations().stream())
                .filter(link -> link.attribute().name().equals(TrackSlot.CHANNELS)
                        || link.attribute().name().equals(PackedTracks.NODES))
                .map(Plug::node)
                .filter(ClipNode::is)
                .findFirst()
                .map(ClipNode::new);
    }
}
