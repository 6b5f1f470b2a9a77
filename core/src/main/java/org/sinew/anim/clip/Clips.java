package org.sinew.anim.clip;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.anim.blend.AnimLayer;
import org.sinew.anim.blend.Layer;
import org.sinew.base.SinewException;
import org.sinew.base.Spelling;
import org.sinew.character.Characters;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.NodesOfType;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;
import org.sinew.scene.Timeline;

/**
 * The clips of a scene. Each character plays one of its own, and so does the scene for what belongs to no character. A
 * channel that the active clip does not animate has its rest value.
 */
public final class Clips {
    private final Scene scene;
    private final Characters characters;
    private final Ownership ownership;
    private final ClipWiring wiring;
    private final WiringRepair repair;
    private final RestValues rests;
    private final NodesOfType layerNodes;
    /** The clip that was activated last, whose range the timeline shows. */
    private Optional<ClipNode> latest = Optional.empty();

    private Clips(Scene scene) {
        this.scene = scene;
        NodesOfType networks = new NodesOfType(scene.graph(), SceneNodes.NETWORK);
        characters = new Characters(scene, networks);
        ownership = new Ownership(networks, characters);
        layerNodes = new NodesOfType(scene.graph(), AnimLayer.TYPE);
        wiring = new ClipWiring(scene, ownership);
        repair = new WiringRepair(scene, wiring);
        rests = new RestValues(scene);
    }

    public static Clips of(Scene scene) {
        return scene.attachment(Clips.class, Clips::new);
    }

    public Characters characters() {
        return characters;
    }

    public ClipLayers layers() {
        return new ClipLayers(this, layerNodes);
    }

    /** For those who key, bake or constrain a channel. */
    public ClipChannels channels() {
        return new ClipChannels(this);
    }

    /** For those who correct which node is whose. */
    public Regrouping regrouping() {
        return new Regrouping(this);
    }

    /** For those who look at other clips and times than the present ones. */
    public ClipSampler sampler() {
        return new ClipSampler(this);
    }

    /**
     * Oldest first, then the default clip if any keys are in no other. A position here is a clip's index, so those of a
     * referenced exchange file come last: the first release did not count them.
     */
    public List<Clip> all() {
        Stream<Clip> unnamed = wiring.unlistedChannels().stream()
                .filter(channel -> wiring.activeOn(channel).isEmpty())
                .limit(1)
                .map(unused -> new Clip(this, SceneCharacter.SCENE));
        return Stream.concat(kept().stream(), unnamed)
                .sorted(Comparator.comparing(FileClips::isListedLast))
                .toList();
    }

    /** The clips of one character or of the scene. Keys of its own that are in none of them count as a default clip. */
    public List<Clip> of(SceneCharacter character) {
        List<Clip> own = ownership.clipsOf(character).stream().map(this::clip).toList();
        boolean unnamed = own.stream().noneMatch(Clip::isActive)
                && wiring.unlistedChannels().stream().anyMatch(channel -> around(Ownership.subjectOf(channel))
                        .equals(character));
        return unnamed
                ? Stream.concat(own.stream(), Stream.of(new Clip(this, character)))
                        .toList()
                : own;
    }

    /** The clip that a character plays. */
    public Optional<Clip> active(SceneCharacter character) {
        return ownership.activeOf(character).map(this::clip).or(() -> of(character).stream()
                .filter(Clip::isActive)
                .findFirst());
    }

    /** The clip that commands mean when they name none: that of the {@link #current} character, or else any that plays. */
    public Optional<Clip> active() {
        SceneCharacter character = current();
        return (character.isScene() ? ownership.activeOf(character).map(this::clip) : active(character))
                .or(() -> all().stream().filter(Clip::isActive).findFirst());
    }

    /** The clip whose range the timeline shows. */
    public Optional<Clip> shown() {
        return latest.filter(clip -> clip.node().isAlive() && clip.isActive())
                .map(this::clip)
                .or(this::active);
    }

