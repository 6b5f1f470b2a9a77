package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sinew.anim.curve.KeysCodec;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;

/**
 * The keys of a clip that has never been active: one string for each node that it moves, in place of a curve node for
 * each channel. A file may have a hundred clips, and most are only ever passed on.
 */
record PackedTracks(ClipNode clip) {
    static final String NODES = "sinewClipPackedNodes";
    private static final String KEYS = "sinewClipPackedKeys";

    /** A packed track names its channel by a path, which only an attribute of the node's type is sure to keep. */
    static boolean accepts(Plug channel) {
        return channel.node().type().findAttribute(channel.attribute().name()) == channel.attribute();
    }

    /** The clips that have packed keys for a node. */
    static List<ClipNode> moving(Node node) {
        return DynamicPlugs.holdersOf(node, NODES).stream()
                .filter(ClipNode::is)
                .map(ClipNode::new)
                .toList();
    }

    List<Node> nodes() {
        return DynamicPlugs.linked(clip.node(), NODES);
    }

    void add(Collection<TrackKeys> tracks) {
        tracks.stream()
                .collect(
                        Collectors.groupingBy(track -> track.channel().node(), LinkedHashMap::new, Collectors.toList()))
                .forEach((node, own) -> {
                    Plug link = DynamicPlugs.freeElement(DynamicPlugs.links(clip.node(), NODES));
                    DynamicPlugs.relink(link, node.plug(NodeType.MESSAGE));
                    keysAt(link)
                            .store(KeysCodec.encode(own.stream()
                                    .map(track ->
                                            new KeysCodec.Entry(track.channel().path(), track.keys(), track.mode()))
                                    .toList()));
                });
    }

    List<TrackKeys> read() {
        return present().stream().flatMap(link -> read(link).stream()).toList();
    }

    List<TrackKeys> read(Node node) {
        return DynamicPlugs.usesOf(node.plug(NodeType.MESSAGE), NODES).stream()
                .filter(link -> link.node() == clip.node())
                .flatMap(link -> read(link).stream())
                .toList();
    }

    boolean isPartlyAway() {
        return DynamicPlugs.elements(clip.node(), NODES).stream()
                .map(Plug::source)
                .anyMatch(source -> source != null && TrackSlot.isAway(source));
    }

    /** Takes the tracks out of the clip. Those of a reference that is not loaded stay. */
    List<TrackKeys> take() {
        List<TrackKeys> tracks = read();
        present().forEach(this::drop);
        return tracks;
    }

    void drop(Node node) {
        present().stream()
                .filter(link -> requireNonNull(link.source()).node() == node)
                .forEach(this::drop);
    }

    private List<Plug> present() {
        return DynamicPlugs.elements(clip.node(), NODES).stream()
                .filter(link -> link.source() != null && !TrackSlot.isAway(link.source()))
                .toList();
    }

    private List<TrackKeys> read(Plug link) {
        Node node = requireNonNull(link.source()).node();
        try {
            return KeysCodec.decode(keysAt(link).asString()).stream()
                    .map(entry -> new TrackKeys(node.plug(entry.channel()), entry.keys(), entry.mode()))
                    .toList();
        } catch (SinewException damaged) {
            throw new SinewException(
                    damaged.status(),
                    "The keys of \"" + node + "\" in the clip \"" + clip.name() + "\" cannot be read. "
                            + damaged.getMessage(),
                    damaged);
        }
    }

    private void drop(Plug link) {
        if (keysAt(link).exists()) {
            keysAt(link).remove();
        }
        link.remove();
    }

    private Plug keysAt(Plug link) {
        return DynamicPlugs.require(clip.node(), KEYS, (full, brief) -> Attribute.string(full, brief)
                        .array())
                .element(link.index());
    }
}
