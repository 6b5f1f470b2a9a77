package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.base.SinewException;
import org.sinew.graph.Connection;
import org.sinew.graph.Graph;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Namespaces;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;
import org.sinew.scene.Transform;

/** Builds and rearranges the nodes of layers, wired as Maya's files have them. */
public final class LayerWiring {
    public static final String BASE_NAME = "BaseAnimation";

    /** Maya lists a layer's members, blending nodes and children in arrays that Sinew only keeps. */
    private static final String MEMBERS = "dsm";

    private static final String BLENDS = "bnds";
    private static final String CHILDREN = "cdly";

    private final Scene scene;

    public LayerWiring(Scene scene) {
        this.scene = scene;
    }

    public Layer createBase() {
        Node base = scene.create(AnimLayer.TYPE, ":" + BASE_NAME);
        base.plug(AnimLayer.OVERRIDE).set(1);
        SourceName.keep(base, BASE_NAME);
        return new Layer(base);
    }

    /** Adds an empty layer on top of those that hang from a base. */
    public Layer create(String name, Layer base) {
        Layer layer = new Layer(scene.create(AnimLayer.TYPE, name));
        hang(layer, base);
        return layer;
    }

    /** Makes a layer the topmost child of another. */
    public void hang(Layer layer, Layer parent) {
        Node node = layer.node();
        node.outgoing().stream()
                .map(Connection::destination)
                .filter(listed ->
                        Layer.is(listed.node()) && layer.parent().equals(Optional.of(new Layer(listed.node()))))
                .forEach(scene.graph()::unlink);
        Plug solo = DynamicPlugs.freeElement(parent.node().plug(AnimLayer.CHILDREN_SOLO));
        scene.graph().connect(node.plug(AnimLayer.SOLO), solo);
        DynamicPlugs.relink(parent.node().plugOrOpaque(CHILDREN + "[" + solo.index() + "]"), node.plugOrOpaque("play"));
        DynamicPlugs.relink(node.plug(AnimLayer.SIBLING_SOLO), parent.node().plug(AnimLayer.CHILD_SOLOED));
        DynamicPlugs.relink(node.plug(AnimLayer.PARENT_WEIGHT), parent.node().plug(AnimLayer.FOREGROUND));
        DynamicPlugs.relink(node.plug(AnimLayer.PARENT_MUTE), parent.node().plug(AnimLayer.OUT_MUTE));
        for (Plug element :
                List.copyOf(parent.node().plug(AnimLayer.CHILDREN_SOLO).elements())) {
            if (element.source() == null) {
                element.remove();
            }
        }
    }

    /** The output by which a layer acts on a channel that is playing. */
    public static Optional<Plug> outputOf(Layer layer, Plug channel) {
        return new Channel(channel).stack().flatMap(stack -> stack.outputOf(layer));
    }

    /** Makes a channel a member, without changing what it shows now. A rotation joins with all three axes. */
    public void add(Layer layer, Plug channel) {
        if (layer.isBase()) {
            throw SinewException.invalid("\"" + layer + "\" is the base, which has every channel already.");
        } else if (outputOf(layer, channel).isPresent()) {
            return;
        }
        blendFor(layer, channel, (axis, output) -> splice(layer, output, axis));
    }

    /** A channel, or all three axes of the rotation that it is one of. */
    public static List<Plug> joiningWith(Plug channel) {
        return Transform.ROTATE.contains(channel.attribute())
                ? channel.node().plug(Transform.ROTATE).children()
                : List.of(channel);
    }

    /** Makes a layer's blending node for a channel. {@code placer} puts each of its outputs into the stack of an axis. */
    public void blendFor(Layer layer, Plug channel, BiConsumer<Plug, Plug> placer) {
        boolean rotation = Transform.ROTATE.contains(channel.attribute());
        Plug whole = rotation ? channel.node().plug(Transform.ROTATE) : channel;
        LayerBlend rule = LayerBlend.suiting(whole.attribute());
        Node node = layer.node();
        Node blend = scene.create(rule.type(), Curve.nameFor(whole) + "_" + Namespaces.baseOf(node.name()));
        Graph graph = scene.graph();
        graph.connect(node.plug(AnimLayer.BACKGROUND), blend.plug(LayerBlend.WEIGHT_A));
        graph.connect(node.plug(AnimLayer.FOREGROUND), blend.plug(LayerBlend.WEIGHT_B));
        graph.connectUnchecked(blend.plug(NodeType.MESSAGE), freeElement(layer, BLENDS));
        if (rotation) {
            graph.connect(channel.node().plug(Transform.ROTATE_ORDER), blend.plug(LayerBlend.ROTATE_ORDER));
            graph.connect(node.plug(AnimLayer.OUT_ROTATION_MODE), blend.plug(LayerBlend.MODE));
        }
        for (int axis = 0; axis < whole.leaves().size(); axis++) {
            placer.accept(
                    whole.leaves().get(axis), ChannelStack.outputsOf(blend).get(axis));
            graph.connectUnchecked(whole.leaves().get(axis), freeElement(layer, MEMBERS));
        }
        suitMode(layer, blend);
    }

