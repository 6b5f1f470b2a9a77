package org.sinew.anim.clip;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.blend.PairBlend;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.CurveType;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Namespaces;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;
import org.sinew.scene.SourceName;

/**
 * Turns the active clips into connections, and reads connections back into clips.
 *
 * <p>An active clip is wired as Maya would wire it, and any command may change that wiring, so its slots follow what is
 * connected. A clip stops playing by losing the last connection into each of its channels; all behind that stays whole.
 */
final class ClipWiring implements GraphListener {
    private final Scene scene;
    private final Ownership ownership;
    /** The plugs whose driver has changed since their slots were last brought up to date. */
    private Set<Plug> touched = new LinkedHashSet<>();

    ClipWiring(Scene scene, Ownership ownership) {
        this.scene = scene;
        this.ownership = ownership;
        scene.graph().listen(this);
    }

    @Override
    public void connectionChanged(Connection connection, boolean made) {
        Plug destination = connection.destination();
        if (!destination.node().isA(SceneNodes.NETWORK) || !ClipNode.is(destination.node())) {
            if (made
                    ? connection.source().node().type().yieldsToEdits()
                    : !TrackSlot.on(destination).isEmpty()) {
                touched.add(destination);
            }
        }
    }

    /** Brings the active clips' slots up to date with the connections that have changed. */
    void settle() {
        if (touched.isEmpty()) {
            return;
        }
        Set<Plug> plugs = touched;
        touched = new LinkedHashSet<>();
        if (ownership.clips().findAny().isPresent()) {
            plugs.stream()
                    .filter(plug -> plug.node().isAlive())
                    .flatMap(ClipWiring::channelsAt)
                    .toList()
                    .forEach(this::read);
        }
    }

    /** The same for every animated channel. Hierarchy and membership change whose a channel is, too. */
    void readAll() {
        readAll(scene.graph().nodes());
    }

    /** The same for those that some nodes animate. */
    void readAll(Collection<Node> sources) {
        settle();
        if (ownership.clips().findAny().isPresent()) {
            unlistedChannels(sources).forEach(this::read);
        }
    }

    /** Forgets the connections that a file has made, which are no edits of the clip that is playing. */
    void forgetChanges(Set<Node> nodes) {
        touched.removeIf(plug -> nodes.contains(plug.node()));
    }

    /** The channels that play animation which no clip lists, as all do in a scene that Maya made. */
    List<Plug> unlistedChannels() {
        return unlistedChannels(scene.graph().nodes());
    }

    List<Plug> unlistedChannels(Collection<Node> sources) {
        return sources.stream()
                .filter(node -> node.type().yieldsToEdits())
                .flatMap(node -> Curve.is(node)
                        ? new Curve(node).output().destinations().stream()
                        : node.outgoing().stream().map(Connection::destination))
                .flatMap(ClipWiring::channelsAt)
                .filter(ClipWiring::isUnlisted)
                .distinct()
                .toList();
    }

    /** Makes a clip play. Its character must be at rest. */
    void play(ClipNode clip) {
        clip.markActive(true);
        unpack(clip);
        clip.slots().forEach(this::wire);
    }

    /** Leaves a clip's channels to the rig. */
    void stop(ClipNode clip) {
        clip.slots().forEach(this::unwire);
        clip.markActive(false);
    }

    /** Gives a clip's packed keys their curve nodes. */
    void unpack(ClipNode clip) {
        String suffix = "_" + SourceName.legalize(clip.name()).replace(':', '_');
        for (TrackKeys track : new PackedTracks(clip).take()) {
            String namespace = Namespaces.parentOf(clip.node().name());
            addCurve(clip, track, ":" + Namespaces.join(namespace, Curve.nameFor(track.channel()) + suffix));
        }
    }

    /** Gives a clip a new curve for a channel, and plays it if the clip is active. */
    void addCurve(ClipNode clip, TrackKeys track, String name) {
        Curve curve =
                Curve.create(scene, CurveType.of(track.channel().attribute().kind(), true), name, track.keys());
        curve.setRotationMode(track.mode());
        TrackSlot slot = clip.requireSlot(track.channel());
        if (slot.source() != null) {
            unwire(slot);
        }
        slot.setSource(curve.output());
        if (clip.isActive()) {
            wire(slot);
        }
    }

    void wire(TrackSlot slot) {
        if (slot.isAway()) {
            return;
        }
        slot.showValue();
        Plug source = slot.source();
        Plug channel = slot.channel();
        Plug present = channel.source();
        if (source == null || source == present) {
            return;
        } else if (present != null && ChannelStack.isAnimation(present)) {
            // Another program has animated the channel since the clip was saved.
            read(channel);
            return;
        }
        if (present != null) {
            slot.setDisplaced(present);
        }
        DynamicPlugs.relink(channel, source);
        touched.remove(channel);
    }

    void unwire(TrackSlot slot) {
        if (slot.isAway()) {
            return;
        }
        if (slot.isWired()) {
            scene.graph().unlink(slot.channel());
            touched.remove(slot.channel());
        }
        handBack(slot);
        slot.hideValue();
    }

