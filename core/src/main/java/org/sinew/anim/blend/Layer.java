package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.SourceName;

/** The function set of an {@code animLayer} node. The layers of a clip hang from its base, which has every channel. */
public record Layer(Node node) {
    private static final String TAKES_KEYS = "sinewTakesKeys";

    public static boolean is(Node node) {
        return node.isA(AnimLayer.TYPE);
    }

    /** The layer that a blending node works for; null for any other node. */
    public static @Nullable Layer of(Node blend) {
        Node layer = blend.isA(LayerBlend.BASE) ? LayerBlend.layerOf(blend) : null;
        return layer == null ? null : new Layer(layer);
    }

    /** The input that takes a layer's own keys, for an output of one of its blending nodes. */
    public static Plug ownInputOf(Plug output) {
        return requireNonNull(LayerBlend.of(output.node())).inputOf(output, true);
    }

    /** Layers of different clips may share one, which their nodes cannot. */
    public String name() {
        return SourceName.of(node);
    }

    public boolean isBase() {
        return parent().isEmpty();
    }

    public Optional<Layer> parent() {
        return Optional.ofNullable(node.plug(AnimLayer.PARENT_WEIGHT).source())
                .map(Plug::node)
                .filter(Layer::is)
                .map(Layer::new);
    }

    /** Lowest first. */
    public List<Layer> children() {
        return node.plug(AnimLayer.CHILDREN_SOLO).elements().stream()
                .flatMap(element -> Stream.ofNullable(element.source()))
                .map(Plug::node)
                .filter(Layer::is)
                .map(Layer::new)
                .toList();
    }

    /** The layer at the bottom of its stack. */
    public Layer base() {
        Layer base = this;
        for (int step = 0; step < Routes.LONGEST && !base.isBase(); step++) {
            base = base.parent().orElseThrow();
        }
        return base;
    }

    /** This layer and all that hang from it, lowest first. */
    public List<Layer> withDescendants() {
        Set<Layer> found = new LinkedHashSet<>();
        Deque<Layer> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Layer layer = pending.pop();
            if (found.add(layer)) {
                List<Layer> children = layer.children();
                IntStream.range(0, children.size()).forEach(i -> pending.push(children.get(children.size() - 1 - i)));
            }
        }
        return List.copyOf(found);
    }

    public Plug weight() {
        return node.plug(AnimLayer.WEIGHT);
    }

    /** The weight that counts now: zero while it is muted, or another layer plays solo. */
    public double influence() {
        return node.plug(AnimLayer.FOREGROUND).asDouble();
    }

    public boolean isMuted() {
        return node.plug(AnimLayer.MUTE).asBoolean();
    }

    public boolean isSolo() {
        return node.plug(AnimLayer.SOLO).asBoolean();
    }

    public boolean isLocked() {
        return node.plug(AnimLayer.LOCK).asBoolean();
    }

    public boolean overrides() {
        return node.plug(AnimLayer.OVERRIDE).asBoolean();
    }

    /** Whether every new key of its clip goes here. A layer that is merely selected takes those of its members only. */
    public boolean takesKeys() {
        Plug chosen = node.findPlug(TAKES_KEYS);
        return chosen != null
                && chosen.asBoolean()
                && node.plug(AnimLayer.SELECTED).asBoolean();
    }

    public void setTakesKeys(boolean on) {
        node.plug(AnimLayer.SELECTED).store(on ? 1 : 0);
        if (on || node.findAttribute(TAKES_KEYS) != null) {
            DynamicPlugs.require(node, TAKES_KEYS, (full, brief) -> Attribute.flag(full, brief, false))
                    .store(on ? 1 : 0);
        }
    }

    public List<Node> blends() {
        return node.plug(AnimLayer.FOREGROUND).destinations().stream()
                .filter(weight -> weight.attribute() == LayerBlend.WEIGHT_B)
                .map(Plug::node)
                .toList();
    }

    /** The curves that hold the layer's own keys. */
    public List<Curve> curves() {
        return blends().stream()
                .flatMap(blend -> ChannelStack.outputsOf(blend).stream())
                .flatMap(output -> Stream.ofNullable(ownInputOf(output).driver()))
                .map(Plug::node)
                .filter(Curve::is)
                .map(Curve::new)
                .toList();
    }

    /** The curves that animate its weight and its switches. */
    public List<Curve> settingCurves() {
        return node.incoming().stream()
                .map(Connection::source)
                .filter(ChannelStack::isKeys)
                .map(output -> new Curve(output.node()))
                .toList();
    }

    @Override
    public String toString() {
        return name();
    }
}
