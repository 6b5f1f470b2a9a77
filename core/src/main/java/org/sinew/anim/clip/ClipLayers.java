package org.sinew.anim.clip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.blend.LayerWiring;
import org.sinew.base.SinewException;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Plug;
import org.sinew.scene.NodesOfType;
import org.sinew.scene.Protected;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** The layers of clips. Each clip has a base of its own, so that muting or soloing reaches no other clip. */
public final class ClipLayers {
    private final Clips clips;
    private final Scene scene;
    private final LayerWiring wiring;

    private final NodesOfType layerNodes;

    ClipLayers(Clips clips, NodesOfType layerNodes) {
        this.layerNodes = layerNodes;
        this.clips = clips;
        scene = clips.scene();
        wiring = new LayerWiring(scene);
    }

    /** Adds an empty layer on top of those of a character's active clip. */
    public Layer create(SceneCharacter character, String name) {
        clips.settle();
        Clip clip = playedBy(character);
        Layer layer = wiring.create(name, baseFor(clip));
        if (!name.endsWith("#")
                && !name.contains(":")
                && clip.layers().stream().noneMatch(other -> other.name().equals(name))) {
            SourceName.keep(layer.node(), name);
        }
        Optional.ofNullable(clip.holder()).ifPresent(holder -> holder.list(layer));
        return layer;
    }

    /** A layer by its name in a clip that is playing, or else by its node's. */
    public Optional<Layer> find(String name) {
        Stream<Clip> playing =
                Stream.concat(clips.active().stream(), clips.kept().stream().filter(Clip::isActive));
        return playing.flatMap(clip -> clip.layers().stream())
                .filter(layer -> layer.name().equals(name))
                .findFirst()
                .or(() -> scene.matching(name).stream()
                        .filter(Layer::is)
                        .map(Layer::new)
                        .findFirst());
    }

    public Layer named(String name) {
        return find(name)
                .orElseThrow(() -> SinewException.invalid("\"" + scene.node(name) + "\" is not an animation layer."));
    }

    /** A text that {@link #named} turns back into this layer, whichever clips are playing. */
    public String nameOf(Layer layer) {
        String name = layer.node().name();
        return find(name).equals(Optional.of(layer)) ? name : ":" + name;
    }

    /** Those of the clip that commands mean, the base first. */
    public List<Layer> current() {
        return clips.active()
                .orElseGet(() -> new Clip(clips, SceneCharacter.SCENE))
                .layers();
    }

    /** The clips that a layer is in. There are several only where it was given channels of several characters. */
    public List<Clip> clipsOf(Layer layer) {
        List<Clip> listing = layer.withDescendants().stream()
                .flatMap(each -> ClipNode.listing(each).stream())
                .distinct()
                .map(clips::clip)
                .toList();
        return listing.isEmpty() ? List.of(new Clip(clips, SceneCharacter.SCENE)) : listing;
    }

    public List<Plug> channelsOf(Layer layer) {
        clips.settle();
        return Stream.concat(clipsOf(layer).stream(), Stream.of(new Clip(clips, SceneCharacter.SCENE)))
                .flatMap(clip -> clip.channelsOn(layer).stream())
                .distinct()
                .toList();
    }

    public void rename(Layer layer, String name) {
        if (name.isBlank() || layer.isBase()) {
            throw SinewException.invalid(layer.isBase() ? "The base layer keeps its name." : "A layer needs a name.");
        } else if (layer.base().withDescendants().stream()
                .anyMatch(other -> !other.equals(layer) && other.name().equals(name))) {
            throw SinewException.invalid("The clip has a layer \"" + name + "\" already.");
        }
        if (!Protected.is(layer.node())) {
            scene.rename(layer.node(), SourceName.legalize(name).replace(':', '_'));
        }
        SourceName.keep(layer.node(), name);
    }

    /** Makes a channel a member. A layer that is still empty moves to the clip of its first channel. */
    public void add(Layer layer, Plug channel) {
        requirePlaying(layer);
        if (LayerWiring.outputOf(layer, channel).isPresent()) {
            return;
        }
        List<Plug> axes = LayerWiring.joiningWith(channel);
        Map<Plug, Double> shown = new LinkedHashMap<>();
        for (Plug axis : axes) {
            double value = axis.underlyingValue();
            boolean held = axis.isHeld();
            clips.channels().aboutToAnimate(axis);
            clips.channels().unpose(axis);
            if (held || axis.underlyingValue() != value) {
                shown.put(axis, value);
            }
        }
        Clip clip = clips.channels().activeOn(channel);
        if (!layer.isBase() && layer.blends().isEmpty() && layer.children().isEmpty() && !isIn(clip, layer)) {
            rehome(layer, clip);
        }
        wiring.add(layer, channel);
        clips.wiring().settle();
        shown.forEach((axis, value) -> {
            if (axis.isSettable()) {
                axis.set(value);
            }
        });
    }

