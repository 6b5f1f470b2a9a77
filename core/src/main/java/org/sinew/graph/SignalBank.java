package org.sinew.graph;

import java.util.Arrays;
import java.util.List;
import org.joml.Quaterniond;
import org.sinew.math.Pieces;

/** The present piece of each of some signals, in one array. Playing on reads nothing else until a piece ends. */
public final class SignalBank {
    private final Signal[] signals;
    private final int size;
    private final double[] pieces;

    private SignalBank(List<? extends Signal> signals, int size) {
        this.signals = signals.toArray(Signal[]::new);
        this.size = size;
        pieces = new double[size * signals.size()];
    }

    public static SignalBank ofNumbers(List<? extends Signal> signals) {
        return new SignalBank(signals, Pieces.CUBIC);
    }

    public static SignalBank ofRotations(List<? extends Signal> signals) {
        return new SignalBank(signals, Pieces.ARC);
    }

    /** Catches up with edits. This comes before the first use too. */
    public void refresh() {
        Arrays.fill(pieces, 0);
        for (Signal signal : signals) {
            signal.refresh();
        }
    }

    /** Fetches all pieces in one short loop, in which the processor can wait for several at once. */
    public void moveTo(double time) {
        for (int i = 0; i < signals.length; i++) {
            if (!Pieces.holds(pieces, size * i, size, time)) {
                signals[i].copyPiece(time, pieces, size * i);
            }
        }
    }

    /** For the time that the bank was moved to. */
    public double number(int index, double time) {
        return Pieces.numberAt(pieces, size * index, time);
    }

    public Quaterniond rotation(int index, double time, Quaterniond dest) {
        return Pieces.rotationAt(pieces, size * index, time, dest);
    }
}
