package org.sinew.command.anim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.clip.Track;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
import org.sinew.anim.edit.Keying;
import org.sinew.command.Arguments;
import org.sinew.command.Session;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** The keys that were last cut or copied. They outlast the scene that they came from. */
final class KeyClipboard {
    /**
     * The keys of one curve.
     *
     * @param owner counts the objects that were copied from, in order; -1 for a layer
     * @param channel the path of the plug that it animated; empty if that is not known
     * @param address finds the object's counterpart in another character
     * @param layer where a whole character was copied, the layer of the curve unless that is the base
     * @param setsLayer whether the channel is one of that layer's own, such as its weight
     */
    record Entry(
            int owner,
            String channel,
            Keys keys,
            RotationMode mode,
            NodeAddress address,
            @Nullable CopiedLayer layer,
            boolean setsLayer) {}

    private boolean whole;
    private List<CopiedLayer> layers = List.of();

    private List<Entry> entries = List.of();
    private Span span = new Span(0, 0);

    static KeyClipboard of(Session session) {
        return session.service(KeyClipboard.class, unused -> new KeyClipboard());
    }

    List<Entry> entries() {
        return entries;
    }

    /** Whether a whole character was copied, layer by layer. */
    boolean isWhole() {
        return whole;
    }

    /** The layers that the entries are on, lowest first. */
    List<CopiedLayer> layers() {
        return layers;
    }

    /** The range that was asked for, or else that from the first key to the last. */
    Span span() {
        return span;
    }

    /** Leaves the contents alone if there is nothing to copy. */
    void copy(Map<Curve, BitSet> chosen, Arguments arguments, Scene scene) {
        Map<Curve, Plug> channels = new HashMap<>();
        Map<Curve, Layer> layerOf = new HashMap<>();
        ChannelScope scope = new ChannelScope(arguments, scene);
        for (Channel channel : scope.animatedChannels()) {
            Keying.of(scene).curvesOf(channel).forEach(curve -> channels.put(curve, channel.plug()));
        }
        for (Track track : scope.whole().map(WholeCharacter::tracks).orElse(List.of())) {
            channels.put(track.curve(), track.channel());
            Optional.ofNullable(track.layer()).ifPresent(layer -> layerOf.put(track.curve(), layer));
        }
        if (!channels.keySet().containsAll(chosen.keySet())) {
            // Selected keys may be of any object, and on a layer their curve does not lead straight to it.
            Clips.of(scene).all().stream()
                    .filter(Clip::isActive)
                    .flatMap(clip -> clip.tracks().stream())
                    .forEach(track -> channels.putIfAbsent(track.curve(), track.channel()));
        }
        List<Node> owners = new ArrayList<>();
        List<Entry> copied = new ArrayList<>();
        chosen.forEach((curve, indices) -> {
            Plug plug = channels.getOrDefault(
                    curve, curve.targets().stream().findFirst().orElse(null));
            Node owner = plug == null ? curve.node() : plug.node();
            if (!owners.contains(owner) && !Layer.is(owner)) {
                owners.add(owner);
            }
            Keys keys = curve.keys()
                    .withKeys(indices.stream().mapToObj(curve.keys()::key).toList());
            Layer layer = layerOf.get(curve);
            copied.add(new Entry(
                    owners.indexOf(owner),
                    plug == null ? "" : plug.path(),
                    keys,
                    curve.rotationMode(),
                    NodeAddress.of(owner),
                    layer == null ? null : CopiedLayer.of(layer),
                    Layer.is(owner)));
        });
        if (!copied.isEmpty()) {
            entries = List.copyOf(copied);
            whole = scope.whole().isPresent();
            layers = scope.whole().map(WholeCharacter::layers).orElse(List.of()).stream()
                    .map(CopiedLayer::of)
                    .filter(layer -> copied.stream().anyMatch(entry -> layer.equals(entry.layer())))
                    .toList();
            List<Span> asked = new KeyScope(arguments, scene).spans(true);
            span = asked.size() == 1 && asked.get(0).isClosed() ? asked.get(0) : extentOf(copied);
        }
    }

    private static Span extentOf(List<Entry> entries) {
        DoubleSummaryStatistics ends = entries.stream()
                .map(Entry::keys)
                .flatMapToDouble(keys -> DoubleStream.of(keys.time(0), keys.time(keys.size() - 1)))
                .summaryStatistics();
        return new Span(ends.getMin(), ends.getMax());
    }
}
