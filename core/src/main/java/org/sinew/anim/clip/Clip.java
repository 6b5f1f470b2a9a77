package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.graph.Attribute;
import org.sinew.graph.Graph;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;
import org.sinew.scene.SourceName;
import org.sinew.scene.Timeline;

/**
 * A named set of time curves with a range. The curves of the active clip are simply the ones that are connected; those
 * of any other are parked on its node, each beside the plug that it animates.
 */
public final class Clip {
    static final String DEFAULT_NAME = "Take 001";

    private static final String NAME = "sinewClipName";
    private static final String START = "sinewClipStart";
    private static final String END = "sinewClipEnd";
    private static final String ACTIVE = "sinewClipActive";
    private static final String CURVES = "sinewClipCurves";
    private static final String TARGETS = "sinewClipTargets";

    /** A curve and a plug that it animates. */
    public record Track(Curve curve, Plug target) {}

    private final Scene scene;
    private final @Nullable Node node;

    public Clip(Scene scene, @Nullable Node node) {
        this.scene = scene;
        this.node = node;
    }

    static boolean isClip(Node node) {
        return node.findAttribute(NAME) != null
                && Stream.of(START, END, ACTIVE, CURVES, TARGETS).allMatch(name -> node.findAttribute(name) != null);
    }

    static Clip create(Scene scene, String name, Timeline.Range range) {
        Node node = scene.create(SceneNodes.NETWORK, SourceName.legalize(name).replace(':', '_') + "_clip");
        node.addAttribute(Attribute.string(NAME, NAME)).store(name);
        node.addAttribute(Attribute.of(ValueKind.TIME, START, START)).store(range.start());
        node.addAttribute(Attribute.of(ValueKind.TIME, END, END)).store(range.end());
        node.addAttribute(Attribute.flag(ACTIVE, ACTIVE, false).hidden());
        node.addAttribute(Attribute.message(CURVES, CURVES).array().hidden());
        node.addAttribute(Attribute.message(TARGETS, TARGETS).array().hidden());
        return new Clip(scene, node);
    }

    /** Null for the default clip, which stands for the keys of a scene that has no clips. */
    public @Nullable Node node() {
        return node;
    }

    /** Any text; clips may share one. */
    public String name() {
        return node == null ? DEFAULT_NAME : plug(NAME).asString();
    }

    public Timeline.Range range() {
        if (node == null) {
            return scene.timeline().playbackRange();
        }
        double start = plug(START).asDouble();
        return new Timeline.Range(start, Math.max(start, plug(END).asDouble()));
    }

    public boolean isActive() {
        return node == null || plug(ACTIVE).asBoolean();
    }

    public List<Track> tracks() {
        List<Track> tracks = new ArrayList<>(isActive() ? connectedIn(scene) : List.of());
        if (node != null) {
            for (Plug slot : plug(CURVES).elements()) {
                Plug curve = slot.source();
                Plug target = plug(TARGETS).element(slot.index()).source();
                if (curve != null && target != null && Curve.is(curve.node())) {
                    tracks.add(new Track(new Curve(curve.node()), target));
                }
            }
        }
        return tracks;
    }

    /** Gives the clip a curve for a plug that it does not animate yet. The clip need not be active. */
    public Curve add(Plug target, Keys keys) {
        Curve curve = Curve.create(scene, target, keys);
        add(new Track(curve, target));
        return curve;
    }

    /** Takes some plugs out of the clip, and deletes the curves that then animate nothing. */
    public void remove(Set<Plug> targets) {
        List<Track> tracks = tracks();
        if (node != null) {
            for (Plug slot : List.copyOf(plug(TARGETS).elements())) {
                if (targets.contains(slot.source())) {
                    plug(CURVES).element(slot.index()).remove();
                    slot.remove();
                }
            }
        }
        for (Track track : tracks) {
            if (targets.contains(track.target) && track.target.source() == track.curve.output()) {
                scene.graph().unlink(track.target);
            }
        }
        tracks.stream()
                .map(track -> track.curve.node())
                .distinct()
                .filter(curve -> curve.outgoing().isEmpty())
                .forEach(scene::delete);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Clip clip && clip.scene == scene && clip.node == node;
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(node);
    }

    @Override
    public String toString() {
        return name();
    }

    /** The time curves that drive something now, leaving out those that run on a time of their own. */
    static List<Track> connectedIn(Scene scene) {
        return scene.graph().nodes().stream()
                .filter(node -> playsIn(scene, node))
                .map(Curve::new)
                .flatMap(curve -> curve.targets().stream().map(target -> new Track(curve, target)))
                .toList();
    }

    static boolean anyConnectedIn(Scene scene) {
        return scene.graph().nodes().stream().anyMatch(node -> playsIn(scene, node));
    }

    private static boolean playsIn(Scene scene, Node node) {
        Curve curve = new Curve(node);
        if (!Curve.is(node) || !curve.isTimed() || curve.targets().isEmpty()) {
            return false;
        }
        Plug clock = curve.input().driver();
        return clock == null || clock.node() == scene.timeNode();
    }

    /** Connects a track if the clip is active and the plug is free; else parks it. */
    void add(Track track) {
        Graph graph = scene.graph();
        if (node == null || (isActive() && track.target.source() == null)) {
            graph.connect(track.curve.output(), track.target);
        } else {
            Plug slot = plug(CURVES).nextElement();
            graph.connect(track.curve.node().plug(NodeType.MESSAGE), slot);
            graph.connect(track.target, plug(TARGETS).element(slot.index()));
        }
    }

    /** Deletes the curve that is parked beside a target's slot, unless it animates something else too. */
    void dropTrackOf(Plug slot) {
        Plug curve = slot.parent() == plug(TARGETS)
                ? plug(CURVES).element(slot.index()).source()
                : null;
        if (curve != null
                && curve.node().outgoing().size() == 1
                && !curve.node().isLocked()) {
            scene.delete(curve.node());
        }
    }

    void setName(String name) {
        plug(NAME).store(name);
    }

    void setRange(Timeline.Range range) {
        plug(START).store(range.start());
        plug(END).store(range.end());
    }

    void markActive(boolean on) {
        plug(ACTIVE).store(on ? 1 : 0);
    }

    /** Takes the parked tracks off the node, and gives them back. */
    List<Track> unpark() {
        List<Track> tracks = tracks();
        for (Plug array : List.of(plug(CURVES), plug(TARGETS))) {
            List<Plug> slots = array.elements();
            while (!slots.isEmpty()) {
                slots.get(slots.size() - 1).remove();
                slots = array.elements();
            }
        }
        return tracks;
    }

    private Plug plug(String name) {
        Node holder = requireNonNull(node);
        return holder.plug(requireNonNull(holder.findAttribute(name)));
    }
}
