package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import com.badlogic.ashley.core.Component;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.sinew.base.Islands;
import org.sinew.character.Characters;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;
import org.sinew.scene.DagNode;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** Gives the clips that a file has brought their characters, and makes sure that the active ones are what plays. */
public final class FileClips {
    /** How a file came into the scene. */
    public enum Arrival {
        OPENED,
        IMPORTED,
        REFERENCED
    }

    /** Marks a clip of a referenced exchange file. */
    private static final class ListedLast implements Component {}

    private final Clips clips;
    private final Scene scene;
    private final Set<Node> nodes;
    private final String name;
    private final String namespace;
    private final Arrival arrival;

    /** Takes the nodes that the file has brought, the name of the file, and the namespace that those are in. */
    public FileClips(Scene scene, Collection<Node> nodes, String name, String namespace, Arrival arrival) {
        this.scene = scene;
        clips = Clips.of(scene);
        this.nodes = nodes.stream().filter(Node::isAlive).collect(Collectors.toCollection(LinkedHashSet::new));
        this.name = name;
        this.namespace = namespace;
        this.arrival = arrival;
    }

    /**
     * For an exchange file: gives each clip its character, before any of them has keys.
     *
     * @param moved the nodes that each clip is going to move
     */
    public List<SceneCharacter> charactersFor(List<Set<Node>> moved) {
        List<SceneCharacter> found = clips.characters().foundAmong(nodes);
        List<List<SceneCharacter>> touched = moved.stream()
                .map(own -> own.stream()
                        .map(node -> foundAround(node, found))
                        .distinct()
                        .toList())
                .toList();
        boolean apart = touched.stream()
                        .allMatch(owners -> owners.size() == 1 && !owners.get(0).isScene())
                && touched.stream().distinct().count() > 1;
        if (apart) {
            Map<SceneCharacter, SceneCharacter> kept = new HashMap<>();
            return touched.stream()
                    .map(owners -> kept.computeIfAbsent(
                            owners.get(0), each -> create(clips.characters().nameOf(each), each.found())))
                    .toList();
        }
        boolean plain = moved.isEmpty() || (found.isEmpty() && arrival == Arrival.OPENED);
        return Collections.nCopies(moved.size(), plain ? SceneCharacter.SCENE : create(name, unclaimedTops()));
    }

    /** Adds an empty clip for one of the characters of {@link #charactersFor}. */
    public Clip create(SceneCharacter character, String title, Timeline.Range range) {
        return clips.clip(ClipNode.create(scene, title, range, character));
    }

    /** Call this once an exchange file's clips have their keys. */
    public void finishExchangeFile(List<Clip> added) {
        if (arrival == Arrival.REFERENCED) {
            for (Clip clip : added) {
                ClipNode holder = requireNonNull(clip.holder());
                holder.node().entity().add(new ListedLast());
                clips.wiring().unpack(holder);
            }
        }
        clips.rests().accept(nodes::contains);
    }

    /** Call this once a Maya scene is read whole, with the edits of its references. */
    public void finishMayaFile() {
        List<ClipNode> own = clips.ownership()
                .clips()
                .filter(clip -> nodes.contains(clip.node()))
                .toList();
        clips.wiring().forgetChanges(nodes);
        if (!own.isEmpty()) {
            FormatOneClips upgrade = new FormatOneClips(clips, own, nodes);
            upgrade.dropStrays();
            List<ClipNode> ownerless =
                    own.stream().filter(clip -> !clip.knowsItsCharacter()).toList();
            upgrade.untangle();
            assignByWhatTheyMove(ownerless);
            adoptTheScenes(own);
            reconcile(own);
            if (arrival == Arrival.REFERENCED) {
                // A scene edits the curves of its references by their names.
                own.forEach(clips.wiring()::unpack);
            }
        }
        if (arrival == Arrival.IMPORTED || !own.isEmpty()) {
            clips.wiring().readAll(nodes);
        }
        clips.rests().accept(nodes::contains);
    }

    static boolean isListedLast(Clip clip) {
        Node node = clip.node();
        return node != null && node.entity().getComponent(ListedLast.class) != null;
    }

