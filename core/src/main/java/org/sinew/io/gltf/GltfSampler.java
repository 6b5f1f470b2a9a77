package org.sinew.io.gltf;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Quaterniondc;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.io.asset.Allowance;
import org.sinew.io.asset.AssetClip.Channel;
import org.sinew.io.asset.AssetClip.Track;
import org.sinew.io.asset.AssetNode;
import org.sinew.io.asset.CurveFitter;
import org.sinew.io.asset.Curves;

/** The keys of one animation channel, and the curves that move as they do. */
final class GltfSampler {
    /** Named as glTF names them. A cubic key has three rows: its slope in, its value and its slope out. */
    enum Interpolation {
        LINEAR(1, TangentType.LINEAR),
        STEP(1, TangentType.STEP),
        CUBICSPLINE(3, TangentType.FIXED);

        final int rowsPerKey;
        final TangentType tangents;

        Interpolation(int rowsPerKey, TangentType tangents) {
            this.rowsPerKey = rowsPerKey;
            this.tangents = tangents;
        }
    }

    private final Interpolation interpolation;
    private final double[] times;
    private final int width;
    private final double[] output;

    GltfSampler(Interpolation interpolation, double[] times, int width, double[] output) {
        this.interpolation = interpolation;
        this.times = times;
        this.width = width;
        this.output = output;
    }

    /** One curve for each column, with its values multiplied by a factor. */
    List<Keys> curves(double factor) {
        return IntStream.range(0, width)
                .mapToObj(column -> curve(column, factor))
                .toList();
    }

    /** The tracks for a node's rotate channels, where the keys are quaternions. */
    List<Track> rotations(AssetNode node, Allowance allowance) {
        if (interpolation != Interpolation.CUBICSPLINE) {
            return Track.turning(
                    node,
                    times,
                    interpolation.tangents,
                    node.rotate,
                    key -> node.rotatePart(GltfAnimations.rotation(output, key * width)));
        }
        // A cubic quaternion's tangents may also change its length, which the slopes of angles cannot express.
        List<Keys> parts = curves(1);
        DoubleFunction<Quaterniondc> rotation = time -> node.rotatePart(GltfAnimations.rotation(
                parts.stream().mapToDouble(part -> part.valueAt(time)).toArray(), 0));
        return Track.all(node, Channel.ROTATE, CurveFitter.fitAngles(times, node, rotation, allowance));
    }

    private Keys curve(int column, double factor) {
        IntToDoubleFunction row = index -> factor * output[index * width + column];
        if (interpolation != Interpolation.CUBICSPLINE) {
            return Keys.of(
                    times, IntStream.range(0, times.length).mapToDouble(row).toArray(), interpolation.tangents);
        }
        return Keys.of(IntStream.range(0, times.length)
                .mapToObj(key -> Curves.sloped(
                        times[key],
                        row.applyAsDouble(3 * key + 1),
                        row.applyAsDouble(3 * key),
                        row.applyAsDouble(3 * key + 2)))
                .toList());
    }
}
