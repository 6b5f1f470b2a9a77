package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import org.joml.Vector3d;
import org.joml.Vector3dc;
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

    /** What a layer's blending node gives: all three angles of a rotation, or one number three times. */
    public static Vector3d wholeValueOf(Plug output) {
        Plug whole = wholeOf(output);
        return whole.isCompound() ? whole.asVector(new Vector3d()) : new Vector3d(whole.asDouble());
    }

    /** What the input must be at the present time, for the lower layer alone to give a {@link #wholeValueOf whole value}. */
    public double valueFor(Vector3dc wanted) {
        int axis = wholeOf(upperOutput).leaves().indexOf(upperOutput);
        return lowerOutput == null
                ? wanted.get(axis)
                : requireNonNull(LayerBlend.of(lowerOutput.node()))
                        .solve(lowerOutput.node(), true, wanted)
                        .get(axis);
    }

    private static Plug wholeOf(Plug output) {
        return output.node().plug(requireNonNull(LayerBlend.of(output.node())).output());
    }
}