    /** Characters that one clip moves together become one, so that the clip plays as it did. */
    private void assignByWhatTheyMove(List<ClipNode> ownerless) {
        if (ownerless.isEmpty()) {
            return;
        }
        List<SceneCharacter> found = clips.characters().foundAmong(nodes);
        Map<Node, SceneCharacter> characters = new LinkedHashMap<>();
        Islands<Node> islands = new Islands<>();
        for (ClipNode clip : ownerless) {
            Regrouping.subjectsOf(clip).distinct().forEach(subject -> {
                SceneCharacter owner =
                        Characters.isUnclaimed(subject) ? foundAround(subject, found) : Characters.holding(subject);
                Node stand = owner.isScene()
                        ? subject
                        : Objects.requireNonNullElseGet(
                                owner.node(), () -> owner.found().get(0));
                islands.join(clip.node(), stand);
                if (!owner.isScene()) {
                    characters.put(stand, owner);
                }
            });
        }
        Map<Node, List<SceneCharacter>> groups = new LinkedHashMap<>();
        characters.forEach(
                (stand, owner) -> groups.computeIfAbsent(islands.representative(stand), unused -> new ArrayList<>())
                        .add(owner));
        Map<Node, SceneCharacter> owners = new LinkedHashMap<>();
        groups.forEach((group, members) -> owners.put(group, merge(members, groups.size() == 1)));
        SceneCharacter fallback =
                owners.size() == 1 ? owners.values().iterator().next() : SceneCharacter.SCENE;
        ownerless.forEach(
                clip -> clip.setCharacter(owners.getOrDefault(islands.representative(clip.node()), fallback)));
    }

    private SceneCharacter merge(List<SceneCharacter> group, boolean only) {
        SceneCharacter first = group.stream()
                .filter(each -> each.node() != null)
                .findFirst()
                .orElseGet(() -> create(
                        only && group.size() == 1 && arrival != Arrival.OPENED
                                ? name
                                : clips.characters().nameOf(group.get(0)),
                        List.of()));
        for (SceneCharacter other : group) {
            if (!other.equals(first)) {
                other.members().forEach(member -> clips.characters().assign(member, first));
                Optional.ofNullable(other.node())
                        .map(ClipNode::of)
                        .orElse(List.of())
                        .forEach(clip -> clip.setCharacter(first));
            }
        }
        return first;
    }

    /** Another file's clips for its props and cameras must not compete with those of this scene. */
    private void adoptTheScenes(List<ClipNode> own) {
        List<ClipNode> loose =
                own.stream().filter(clip -> clip.character().isScene()).toList();
        if (arrival != Arrival.OPENED && !loose.isEmpty()) {
            SceneCharacter character = create(name, unclaimedTops());
            loose.forEach(clip -> clip.setCharacter(character));
        }
    }

    /** The wiring may be out of date: a reference was unloaded while clips were switched, or its file has changed. */
    private void reconcile(List<ClipNode> own) {
        Comparator<ClipNode> mostWired = Comparator.comparingLong(
                clip -> -clip.slots().stream().filter(TrackSlot::isWired).count());
        Map<SceneCharacter, ClipNode> playing = new LinkedHashMap<>();
        own.stream()
                .filter(ClipNode::isActive)
                .sorted(mostWired)
                .forEach(clip -> playing.putIfAbsent(clip.character(), clip));
        for (ClipNode clip : own) {
            if (!playing.containsValue(clip)
                    && (clip.isActive()
                            || clip.slots().stream().anyMatch(slot -> slot.isWired() || slot.showsValue()))) {
                clips.wiring().stop(clip);
            }
        }
        playing.values().forEach(clips.wiring()::play);
    }

    private SceneCharacter create(String title, List<Node> members) {
        SceneCharacter character = clips.characters().create(title, namespace);
        members.forEach(member -> clips.characters().assign(member, character));
        return character;
    }

    private List<Node> unclaimedTops() {
        return nodes.stream()
                .filter(node -> node.isA(DagNode.TYPE)
                        && !DefaultNode.is(node)
                        && !nodes.contains(Hierarchy.parentOf(node))
                        && Characters.isUnclaimed(node))
                .toList();
    }

    private static SceneCharacter foundAround(Node node, List<SceneCharacter> found) {
        Function<Node, SceneCharacter> holder = each -> found.stream()
                .filter(character -> character.found().stream().anyMatch(top -> Hierarchy.contains(top, each)))
                .findFirst()
                .orElse(SceneCharacter.SCENE);
        return node.isA(DagNode.TYPE)
                ? holder.apply(node)
                : Ownership.soleCharacterMovedBy(node, holder).orElse(SceneCharacter.SCENE);
    }
}
