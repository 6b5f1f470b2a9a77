package org.sinew.scene;

import java.util.List;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.PlugAdapter;
import org.sinew.graph.ValueKind;

/** The four limit attributes of translate, rotate or scale, each a compound of three. */
public record ChannelLimits(Attribute min, Attribute max, Attribute minEnabled, Attribute maxEnabled) {
    /** Declares them as {@code minRotLimit} ({@code mnrl}) with {@code minRotXLimit} ({@code mrxl}) is for "Rot". */
    static ChannelLimits declare(String word, ValueKind kind, double extent) {
        return new ChannelLimits(
                triple(true, word, "", kind).typed("double3").defaultValue(-extent),
                triple(false, word, "", kind).typed("double3").defaultValue(extent),
                triple(true, word, "Enable", ValueKind.BOOLEAN),
                triple(false, word, "Enable", ValueKind.BOOLEAN));
    }

    /** The lowest value that an axis of a node may take; negative infinity if that limit is off. */
    public double lower(Node node, int axis) {
        return node.plug(minEnabled).child(axis).asBoolean()
                ? node.plug(min).child(axis).asDouble()
                : Double.NEGATIVE_INFINITY;
    }

    public double upper(Node node, int axis) {
        return node.plug(maxEnabled).child(axis).asBoolean()
                ? node.plug(max).child(axis).asDouble()
                : Double.POSITIVE_INFINITY;
    }

    public double clamp(Node node, int axis, double value) {
        return Math.max(lower(node, axis), Math.min(upper(node, axis), value));
    }

    public List<Attribute> all() {
        return List.of(min, max, minEnabled, maxEnabled);
    }

    void bind(PlugAdapter<TransformComponent> adapter, int group) {
        adapter.numbers(min, channels -> channels.limits, group + TransformComponent.MIN)
                .numbers(max, channels -> channels.limits, group + TransformComponent.MAX)
                .numbers(minEnabled, channels -> channels.limits, group + TransformComponent.MIN_ENABLED)
                .numbers(maxEnabled, channels -> channels.limits, group + TransformComponent.MAX_ENABLED);
    }

    private static Attribute triple(boolean lower, String word, String suffix, ValueKind kind) {
        String name = (lower ? "min" : "max") + word;
        char letter = Character.toLowerCase(word.charAt(0));
        String side = lower ? "m" : "x";
        Attribute[] axes = new Attribute[3];
        for (int i = 0; i < 3; i++) {
            String shortName = side + letter + "xyz".charAt(i) + (suffix.isEmpty() ? "l" : "e");
            axes[i] = Attribute.of(kind, name + "XYZ".charAt(i) + "Limit" + suffix, shortName);
        }
        String shortName = suffix.isEmpty() ? (lower ? "mn" : "mx") + letter + "l" : side + letter + "le";
        return Attribute.compound(name + "Limit" + suffix, shortName, axes);
    }
}