    /** Takes a channel that is playing out of a layer, with its keys. */
    public void remove(Layer layer, Plug channel) {
        outputOf(layer, channel).ifPresent(output -> {
            joiningWith(channel).stream()
                    .flatMap(member -> member.destinations().stream())
                    .filter(listed -> listed.node() == layer.node())
                    .toList()
                    .forEach(scene.graph()::unlink);
            scene.delete(output.node());
        });
    }

    /** Has a layer replace what lies below it, or add to it. Its channels without keys still change nothing. */
    public void setOverriding(Layer layer, boolean on) {
        if (layer.overrides() != on) {
            layer.node().plug(AnimLayer.OVERRIDE).set(on ? 1 : 0);
            layer.blends().forEach(blend -> suitMode(layer, blend));
        }
    }

    /** Gives a layer another place among its parent's children, counted from the lowest. Its channels must be playing. */
    public void move(Layer layer, int place, Collection<Plug> channels) {
        Layer parent = layer.parent().orElseThrow(() -> SinewException.invalid("The base layer stays at the bottom."));
        List<Layer> order = new ArrayList<>(parent.children());
        order.remove(layer);
        order.add(Math.max(0, Math.min(place, order.size())), layer);
        order.forEach(each -> hang(each, parent));
        for (Layer moved : layer.withDescendants()) {
            // The axes of a rotation share a blend node, so all leave before any returns, or they would form a cycle.
            Map<Plug, Plug> outputs = new LinkedHashMap<>();
            Map<Plug, @Nullable Object> rests = new HashMap<>();
            channels.forEach(channel -> outputOf(moved, channel).ifPresent(output -> outputs.put(channel, output)));
            outputs.forEach((channel, output) -> {
                Plug input = requireNonNull(ChannelStack.inputUnder(output));
                rests.put(channel, channel.stored());
                Routes.bypass(input, output);
                DynamicPlugs.relink(input, null);
            });
            outputs.forEach((channel, output) -> {
                splice(moved, output, channel);
                if (!Objects.equals(rests.get(channel), channel.stored())) {
                    channel.store(rests.get(channel));
                }
            });
        }
    }

    /** Runs work with one layer selected alone, so that the keys of its members go there. */
    public <T> T keyingInto(Layer layer, Supplier<T> work) {
        Map<Plug, Double> before = new LinkedHashMap<>();
        for (Layer each : layer.base().withDescendants()) {
            Plug selected = each.node().plug(AnimLayer.SELECTED);
            before.put(selected, selected.asDouble());
            selected.set(each.equals(layer) ? 1 : 0);
        }
        T result = work.get();
        before.forEach((selected, value) -> selected.set(value));
        return result;
    }

    private static void splice(Layer layer, Plug output, Plug channel) {
        List<Layer> order = layer.base().withDescendants();
        Plug inlet = Routes.passedThrough(channel);
        Plug top = inlet.driver();
        for (Plug passed :
                top == null ? List.<Plug>of() : ChannelStack.under(top).outputs()) {
            Layer other = Layer.of(passed.node());
            if (other != null && order.indexOf(other) > order.indexOf(layer)) {
                inlet = requireNonNull(ChannelStack.inputUnder(passed));
            }
        }
        Plug input = requireNonNull(ChannelStack.inputUnder(output));
        input.store(inlet.underlyingValue());
        Routes.insert(inlet, input, output);
    }

    /** Sets how a scale combines, and gives the inputs without keys the value that changes nothing. */
    private static void suitMode(Layer layer, Node blend) {
        LayerBlend rule = requireNonNull(LayerBlend.of(blend));
        boolean multiplies = rule.rule() == LayerBlend.Rule.SCALE
                && !layer.overrides()
                && layer.node().plug(AnimLayer.SCALE_MODE).asBoolean();
        if (rule.rule() == LayerBlend.Rule.SCALE) {
            blend.plug(LayerBlend.MODE).store(multiplies ? 1 : 0);
        }
        boolean replaces = layer.overrides() || rule.rule() == LayerBlend.Rule.SWITCH;
        for (Plug output : ChannelStack.outputsOf(blend)) {
            Plug own = rule.inputOf(output, true);
            if (own.driver() == null) {
                own.store(replaces ? rule.inputOf(output, false).asDouble() : multiplies ? 1.0 : 0.0);
            }
        }
    }

    private static Plug freeElement(Layer layer, String array) {
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> layer.node().plugOrOpaque(array + "[" + index + "]"))
                .filter(element -> element.source() == null)
                .findFirst()
                .orElseThrow();
    }
}