    /** Says that the active clip is about to play something in place of what the rig connects to a channel. */
    void displace(Plug channel) {
        Plug present = channel.source();
        if (present != null && !ChannelStack.isAnimation(present)) {
            activeOn(channel)
                    .map(clip -> clip.requireSlot(channel))
                    .filter(slot -> !slot.isWired())
                    .ifPresent(slot -> slot.setDisplaced(present));
        }
    }

    /** Has whatever drives a channel now act in the active clip alone. */
    void claim(Plug channel) {
        activeOn(channel).ifPresent(clip -> clip.requireSlot(channel).setSource(channel.source()));
    }

    Optional<ClipNode> activeOn(Plug channel) {
        return ownership.activeOf(Ownership.of(channel));
    }

    /** Whether a constraint acts only in some clips, and is no part of the rig. */
    static boolean belongsToClips(Node constraint) {
        List<Connection> results = constraint.outgoing().stream()
                .filter(link -> link.destination().node() != constraint
                        && link.source().attribute().kind().isNumeric())
                .filter(link -> !link.source().attribute().is(Attribute.Trait.WRITABLE))
                .toList();
        return (!results.isEmpty() || !TrackSlot.fedBy(constraint).isEmpty())
                && results.stream()
                        .allMatch(link -> !TrackSlot.isDisplaced(link.source())
                                && (ChannelStack.isBlending(link.destination().node())
                                        || TrackSlot.on(link.destination()).stream()
                                                .anyMatch(TrackSlot::isWired)));
    }

    /** Writes what drives a channel into the slot of its character's active clip. */
    private void read(Plug channel) {
        activeOn(channel).ifPresent(clip -> read(clip, channel));
    }

    void read(ClipNode clip, Plug channel) {
        Plug source = sourceOf(channel);
        Optional<TrackSlot> listed = clip.slotOf(channel);
        if (listed.isPresent() && (listed.get().isAway() || listed.get().isWired())) {
            return;
        } else if (source != null && ChannelStack.isAnimation(source)) {
            connectOnItsOwn(channel);
            TrackSlot slot = clip.requireSlot(channel);
            ChannelStack stack = ChannelStack.under(source);
            Plug base = stack.base();
            if (slot.source() == null && slot.displaced() == null && base != null && !ChannelStack.isKeys(base)) {
                slot.setDisplaced(base);
            }
            slot.setSource(source);
            stack.layers().forEach(clip::list);
            stack.outputs().stream()
                    .map(Plug::node)
                    .filter(node -> node.isA(PairBlend.TYPE))
                    .forEach(PairBlend::markAsBlendingKeys);
        } else if (listed.isPresent()) {
            listed.get().setSource(null);
            handBack(listed.get());
            if (listed.get().isEmpty()) {
                listed.get().remove();
            }
        }
    }

    private void handBack(TrackSlot slot) {
        Plug driver = slot.displaced();
        if (driver != null && slot.channel().source() == null && slot.channel().driver() != driver) {
            scene.graph().connectUnchecked(driver, slot.channel());
        }
        slot.setDisplaced(null);
    }

    /** A slot has one channel, so a connection into a whole vector becomes one for each axis. */
    private void connectOnItsOwn(Plug channel) {
        Plug whole = channel.parent();
        if (channel.source() == null && whole != null && whole.source() != null) {
            Map<Plug, Plug> drivers = new LinkedHashMap<>();
            whole.leaves()
                    .forEach(leaf -> Optional.ofNullable(leaf.driver()).ifPresent(driver -> drivers.put(leaf, driver)));
            scene.graph().unlink(whole);
            drivers.forEach(DynamicPlugs::relink);
        }
    }

    /** The plugs of blending nodes and layers are parts of a clip, and no channels. */
    private static Stream<Plug> channelsAt(Plug destination) {
        Node node = destination.node();
        if (destination.isArray() || ChannelStack.isBlending(node) || Layer.is(node)) {
            return Stream.empty();
        }
        return destination.leaves().stream().filter(leaf -> leaf.attribute().kind() != ValueKind.MESSAGE);
    }

    private static boolean isUnlisted(Plug channel) {
        Plug source = sourceOf(channel);
        if (source == null
                || !ChannelStack.isAnimation(source)
                || source.attribute().kind() == ValueKind.MESSAGE) {
            return false;
        }
        if (TrackSlot.isAway(channel)) {
            // Its slot names it by another stand-in, or is away itself.
            return source.node().plug(NodeType.MESSAGE).destinations().stream()
                    .noneMatch(link -> TrackSlot.isAway(link) || ClipNode.is(link.node()));
        }
        return TrackSlot.fedBy(source.node()).stream().noneMatch(slot -> slot.channel() == channel);
    }

    /** Also where no value flows, as into an attribute that Sinew only keeps. */
    private static @Nullable Plug sourceOf(Plug channel) {
        return channel.source() != null ? channel.source() : channel.driver();
    }
}
