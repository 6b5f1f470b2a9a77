package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.base.SinewException;
import org.sinew.graph.Graph;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Builds and takes apart animation layers: a stack over {@code BaseAnimation}, wired as Maya's files have it. */
public final class AnimLayers {
    private final Scene scene;

    public AnimLayers(Scene scene) {
        this.scene = scene;
    }

    public static boolean isLayer(Node node) {
        return node.isA(AnimLayer.TYPE);
    }

    public static Optional<Node> parentOf(Node layer) {
        return Optional.ofNullable(layer.plug(AnimLayer.PARENT_WEIGHT).source())
                .map(Plug::node)
                .filter(AnimLayers::isLayer);
    }

    /** Lowest first. */
    public static List<Node> childrenOf(Node layer) {
        return layer.plug(AnimLayer.CHILDREN_SOLO).elements().stream()
                .flatMap(element -> Stream.ofNullable(element.source()))
                .map(Plug::node)
                .toList();
    }

    public static List<Node> blendsOf(Node layer) {
        return layer.plug(AnimLayer.FOREGROUND).destinations().stream()
                .filter(weight -> weight.attribute() == LayerBlend.WEIGHT_B)
                .map(Plug::node)
                .toList();
    }

    /** The channels that are members of a layer. */
    public static List<Plug> channelsOf(Node layer) {
        return blendsOf(layer).stream()
                .flatMap(blend -> outputsOf(blend).stream())
                .flatMap(output -> channelFedBy(output).stream())
                .toList();
    }

    /** The curves that hold a layer's own keys. */
    public static List<Node> curvesOf(Node layer) {
        return blendsOf(layer).stream()
                .flatMap(blend -> blend.plug(ruleOf(blend).own()).leaves().stream())
                .flatMap(input -> Stream.ofNullable(input.driver()))
                .map(Plug::node)
                .filter(Curve::is)
                .toList();
    }

    /** Whether a new key on a channel would go to a layer. */
    public static boolean takesKeys(Node layer, Channel channel) {
        KeyRoute route = KeyRoute.of(channel.plug());
        return route != null
                && route.layers().stream()
                        .filter(KeyRoute.Crossing::intoLayer)
                        .findFirst()
                        .map(crossing -> LayerBlend.layerOf(crossing.node()) == layer)
                        .orElseGet(() -> parentOf(layer).isEmpty());
    }

    public Node named(String name) {
        Node layer = scene.node(name);
        if (!isLayer(layer)) {
            throw SinewException.invalid("\"" + layer + "\" is not an animation layer.");
        }
        return layer;
    }

    public Optional<Node> root() {
        return scene.graph().nodes(AnimLayer.TYPE).stream()
                .filter(layer -> parentOf(layer).isEmpty())
                .findFirst();
    }

    /** Adds an empty layer on top of the others. */
    public Node create(String name) {
        Node root = root().orElseGet(() -> {
            Node base = scene.create(AnimLayer.TYPE, ":BaseAnimation");
            base.plug(AnimLayer.OVERRIDE).set(1);
            return base;
        });
        Node layer = scene.create(AnimLayer.TYPE, name);
        Graph graph = scene.graph();
        Plug solo = root.plug(AnimLayer.CHILDREN_SOLO).nextElement();
        graph.connect(layer.plug(AnimLayer.SOLO), solo);
        graph.connectUnchecked(layer.plugOrOpaque("play"), root.plugOrOpaque("cdly[" + solo.index() + "]"));
        graph.connect(root.plug(AnimLayer.CHILD_SOLOED), layer.plug(AnimLayer.SIBLING_SOLO));
        graph.connect(root.plug(AnimLayer.FOREGROUND), layer.plug(AnimLayer.PARENT_WEIGHT));
        graph.connect(root.plug(AnimLayer.OUT_MUTE), layer.plug(AnimLayer.PARENT_MUTE));
        return layer;
    }

    /** Makes a channel a member, without changing what it shows now. A rotation joins with all three axes. */
    public void add(Node layer, Plug channel) {
        if (parentOf(layer).isEmpty()) {
            throw SinewException.invalid("\"" + layer + "\" is the base, which has every channel already.");
        } else if (blendOf(layer, channel).isPresent()) {
            return;
        }
        boolean rotation = Transform.ROTATE.contains(channel.attribute());
        Plug whole = rotation ? channel.node().plug(Transform.ROTATE) : channel;
        LayerBlend rule = LayerBlend.suiting(whole.attribute());
        Node blend = scene.create(rule.type(), Curve.nameFor(whole) + "_" + layer.name());
        Graph graph = scene.graph();
        graph.connect(layer.plug(AnimLayer.BACKGROUND), blend.plug(LayerBlend.WEIGHT_A));
        graph.connect(layer.plug(AnimLayer.FOREGROUND), blend.plug(LayerBlend.WEIGHT_B));
        graph.connectUnchecked(blend.plug("message"), freeElement(layer, "bnds"));
        if (rotation) {
            graph.connect(channel.node().plug(Transform.ROTATE_ORDER), blend.plug(LayerBlend.ROTATE_ORDER));
            graph.connect(layer.plug(AnimLayer.OUT_ROTATION_MODE), blend.plug(LayerBlend.MODE));
        } else if (rule.rule() == LayerBlend.Rule.SCALE) {
            blend.plug(LayerBlend.MODE)
                    .store(
                            overrides(layer)
                                    ? 0
                                    : layer.plug(AnimLayer.SCALE_MODE).asInt());
        }
        for (int axis = 0; axis < whole.leaves().size(); axis++) {
            splice(layer, outputsOf(blend).get(axis), whole.leaves().get(axis));
        }
    }

