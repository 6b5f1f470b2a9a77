package org.sinew.command.anim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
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
     * @param owner counts the objects that were copied from, in order
     * @param channel the path of the plug that it animated; empty if that is not known
     */
    record Entry(int owner, String channel, Keys keys, RotationMode mode) {}

    private List<Entry> entries = List.of();
    private Span span = new Span(0, 0);

    static KeyClipboard of(Session session) {
        return session.service(KeyClipboard.class, unused -> new KeyClipboard());
    }

    List<Entry> entries() {
        return entries;
    }

    /** The range that was asked for, or else that from the first key to the last. */
    Span span() {
        return span;
    }

    /** Leaves the contents alone if there is nothing to copy. */
    void copy(Map<Curve, BitSet> chosen, Arguments arguments, Scene scene) {
        Map<Curve, Plug> channels = new HashMap<>();
        for (Channel channel : new ChannelScope(arguments, scene).animatedChannels()) {
            channel.curves().forEach(curve -> channels.put(curve, channel.plug()));
        }
        List<Node> owners = new ArrayList<>();
        List<Entry> copied = new ArrayList<>();
        chosen.forEach((curve, indices) -> {
            Plug plug = channels.getOrDefault(
                    curve, curve.targets().stream().findFirst().orElse(null));
            Node owner = plug == null ? curve.node() : plug.node();
            if (!owners.contains(owner)) {
                owners.add(owner);
            }
            Keys keys = curve.keys()
                    .withKeys(indices.stream().mapToObj(curve.keys()::key).toList());
            copied.add(new Entry(owners.indexOf(owner), plug == null ? "" : plug.path(), keys, curve.rotationMode()));
        });
        if (!copied.isEmpty()) {
            entries = List.copyOf(copied);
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
