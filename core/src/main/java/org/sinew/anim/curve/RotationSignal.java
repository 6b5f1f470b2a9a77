package org.sinew.anim.curve;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Plug;
import org.sinew.math.Pieces;
import org.sinew.math.RotateOrder;
import org.sinew.scene.Playable;

/** Plays a rotation in a quaternion mode, from a track that is made anew when the keys or the rotate order change. */
final class RotationSignal implements Playable.Rotation {
    private final RotationCurves curves;
    private final Plug[] keys = new Plug[3];
    private final @Nullable Plug order;
    private @Nullable QuaternionTrack track;
    private double[] arcs = {};
    /** Where the arc that was last used starts in {@link #arcs}. */
    private int at;

    RotationSignal(DataBlock data, RotationCurves curves) {
        this.curves = curves;
        Arrays.setAll(keys, axis -> data.dependOn(curves.axes().get(axis).node().plug(KeyTables.COMPILED)));
        order = curves.orderPlug();
        if (order != null) {
            data.dependOn(order);
        }
    }

    @Override
    public void refresh() {
        RotateOrder present = order == null ? RotateOrder.XYZ : RotateOrder.of(order.asInt());
        if (track == null || !track.isOf(present, keysOf(0), keysOf(1), keysOf(2))) {
            track = curves.newTrack();
            arcs = track.arcs();
        }
    }

    @Override
    public void copyPiece(double time, double[] dest, int start) {
        if (moveTo(at + Arcs.STRIDE, time)
                || moveTo(at, time)
                || moveTo(Arcs.STRIDE * requireNonNull(track).segmentAt(time), time)) {
            Arcs.copyPiece(arcs, at, dest, start);
        } else {
            Pieces.putInstant(requireNonNull(track).rotationAt(time), time, dest, start);
        }
    }

    @Override
    public Vector3d anglesAt(double time, Vector3d dest) {
        return requireNonNull(track).anglesAt(time, dest);
    }

    private boolean moveTo(int arc, double time) {
        boolean holds = Arcs.holds(arcs, arc, time);
        at = holds ? arc : at;
        return holds;
    }

    private @Nullable Keys keysOf(int axis) {
        return keys[axis].asData(Keys.class);
    }
}