    /**
     * The character that commands mean when they name none: the selected one, else the one whose clip was activated last,
     * else the first with clips. While no character has clips and there is no choice of several, it is the scene.
     */
    public SceneCharacter current() {
        return selected()
                .or(() -> latest.filter(clip -> clip.node().isAlive()).map(ClipNode::character))
                .or(() -> Stream.concat(ownership.clips().filter(ClipNode::isActive), ownership.clips())
                        .map(ClipNode::character)
                        .findFirst())
                .orElse(SceneCharacter.SCENE);
    }

    /** The character that a node is part of, or else the scene. */
    public SceneCharacter around(Node node) {
        if (ClipNode.is(node)) {
            return new ClipNode(node).character();
        }
        return SceneCharacter.is(node) ? SceneCharacter.of(node) : ownership.around(node);
    }

    /** Whose clips move a node now: its character's, or the scene's while that has some and the character has none. */
    public SceneCharacter ownerOf(Node node) {
        SceneCharacter character = around(node);
        return character.found().isEmpty()
                        || ownership.clipsOf(SceneCharacter.SCENE).isEmpty()
                ? character
                : SceneCharacter.SCENE;
    }

    /** A character by its name, or by the name of any node of it. */
    public SceneCharacter character(String name) {
        return characters.named(name).orElseGet(() -> {
            if (scene.matching(name).isEmpty()) {
                List<String> known =
                        characters.all().stream().map(characters::nameOf).toList();
                throw SinewException.notFound(
                        "There is no character \"" + name + "\"." + Spelling.suggest(name, known));
            }
            return around(scene.node(name));
        });
    }

    /** A clip by its name, {@code character:name}, its name in the file that it came from, or its index from zero. */
    public Clip find(String text) {
        return new ClipNames(this, all()).find(text, selected());
    }

    /** The same among one character's clips. */
    public Clip find(String text, SceneCharacter character) {
        return new ClipNames(this, of(character)).find(text, Optional.empty());
    }

    /** A text that {@link #find(String)} turns back into this clip, whatever is selected. */
    public String nameOf(Clip clip) {
        return new ClipNames(this, all()).nameOf(clip);
    }

    /** Adds an empty clip, which is not active. Keys that the character had without a clip become a clip first. */
    public Clip create(SceneCharacter character, String name, Timeline.Range range) {
        return clip(ClipNode.create(scene, name, range, keepKeysOf(character)));
    }

    /** Makes a clip its character's active one, and its range the timeline's. */
    public void activate(Clip clip) {
        scene.history().inOneStep("clip", () -> {
            settle();
            SceneCharacter character = clip.character();
            rests.accept(node -> Ownership.of(node).equals(character) || Characters.isUnclaimed(node));
            connect(clip);
            ClipNode holder = clip.holder();
            if (holder != null) {
                Optional<ClipNode> before = latest;
                scene.history().applyTransient(() -> latest = Optional.of(holder), () -> latest = before);
                scene.timeline().setRanges(clip.range(), clip.range());
            }
        });
    }

    /** Makes a clip its character's active one, and leaves the timeline alone. */
    public void connect(Clip clip) {
        ClipNode holder = clip.holder();
        if (holder != null && !holder.isActive()) {
            scene.history().inOneStep("clip", () -> {
                rest(holder.character());
                wiring.play(holder);
            });
        }
    }

    /** Has a character play no clip. */
    public void rest(SceneCharacter character) {
        scene.history().inOneStep("clip", () -> {
            settle();
            ownership.clipsOf(keepKeysOf(character)).stream()
                    .filter(ClipNode::isActive)
                    .forEach(wiring::stop);
        });
    }

    public Clip duplicate(Clip clip, String name) {
        ClipNode original = requireWhole(keep(clip), "duplicate");
        wiring.readAll();
        ClipNode copy = ClipNode.create(scene, name, original.range(), original.character());
        new ClipCopy(scene, original).copyInto(copy);
        return clip(copy);
    }

    /** Returns the clip, which is a new one if it was the default clip. */
    public Clip rename(Clip clip, String name) {
        ClipNode kept = keep(clip);
        kept.setName(name);
        return clip(kept);
    }

    /** Returns the clip, which is a new one if it was the default clip. */
    public Clip setRange(Clip clip, Timeline.Range range) {
        ClipNode kept = keep(clip);
        kept.setRange(range);
        return clip(kept);
    }

