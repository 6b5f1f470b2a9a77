package org.sinew.graph;

import org.joml.Vector3d;

/**
 * A number, or a compound of three, read straight from where it lives. Reading evaluates nothing: the value is right at
 * first, and again in each run of a compute that got it from {@link DataBlock#input}.
 */
public final class Input {
    private final double[] xs;
    private final double[] ys;
    private final double[] zs;
    private final int x;
    private final int y;
    private final int z;

    public Input(Plug plug) {
        Cell first = cellOf(plug, 0);
        Cell second = cellOf(plug, 1);
        Cell third = cellOf(plug, 2);
        xs = first.numbers;
        ys = second.numbers;
        zs = third.numbers;
        x = first.offset;
        y = second.offset;
        z = third.offset;
    }

    public double number() {
        return xs[x];
    }

    public Vector3d vector(Vector3d dest) {
        return dest.set(xs[x], ys[y], zs[z]);
    }

    private static Cell cellOf(Plug plug, int position) {
        return (plug.isCompound() ? plug.child(position) : plug).fresh();
    }
}
