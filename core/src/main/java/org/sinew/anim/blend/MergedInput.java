package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.graph.Plug;

/**
 * The input that must stand in for a layer once that is merged into the one below, for one channel.
 *
 * @param upperOutput what the channel is once both layers have acted
 * @param lowerOutput null where the lower layer is the base
 */
public record MergedInput(Plug upperOutput, @Nullable Plug lowerOutput) {
    /** The channel must be playing, and a member of both layers. */
    public static MergedInput of(Plug channel, Layer upper, Layer lower) {
        Plug output = LayerWiring.outputOf(upper, channel).orElseThrow();
        Plug under = requireNonNull(ChannelStack.inputUnder(output)).driver();
        Plug lowerOutput =
                lower.isBase() ? null : LayerWiring.outputOf(lower, channel).orElseThrow();
        if (lower.isBase() ? under != null && !ChannelStack.isKeys(under) : under != lowerOutput) {
            throw SinewException.failure("A constraint or the rig drives \"" + channel + "\" under the layer \"" + upper
                    + "\". Bake the channel instead.");
        }
        return new MergedInput(output, lowerOutput);
    }

    public Plug plug() {
        return lowerOutput == null
                ? requireNonNull(ChannelStack.inputUnder(upperOutput))
                : Layer.ownInputOf(lowerOutput);
    }

    /** What the input must be at the present time. */
    public double value() {
        if (lowerOutput == null) {
            return upperOutput.asDouble();
        }
        LayerBlend rule = requireNonNull(LayerBlend.of(lowerOutput.node()));
        Plug whole = upperOutput
                .node()
                .plug(requireNonNull(LayerBlend.of(upperOutput.node())).output());
        Vector3d wanted = whole.isCompound() ? whole.asVector(new Vector3d()) : new Vector3d(whole.asDouble());
        return rule.solve(lowerOutput.node(), true, wanted).get(whole.leaves().indexOf(upperOutput));
    }
}
