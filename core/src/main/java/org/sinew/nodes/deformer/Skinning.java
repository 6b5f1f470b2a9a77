package org.sinew.nodes.deformer;

import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Workers;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Plug;
import org.sinew.graph.Table;

/** Skins points on the CPU. */
final class Skinning implements Deformer {
    /** The numbers of one influence: three rows of four. */
    static final int STRIDE = 12;

    private final Skin skin;
    private final Plug blendWeights;
    private final Matrix4d matrix = new Matrix4d();
    private final DualQuaternions dualQuaternions = new DualQuaternions();
    private final Deformation.Range work = this::skinRange;
    private final ThreadLocal<WeightBlock.Scratch> scratch = ThreadLocal.withInitial(WeightBlock.Scratch::new);
    private @Nullable WeightBlock[] blocks = {};
    private double[] palette = {};
    private double[] input = {};
    private double[] output = {};
    private SkinWeights weights = SkinWeights.NONE;
    private Skin.Method method = Skin.Method.LINEAR;
    private Table blend = Table.empty(1);

    Skinning(DataBlock data) {
        skin = new Skin(data.node());
        blendWeights = data.plug(SkinCluster.BLEND_WEIGHTS);
    }

    @Override
    public void deform(Deformation deformation) {
        input = deformation.input();
        output = deformation.output();
        useWeights(skin.weights(), deformation.data().node().graph().workers());
        method = skin.method();
        blend = blendWeights.asTable();
        fillPalette();
        deformation.inParallel(work);
    }

    private void useWeights(SkinWeights present, Workers workers) {
        if (present != weights) {
            weights = present;
            blocks = new WeightBlock[present.pointCount() / WeightBlock.SIZE];
            workers.forEach(
                    blocks.length, block -> blocks[block] = WeightBlock.from(present, block * WeightBlock.SIZE));
        }
    }

    private void fillPalette() {
        int count = weights.influenceLimit();
        if (palette.length != STRIDE * count) {
            palette = new double[STRIDE * count];
            dualQuaternions.resize(count);
        }
        for (int influence = 0; influence < count; influence++) {
            skin.matrix(influence, matrix);
            for (int i = 0; i < STRIDE; i++) {
                palette[STRIDE * influence + i] = matrix.get(i % 4, i / 4);
            }
            if (method != Skin.Method.LINEAR) {
                dualQuaternions.set(influence, matrix);
            }
        }
    }

    private void skinRange(int first, int end) {
        int weighted = Math.max(first, Math.min(end, weights.pointCount()));
        System.arraycopy(input, 3 * weighted, output, 3 * weighted, 3 * (end - weighted));
        for (int start = first; start < weighted; start += WeightBlock.SIZE) {
            WeightBlock block = start + WeightBlock.SIZE <= weighted ? blocks[start / WeightBlock.SIZE] : null;
            if (block == null) {
                blendLinearly(weights, palette, input, output, start, Math.min(weighted, start + WeightBlock.SIZE));
            } else {
                block.blend(palette, input, output, scratch.get());
            }
        }
        if (method != Skin.Method.LINEAR) {
            for (int point = first; point < weighted; point++) {
                double share = method == Skin.Method.BLENDED ? blend.at(point, 0, 0) : 1;
                if (share != 0) {
                    dualQuaternions.blend(weights, point, input, share, output);
                }
            }
        }
    }

    private static void blendLinearly(
            SkinWeights skinWeights, double[] m, double[] in, double[] out, int first, int end) {
        int[] starts = skinWeights.starts;
        int[] influences = skinWeights.influences;
        double[] weights = skinWeights.weights;
        for (int point = first; point < end; point++) {
            double x = in[3 * point];
            double y = in[3 * point + 1];
            double z = in[3 * point + 2];
            int entry = starts[point];
            int last = starts[point + 1];
            double sumX = entry == last ? x : 0;
            double sumY = entry == last ? y : 0;
            double sumZ = entry == last ? z : 0;
            while (entry < last) {
                int at = STRIDE * influences[entry];
                double weight = weights[entry++];
                sumX += weight * (m[at] * x + m[at + 1] * y + m[at + 2] * z + m[at + 3]);
                sumY += weight * (m[at + 4] * x + m[at + 5] * y + m[at + 6] * z + m[at + 7]);
                sumZ += weight * (m[at + 8] * x + m[at + 9] * y + m[at + 10] * z + m[at + 11]);
            }
            out[3 * point] = sumX;
            out[3 * point + 1] = sumY;
            out[3 * point + 2] = sumZ;
        }
    }
}
