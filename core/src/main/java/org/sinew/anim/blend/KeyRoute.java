package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;

/**
 * The way from a channel to the plug that its time curve drives, or would drive.
 *
 * @param layers the layers' blend nodes on the way, topmost first
 */
public record KeyRoute(Plug inlet, List<Crossing> layers) {
    /** A blend node, left by its layer's own input or else by that of the layers below. */
    record Crossing(LayerBlend blend, Node node, boolean intoLayer) {}

    /** Null if something other than keys drives the channel. */
    public static @Nullable KeyRoute of(Plug channel) {
        return follow(channel, List.of(), 0);
    }

    /** The value that the inlet needs for the channel to show what it shows now, or else {@code wanted}. */
    public double inletValue(Plug channel, OptionalDouble wanted) {
        if (layers.isEmpty()) {
            return wanted.orElseGet(channel::asDouble);
        }
        Plug rotation = channel.parent();
        boolean whole = rotation != null
                && layers.get(0).blend.rule() == LayerBlend.Rule.ROTATE
                && rotation.children().size() == 3;
        int axis = rotation != null && whole ? rotation.children().indexOf(channel) : 0;
        Vector3d value =
                rotation != null && whole ? rotation.asVector(new Vector3d()) : new Vector3d(channel.asDouble());
        value.setComponent(axis, wanted.orElseGet(channel::asDouble));
        for (Crossing crossing : layers) {
            value = crossing.blend.solve(crossing.node, crossing.intoLayer, value);
        }
        return value.get(axis);
    }

    private static @Nullable KeyRoute follow(Plug from, List<Crossing> crossed, int depth) {
        Plug plug = Routes.passedThrough(from);
        Plug driver = plug.driver();
        if (driver == null) {
            return plug.source() == null ? new KeyRoute(plug, crossed) : null;
        } else if (Curve.is(driver.node())) {
            return new Curve(driver.node()).isTimed() ? new KeyRoute(plug, crossed) : null;
        } else if (depth >= Routes.LONGEST) {
            return null;
        } else if (driver.node().isA(PairBlend.TYPE)) {
            return PairBlend.inputsOf(driver).isEmpty()
                    ? null
                    : follow(PairBlend.keyedInputOf(driver), crossed, depth + 1);
        }
        return throughLayer(driver, crossed, depth);
    }

    /** Takes the selected layer if its keys would show, and else the topmost one whose keys would. */
    private static @Nullable KeyRoute throughLayer(Plug output, List<Crossing> crossed, int depth) {
        Node node = output.node();
        LayerBlend blend = LayerBlend.of(node);
        Node layer = blend == null ? null : LayerBlend.layerOf(node);
        if (blend == null || layer == null || !blend.output().contains(output.attribute())) {
            return null;
        }
        boolean open = !layer.plug(AnimLayer.LOCK).asBoolean()
                && node.plug(LayerBlend.WEIGHT_B).asDouble() > 0;
        boolean covers = node.plug(LayerBlend.WEIGHT_A).asDouble() == 0;
        KeyRoute below =
                covers ? null : follow(blend.inputOf(output, false), then(crossed, blend, node, false), depth + 1);
        if (!open || (!layer.plug(AnimLayer.SELECTED).asBoolean() && below != null && below.endsInSelectedLayer())) {
            return below;
        }
        return follow(blend.inputOf(output, true), then(crossed, blend, node, true), Routes.LONGEST);
    }

    private boolean endsInSelectedLayer() {
        Crossing last = layers.get(layers.size() - 1);
        Node layer = requireNonNull(LayerBlend.layerOf(last.node));
        Plug parent = layer.plug(AnimLayer.PARENT_WEIGHT).source();
        Node owner = last.intoLayer ? layer : parent == null ? null : parent.node();
        return owner != null
                && owner.isA(AnimLayer.TYPE)
                && owner.plug(AnimLayer.SELECTED).asBoolean();
    }

    private static List<Crossing> then(List<Crossing> crossed, LayerBlend blend, Node node, boolean intoLayer) {
        return Stream.concat(crossed.stream(), Stream.of(new Crossing(blend, node, intoLayer)))
                .toList();
    }
}
