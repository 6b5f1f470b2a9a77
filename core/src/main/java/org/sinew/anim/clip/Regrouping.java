package org.sinew.anim.clip;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.character.Characters;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Protected;

/** Changes which character a node belongs to. Its animation comes along, into clips of the same names. */
public final class Regrouping {
    private final Clips clips;
    private final Characters characters;

    Regrouping(Clips clips) {
        this.clips = clips;
        characters = clips.characters();
    }

    /** Gives a found character a node, and returns it as it is then. */
    public SceneCharacter keep(SceneCharacter character) {
        if (character.found().isEmpty()) {
            return character;
        }
        Node first = character.found().get(0);
        SceneCharacter owner = Characters.holding(first);
        return owner.isScene() ? create(characters.nameOf(character), withHelpers(character)) : owner;
    }

    /** Makes a character of some nodes and all below them. */
    public SceneCharacter create(String name, List<Node> members) {
        SceneCharacter character = characters.create(name, "");
        give(members, character);
        return character;
    }

    /** Gives nodes and all below them to a character, or to the scene. */
    public void give(List<Node> members, SceneCharacter receiver) {
        SceneCharacter character = keep(receiver);
        clips.wiring().readAll();
        members.forEach(member -> characters.assign(member, character));
        Set<Node> moved = members.stream()
                .flatMap(member -> Hierarchy.subtree(member).stream())
                .filter(node -> Characters.holding(node).equals(character))
                .collect(Collectors.toSet());
        for (ClipNode clip : clips.ownership()
                .clips()
                .filter(each -> !each.character().equals(character))
                .toList()) {
            handOver(clip, moved, character);
        }
    }

    /** Gives a character controls that were just built for it, whose present values are their rest pose. */
    public void addRig(Node top, SceneCharacter character) {
        if (character.node() != null) {
            characters.assign(top, character);
        }
        clips.rests().accept(node -> true);
    }

    /** Deletes a character's node. Its members and its clips go to another character, or to the scene. */
    public void dissolve(SceneCharacter character, SceneCharacter heir) {
        Node node = character.node();
        if (node == null) {
            throw SinewException.invalid("\"" + characters.nameOf(character)
                    + "\" has no clips of its own, so there is nothing to dissolve.");
        }
        SceneCharacter receiver = keep(heir);
        Set<Node> moved = new HashSet<>();
        for (ClipNode clip : ClipNode.of(node)) {
            clip.slots().forEach(slot -> moved.add(Ownership.subjectOf(slot.channel())));
            moved.addAll(new PackedTracks(clip).nodes());
        }
        for (ClipNode clip : ClipNode.of(node)) {
            if (!handOver(clip, moved, receiver)) {
                relink(clip, receiver);
            }
        }
        if (!receiver.isScene()) {
            character.members().forEach(member -> characters.assign(member, receiver));
        }
        clips.scene().delete(node);
    }

    /** A found character's branches, and the animated nodes outside the hierarchy that work for it, such as blend shapes. */
    List<Node> withHelpers(SceneCharacter found) {
        Stream<Node> unlisted = clips.wiring().unlistedChannels().stream().map(Ownership::subjectOf);
        Stream<Node> listed =
                clips.ownership().clipsOf(SceneCharacter.SCENE).stream().flatMap(Regrouping::subjectsOf);
        Stream<Node> helpers = Stream.concat(unlisted, listed)
                .distinct()
                .filter(node -> !node.isA(DagNode.TYPE) && clips.around(node).equals(found));
        return Stream.concat(found.found().stream(), helpers).toList();
    }

    static Stream<Node> subjectsOf(ClipNode clip) {
        return Stream.concat(
                clip.slots().stream().filter(slot -> !slot.isAway()).map(slot -> Ownership.subjectOf(slot.channel())),
                new PackedTracks(clip).nodes().stream());
    }

    /** Moves what a clip has for some nodes into the receiver's clip of that name. Says whether it had anything. */
    private boolean handOver(ClipNode clip, Set<Node> nodes, SceneCharacter receiver) {
        if (subjectsOf(clip).noneMatch(nodes::contains)) {
            return false;
        }
        Clips.requireWhole(clip, "split");
        Optional<ClipNode> namesake = clips.ownership().clipsOf(receiver).stream()
                .filter(each -> each.name().equals(clip.name()))
                .findFirst();
        boolean whole = subjectsOf(clip).allMatch(nodes::contains);
        if (whole && namesake.isEmpty()) {
            relink(clip, receiver);
            return true;
        }
        boolean plays = clip.isActive() && clips.ownership().activeOf(receiver).isEmpty();
        ClipNode twin = namesake.orElseGet(() -> ClipNode.create(clips.scene(), clip.name(), clip.range(), receiver));
        if (twin.slots().stream()
                .anyMatch(slot -> nodes.contains(Ownership.subjectOf(slot.channel()))
                        && clip.slotOf(slot.channel()).isPresent())) {
            // Two clips of one name, which each need a place.
            twin = ClipNode.create(clips.scene(), clip.name(), clip.range(), receiver);
        }
        clips.wiring().unpack(clip);
        for (TrackSlot slot : clip.slots()) {
            if (nodes.contains(Ownership.subjectOf(slot.channel()))) {
                move(slot, twin);
            }
        }
        if (plays || twin.isActive()) {
            clips.wiring().play(twin);
        }
        if (whole && !Protected.is(clip.node())) {
            clips.scene().delete(clip.node());
        }
        return true;
    }

    private void relink(ClipNode clip, SceneCharacter receiver) {
        if (clip.isActive() && clips.ownership().activeOf(receiver).isPresent()) {
            clips.wiring().stop(clip);
        }
        clip.setCharacter(receiver);
    }

    private void move(TrackSlot slot, ClipNode twin) {
        clips.wiring().unwire(slot);
        TrackSlot moved = twin.requireSlot(slot.channel());
        moved.setSource(slot.source());
        slot.value().ifPresent(moved::setValue);
        slot.stack().ifPresent(stack -> stack.layers().forEach(twin::list));
        slot.remove();
    }
}