    /** Takes a channel and its keys out of a layer. */
    public void remove(Layer layer, Plug channel) {
        wiring.remove(requirePlaying(layer), channel);
    }

    /** Gives a layer another place among those beside it, counted from the lowest. */
    public void move(Layer layer, int place) {
        requirePlaying(layer);
        List<Plug> channels = layer.withDescendants().stream()
                .flatMap(each -> channelsOf(each).stream())
                .distinct()
                .toList();
        wiring.move(layer, place, channels);
        clips.wiring().settle();
    }

    public void setOverriding(Layer layer, boolean on) {
        wiring.setOverriding(layer, on);
    }

    /** Has every new key of a layer's clip go there. */
    public void giveKeysTo(Layer layer) {
        layer.base().withDescendants().forEach(each -> each.setTakesKeys(each.equals(layer)));
    }

    /** The layer that was chosen to take every key in a channel's clip. */
    public Optional<Layer> takingKeysOf(Plug channel) {
        List<Layer> layers = clips.wiring()
                .activeOn(channel)
                .map(ClipNode::listedLayers)
                .orElseGet(() -> unlisted(Ownership.of(channel)));
        return layers.stream()
                .flatMap(layer -> Stream.of(layer, layer.base()))
                .filter(Layer::takesKeys)
                .findFirst();
    }

    /** Runs work with the keys of a layer's members going there. */
    public <T> T keyingInto(Layer layer, Supplier<T> work) {
        return wiring.keyingInto(requirePlaying(layer), work);
    }

    /** Fails unless a clip that has the layer is active, with all of its channels at hand. */
    public Layer requirePlaying(Layer layer) {
        List<Clip> owners = clipsOf(layer);
        if (owners.stream().noneMatch(Clip::isActive)) {
            throw SinewException.failure(
                    "The layer \"" + layer + "\" belongs to the clip \"" + owners.get(0) + "\". Activate that first.");
        } else if (layer.blends().stream()
                .flatMap(blend -> TrackSlot.fedBy(blend).stream())
                .anyMatch(TrackSlot::isAway)) {
            throw SinewException.failure(
                    "The layer \"" + layer + "\" animates a reference that is not loaded. Load that first.");
        }
        return layer;
    }

    /** The layers that no clip lists. They are the scene's, and a character's too while the scene has no clips. */
    List<Layer> unlisted(SceneCharacter character) {
        return layerNodes.stream()
                .map(Layer::new)
                .filter(layer -> layer.withDescendants().stream()
                        .allMatch(each -> ClipNode.listing(each).isEmpty()))
                .filter(layer -> character.isScene()
                        || clips.ownership().clipsOf(SceneCharacter.SCENE).isEmpty())
                .toList();
    }

    /** Deletes those of some layers that no clip has any more. */
    void deleteUnused(List<Layer> layers) {
        for (Layer layer : layers) {
            boolean unused = layer.node().isAlive()
                    && layer.withDescendants().stream()
                            .allMatch(each -> ClipNode.listing(each).isEmpty()
                                    && each.blends().isEmpty()
                                    && !Protected.is(each.node()));
            if (unused && !layer.node().isLocked()) {
                scene.delete(layer.node());
            }
        }
    }

    /** The scene's default clip needs no node for its layers; that of a character does, to tell them from the scene's. */
    private Clip playedBy(SceneCharacter character) {
        boolean sharesTheScenes = !character.found().isEmpty()
                && !clips.ownership().clipsOf(SceneCharacter.SCENE).isEmpty();
        SceneCharacter owner = sharesTheScenes ? SceneCharacter.SCENE : character;
        Clip clip = clips.ownership().activeOf(owner).map(clips::clip).orElseGet(() -> new Clip(clips, owner));
        return owner.isScene() && clips.ownership().clipsOf(owner).isEmpty() ? clip : clips.clip(clips.keep(clip));
    }

    private Layer baseFor(Clip clip) {
        Layer base = clip.layers().stream().findFirst().orElseGet(wiring::createBase);
        Optional.ofNullable(clip.holder()).ifPresent(holder -> holder.list(base));
        return base;
    }

    private boolean isIn(Clip clip, Layer layer) {
        return clip.holder() == null
                ? ClipNode.listing(layer).isEmpty()
                : ClipNode.listing(layer).contains(clip.holder());
    }

    private void rehome(Layer layer, Clip clip) {
        Clip home = playedBy(clip.character());
        wiring.hang(layer, baseFor(home));
        ClipNode.listing(layer).forEach(former -> former.unlist(layer));
        Optional.ofNullable(home.holder()).ifPresent(holder -> holder.list(layer));
    }
}
