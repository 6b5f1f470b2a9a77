package org.sinew.anim.blend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Mute;
import org.sinew.anim.curve.Routes;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.TimeNode;

/**
 * The mutes, layers and blends with constraints that lie between a channel and the curve of its base layer.
 *
 * @param outputs of the blending nodes, topmost first
 * @param foot the lowest blending node's input, or the channel's own source if there is none; see {@link #base}
 */
public record ChannelStack(List<Plug> outputs, Plug foot) {
    /** The stack whose result a plug gives. */
    public static ChannelStack under(Plug top) {
        List<Plug> outputs = new ArrayList<>();
        Plug foot = top;
        for (Plug output = top; output != null && outputs.size() < Routes.LONGEST; output = foot.driver()) {
            Plug input = inputUnder(output);
            if (input == null) {
                break;
            }
            outputs.add(output);
            foot = input;
        }
        return new ChannelStack(outputs, foot);
    }

    /** Whether a plug gives what an animator made: keys over time, or a blend that can hold some. */
    public static boolean isAnimation(Plug source) {
        return isKeys(source) || isBlending(source.node());
    }

    /** Whether a node is part of some channel's stack. A rig may use the same types for arithmetic. */
    public static boolean isBlending(Node node) {
        return node.isA(Mute.TYPE)
                || Layer.of(node) != null
                || (node.isA(PairBlend.TYPE) && PairBlend.blendsKeys(node));
    }

    /** Whether a plug is the output of a curve that runs on the scene's time. */
    public static boolean isKeys(Plug source) {
        Curve curve = new Curve(source.node());
        if (!Curve.is(source.node()) || !curve.isTimed() || source != curve.output()) {
            return false;
        }
        Plug clock = curve.input().driver();
        return clock == null || clock.node().isA(TimeNode.TYPE);
    }

    /** The outputs of a blending node, one for each channel that it can serve. */
    public static List<Plug> outputsOf(Node blend) {
        LayerBlend rule = LayerBlend.of(blend);
        if (rule != null) {
            return blend.plug(rule.output()).leaves();
        }
        return blend.isA(Mute.TYPE) ? List.of(blend.plug(Mute.OUTPUT)) : PairBlend.outputsOf(blend);
    }

    /** The input by which a blending node takes what lies below it; null for the output of any other node. */
    public static @Nullable Plug inputUnder(Plug output) {
        Node node = output.node();
        if (!isBlending(node) || !outputsOf(node).contains(output)) {
            return null;
        }
        LayerBlend rule = LayerBlend.of(node);
        if (rule != null) {
            return rule.inputOf(output, false);
        }
        return node.isA(Mute.TYPE) ? node.plug(Mute.INPUT) : PairBlend.keyedInputOf(output);
    }

    /** What drives the stack from below: the base layer's curve, something of the rig, or nothing. */
    public @Nullable Plug base() {
        return outputs.isEmpty() ? foot : foot.driver();
    }

    public Optional<Curve> baseCurve() {
        return curveAt(base());
    }

    /** The layers that the channel is on, topmost first. */
    public List<Layer> layers() {
        return outputs.stream()
                .flatMap(output -> Stream.ofNullable(Layer.of(output.node())))
                .toList();
    }

    /** The output of a layer's blending node. */
    public Optional<Plug> outputOf(Layer layer) {
        return outputs.stream()
                .filter(output -> layer.equals(Layer.of(output.node())))
                .findFirst();
    }

    public Optional<Curve> curveOn(Layer layer) {
        return layer.isBase()
                ? baseCurve()
                : outputOf(layer)
                        .flatMap(output -> curveAt(Layer.ownInputOf(output).driver()));
    }

    /** Those of the base and of every layer. */
    public List<Curve> curves() {
        return Stream.concat(baseCurve().stream(), layers().stream().flatMap(layer -> curveOn(layer).stream()))
                .toList();
    }

    private static Optional<Curve> curveAt(@Nullable Plug source) {
        return Optional.ofNullable(source).filter(ChannelStack::isKeys).map(output -> new Curve(output.node()));
    }
}