    /** Takes a channel and its keys out of a layer. */
    public void remove(Node layer, Plug channel) {
        blendOf(layer, channel).ifPresent(this::bypass);
    }

    /** Takes all channels out of a layer, and deletes the layers above it that belong to it. */
    public void empty(Node layer) {
        for (Node child : childrenOf(layer)) {
            empty(child);
            scene.delete(child);
        }
        blendsOf(layer).forEach(this::bypass);
    }

    /** Runs work with one layer selected alone, so that keys go there. */
    public <T> T keyingInto(Node layer, Supplier<T> work) {
        Map<Plug, Double> before = new LinkedHashMap<>();
        for (Node each : scene.graph().nodes(AnimLayer.TYPE)) {
            Plug selected = each.plug(AnimLayer.SELECTED);
            before.put(selected, selected.asDouble());
            selected.set(each == layer ? 1 : 0);
        }
        T result = work.get();
        before.forEach((selected, value) -> selected.set(value));
        return result;
    }

    private void splice(Node layer, Plug output, Plug channel) {
        Node blend = output.node();
        LayerBlend rule = ruleOf(blend);
        Plug inlet = inletUnderHigherLayers(layer, channel);
        double value = inlet.asDouble();
        boolean multiplies = rule.rule() == LayerBlend.Rule.SCALE
                && blend.plug(LayerBlend.MODE).asBoolean();
        boolean replaces = overrides(layer) || rule.rule() == LayerBlend.Rule.SWITCH;
        rule.inputOf(output, true).store(replaces ? value : multiplies ? 1.0 : 0.0);
        rule.inputOf(output, false).store(value);
        Routes.insert(inlet, rule.inputOf(output, false), output);
        scene.graph().connectUnchecked(channel, freeElement(layer, "dsm"));
    }

    private void bypass(Node blend) {
        LayerBlend rule = ruleOf(blend);
        Node layer = requireNonNull(LayerBlend.layerOf(blend));
        for (Plug output : outputsOf(blend)) {
            channelFedBy(output).stream()
                    .flatMap(channel -> List.copyOf(channel.destinations()).stream())
                    .filter(member -> member.node() == layer)
                    .forEach(scene.graph()::unlink);
            Routes.bypass(rule.inputOf(output, false), output);
            Plug keys = rule.inputOf(output, true).source();
            if (keys != null && Curve.is(keys.node()) && keys.destinations().size() == 1) {
                scene.delete(keys.node());
            }
        }
        scene.delete(blend);
    }

    private static Plug inletUnderHigherLayers(Node layer, Plug channel) {
        List<Node> stack = childrenOf(parentOf(layer).orElseThrow());
        Plug inlet = Routes.passedThrough(channel);
        for (int step = 0; step < Routes.LONGEST; step++) {
            Plug driver = inlet.driver();
            if (driver == null
                    || !isBlend(driver.node())
                    || stack.indexOf(LayerBlend.layerOf(driver.node())) < stack.indexOf(layer)) {
                break;
            }
            inlet = ruleOf(driver.node()).inputOf(driver, false);
        }
        return inlet;
    }

    private static Optional<Plug> channelFedBy(Plug output) {
        Optional<Plug> fed = output.destinations().stream().findFirst();
        for (int step = 0;
                step < Routes.LONGEST && fed.isPresent() && isBlend(fed.get().node());
                step++) {
            Plug input = fed.get();
            int axis = input.node().plug(ruleOf(input.node()).below()).leaves().indexOf(input);
            fed = outputsOf(input.node()).get(Math.max(0, axis)).destinations().stream()
                    .findFirst();
        }
        return fed.map(Routes::channelOf);
    }

    private static Optional<Node> blendOf(Node layer, Plug channel) {
        return blendsOf(layer).stream()
                .filter(blend -> outputsOf(blend).stream()
                        .anyMatch(output -> channelFedBy(output).equals(Optional.of(channel))))
                .findFirst();
    }

    /** Maya lists a layer's members and blend nodes in arrays that Sinew only keeps. */
    private static Plug freeElement(Node layer, String array) {
        return IntStream.iterate(0, index -> index + 1)
                .mapToObj(index -> layer.plugOrOpaque(array + "[" + index + "]"))
                .filter(element -> element.source() == null)
                .findFirst()
                .orElseThrow();
    }

    private static boolean overrides(Node layer) {
        return layer.plug(AnimLayer.OVERRIDE).asBoolean();
    }

    private static boolean isBlend(Node node) {
        return LayerBlend.of(node) != null && LayerBlend.layerOf(node) != null;
    }

    private static List<Plug> outputsOf(Node blend) {
        return blend.plug(ruleOf(blend).output()).leaves();
    }

    private static LayerBlend ruleOf(Node blend) {
        return requireNonNull(LayerBlend.of(blend));
    }
}