    /** Deletes a clip with its curves, layers and constraints. If it was active, a neighbour takes over. */
    public void delete(Clip clip) {
        ClipNode doomed = requireWhole(keep(clip), "delete");
        SceneCharacter character = doomed.character();
        boolean wasActive = doomed.isActive();
        int index = ownership.clipsOf(character).indexOf(doomed);
        if (wasActive) {
            rest(character);
        }
        List<Layer> layers = clip(doomed).layers();
        scene.delete(doomed.node());
        layers().deleteUnused(layers);
        List<ClipNode> left = ownership.clipsOf(character);
        if (wasActive && !left.isEmpty()) {
            activate(clip(left.get(Math.min(index, left.size() - 1))));
        }
    }

    /** Brings the active clips up to date with what was wired and switched since the last call. */
    public void settle() {
        wiring.settle();
        rests.takePosed().stream().filter(RestValues::isSwitch).forEach(channels()::keepInClip);
    }

    /** Whether any clip has a node, as the default one has not. */
    public boolean areKept() {
        return ownership.clips().findAny().isPresent();
    }

    Scene scene() {
        return scene;
    }

    Ownership ownership() {
        return ownership;
    }

    ClipWiring wiring() {
        return wiring;
    }

    WiringRepair repair() {
        return repair;
    }

    RestValues rests() {
        return rests;
    }

    Clip clip(ClipNode holder) {
        return new Clip(this, holder);
    }

    List<Clip> kept() {
        return ownership.clips().map(this::clip).toList();
    }

    /** The channels of a default clip. That of the scene has those of every character too that plays no clip. */
    List<Plug> unlistedChannelsOf(SceneCharacter character) {
        return wiring.unlistedChannels().stream()
                .filter(channel -> wiring.activeOn(channel).isEmpty())
                .filter(channel -> character.isScene()
                        || around(Ownership.subjectOf(channel)).equals(character))
                .toList();
    }

    /** Gives the default clip a node. */
    ClipNode keep(Clip clip) {
        ClipNode holder = clip.holder();
        if (holder != null) {
            return holder;
        }
        SceneCharacter character = keepKeysOf(clip.character());
        return ownership
                .activeOf(character)
                .or(() -> unlistedChannelsOf(character).stream()
                        .findFirst()
                        .map(Ownership::of)
                        .map(this::keepKeysOf)
                        .flatMap(ownership::activeOf))
                .orElseGet(() -> keepDefault(character));
    }

    static ClipNode requireWhole(ClipNode clip, String verb) {
        if (clip.slots().stream().anyMatch(TrackSlot::isAway) || new PackedTracks(clip).isPartlyAway()) {
            throw SinewException.failure("Cannot " + verb + " \"" + clip.name()
                    + "\" while a reference that it animates is not loaded. Load that first.");
        }
        return clip;
    }

    /** Gives a character a node, and puts all that it plays into a clip that has one. Returns the character as it is then. */
    public SceneCharacter keepKeysOf(SceneCharacter wanted) {
        SceneCharacter character = regrouping().keep(wanted);
        wiring.readAll();
        if (ownership.activeOf(character).isEmpty()
                && wiring.unlistedChannels().stream()
                        .anyMatch(channel -> Ownership.of(channel).equals(character))) {
            keepDefault(character);
        }
        return character;
    }

    private ClipNode keepDefault(SceneCharacter character) {
        List<Layer> layers = layers().unlisted(character);
        ClipNode kept =
                ClipNode.create(scene, Clip.DEFAULT_NAME, scene.timeline().playbackRange(), character);
        kept.markActive(true);
        layers.forEach(kept::list);
        wiring.readAll();
        rests.accept(node -> Ownership.of(node).equals(character));
        return kept;
    }

    /** The character of the selection, where that tells anything: it has clips, or it is one of several. */
    private Optional<SceneCharacter> selected() {
        return scene.selection()
                .lead()
                .map(this::around)
                .filter(character -> !ownership.clipsOf(character).isEmpty()
                        || (!character.isScene()
                                && ownership.clipsOf(SceneCharacter.SCENE).isEmpty()
                                && characters.all().size() > 1));
    }
}
