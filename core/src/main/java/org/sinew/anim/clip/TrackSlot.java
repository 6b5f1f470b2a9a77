package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.curve.Curve;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.DynamicPlugs;

/**
 * What a clip does with one channel: the keys or the stack of blends that drive it, or a value that it has throughout.
 * A slot is one index into several arrays of the clip's node, and stays there whether or not the clip is active.
 */
record TrackSlot(ClipNode clip, int index) {
    static final String CHANNELS = "sinewClipTargets";
    static final String SOURCES = "sinewClipCurves";
    /** Which plug of the source drives the channel, where that is no curve. */
    private static final String OUTPUTS = "sinewClipOutputs";
    /** The rig's own driver of the channel, while the clip plays in its place. */
    private static final String DISPLACED = "sinewClipDisplaced";

    private static final String VALUES = "sinewClipValues";
    /** The channel's rest value, while the clip's is stored in its place. */
    private static final String RESTS = "sinewClipRests";

    private static final String STATES = "sinewClipValueStates";
    private static final int NO_VALUE = 0;
    private static final int VALUE_WAITS = 1;
    private static final int VALUE_SHOWS = 2;

    static TrackSlot add(ClipNode clip, Plug channel) {
        Plug link = DynamicPlugs.freeElement(DynamicPlugs.links(clip.node(), CHANNELS));
        DynamicPlugs.relink(link, channel);
        TrackSlot slot = new TrackSlot(clip, link.index());
        slot.clear();
        return slot;
    }

    /** The slots that any clip has for a channel. */
    static List<TrackSlot> on(Plug channel) {
        return slotsAt(DynamicPlugs.usesOf(channel, CHANNELS).stream());
    }

    /** The slots of all of a node's channels. */
    static List<TrackSlot> on(Node node) {
        return slotsAt(node.outgoing().stream()
                .map(Connection::destination)
                .filter(link -> link.attribute().name().equals(CHANNELS)));
    }

    /** The slots whose source is a plug of this node. */
    static List<TrackSlot> fedBy(Node source) {
        return slotsAt(DynamicPlugs.usesOf(source.plug(NodeType.MESSAGE), SOURCES).stream());
    }

    static boolean isDisplaced(Plug driver) {
        return !DynamicPlugs.usesOf(driver, DISPLACED).isEmpty();
    }

    /** Whether a plug only stands in for one of a reference that is not loaded. */
    static boolean isAway(Plug plug) {
        return plug.node().type().name().equals("reference");
    }

    Plug channel() {
        return requireNonNull(linkedAt(CHANNELS));
    }

    /** False once it was removed, or its channel deleted. */
    boolean exists() {
        return clip.node().isAlive() && linkedAt(CHANNELS) != null;
    }

    boolean isAway() {
        return Stream.of(CHANNELS, SOURCES, DISPLACED)
                .map(this::linkedAt)
                .anyMatch(plug -> plug != null && isAway(plug));
    }

    @Nullable
    Plug source() {
        Plug message = linkedAt(SOURCES);
        if (message == null || isAway(message)) {
            return null;
        } else if (Curve.is(message.node())) {
            return new Curve(message.node()).output();
        }
        Plug path = existing(OUTPUTS);
        return path == null ? null : message.node().findPlug(path.asString());
    }

    void setSource(@Nullable Plug source) {
        if (source == null) {
            drop(SOURCES);
        } else if (source != source()) {
            DynamicPlugs.relink(
                    DynamicPlugs.links(clip.node(), SOURCES).element(index),
                    source.node().plug(NodeType.MESSAGE));
            if (!Curve.is(source.node())) {
                element(OUTPUTS, ValueKind.STRING).store(source.path());
            }
        }
    }

    Optional<ChannelStack> stack() {
        return Optional.ofNullable(source()).map(ChannelStack::under);
    }

    boolean isWired() {
        return source() != null && channel().source() == source();
    }

    @Nullable
    Plug displaced() {
        return linkedAt(DISPLACED);
    }

    void setDisplaced(@Nullable Plug driver) {
        if (driver == null) {
            drop(DISPLACED);
        } else {
            DynamicPlugs.relink(DynamicPlugs.links(clip.node(), DISPLACED).element(index), driver);
        }
    }

    /** The value that the channel has in this clip in place of its rest value. */
    OptionalDouble value() {
        return switch (state()) {
            case VALUE_WAITS -> OptionalDouble.of(number(VALUES));
            case VALUE_SHOWS -> OptionalDouble.of(channel().storedNumber());
            default -> OptionalDouble.empty();
        };
    }

    /** Gives the channel a value of the clip's own, which waits for {@link #showValue} unless one shows already. */
    void setValue(double value) {
        if (state() == VALUE_SHOWS) {
            channel().store(value);
        } else {
            element(VALUES, ValueKind.NUMBER).store(value);
            element(STATES, ValueKind.INTEGER).store(VALUE_WAITS);
        }
    }

    void showValue() {
        if (state() == VALUE_WAITS) {
            element(RESTS, ValueKind.NUMBER).store(channel().storedNumber());
            element(STATES, ValueKind.INTEGER).store(VALUE_SHOWS);
            channel().store(number(VALUES));
        }
    }

    void hideValue() {
        if (state() == VALUE_SHOWS) {
            element(VALUES, ValueKind.NUMBER).store(channel().storedNumber());
            element(STATES, ValueKind.INTEGER).store(VALUE_WAITS);
            channel().store(number(RESTS));
        }
    }

    boolean showsValue() {
        return state() == VALUE_SHOWS;
    }

    boolean isEmpty() {
        return linkedAt(SOURCES) == null && state() == NO_VALUE;
    }

    /** Takes the slot off its clip, and leaves the channel's connection as it is. */
    void remove() {
        if (exists()) {
            hideValue();
        }
        clear();
        drop(CHANNELS);
    }

    private void clear() {
        Stream.of(SOURCES, OUTPUTS, DISPLACED, VALUES, RESTS, STATES).forEach(this::drop);
    }

    private int state() {
        return (int) number(STATES);
    }

    private double number(String array) {
        Plug element = existing(array);
        return element == null ? 0 : element.storedNumber();
    }

    private @Nullable Plug linkedAt(String array) {
        Plug element = existing(array);
        return element == null ? null : element.source();
    }

    private @Nullable Plug existing(String name) {
        Attribute array = clip.node().findAttribute(name);
        return array == null || !array.isArray()
                ? null
                : clip.node().plug(array).element(index);
    }

    private Plug element(String name, ValueKind kind) {
        return DynamicPlugs.require(clip.node(), name, (full, brief) -> Attribute.of(kind, full, brief)
                        .array())
                .element(index);
    }

    private void drop(String array) {
        Plug element = existing(array);
        if (element != null && element.exists()) {
            element.remove();
        }
    }

    private static List<TrackSlot> slotsAt(Stream<Plug> links) {
        return links.filter(link -> link.isElement() && ClipNode.is(link.node()))
                .map(link -> new TrackSlot(new ClipNode(link.node()), link.index()))
                .filter(TrackSlot::exists)
                .toList();
    }
}
