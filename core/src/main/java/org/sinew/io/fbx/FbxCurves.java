package org.sinew.io.fbx;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.Keys;
import org.sinew.base.SinewException;
import org.sinew.io.asset.AssetClip;
import org.sinew.io.asset.AssetReading;

/** Reads curves, in seconds and the file's own units of value. */
final class FbxCurves {
    private static final double WEIGHT_UNIT = 1e-4;
    private static final int FIRST_VERSION_WITH_BITS_AS_TEXT = 7200;
    private static final int AUTOMATIC = FbxKey.CUBIC | FbxKey.TIME_INDEPENDENT | FbxKey.NO_OVERSHOOT;

    private final FbxDocument document;
    private final AssetReading reading;

    FbxCurves(FbxDocument document, AssetReading reading) {
        this.document = document;
        this.reading = reading;
    }

    /** From an {@code AnimationCurve}, where runs of keys share their flags and four numbers. */
    Keys read(FbxRecord curve) {
        double[] ticks = curve.child("KeyTime").rows(1);
        double[] values = curve.child("KeyValueFloat").rows(1);
        double[] flags = curve.child("KeyAttrFlags").numbers();
        double[] data = curve.child("KeyAttrDataFloat").numbers();
        double[] runs = curve.child("KeyAttrRefCount").rows(1);
        if (values.length != ticks.length || flags.length != runs.length || data.length != 4L * runs.length) {
            throw curve.fault("has lists of keys that differ in length");
        }
        reading.allowance().spend((long) ticks.length * AssetClip.NUMBERS_PER_KEY, curve);
        List<FbxKey> keys = new ArrayList<>();
        for (int run = 0; run < runs.length; run++) {
            int runFlags = (int) flags[run];
            Vector3dc numbers =
                    new Vector3d(finite(data[4 * run]), finite(data[4 * run + 1]), finite(data[4 * run + 2]));
            int weights = Float.floatToRawIntBits(single(data[4 * run + 2]));
            double out = (runFlags & FbxKey.WEIGHTED_OUT) == 0 ? FbxKey.THIRD : (weights & 0xffff) * WEIGHT_UNIT;
            double nextIn = (runFlags & FbxKey.WEIGHTED_NEXT_IN) == 0 ? FbxKey.THIRD : (weights >>> 16) * WEIGHT_UNIT;
            for (int i = 0; i < runs[run] && keys.size() < ticks.length; i++) {
                keys.add(new FbxKey(
                        document.seconds(ticks[keys.size()]), values[keys.size()], runFlags, numbers, out, nextIn));
            }
        }
        if (keys.size() < ticks.length) {
            throw curve.fault("says how to interpolate only " + keys.size() + " of its " + ticks.length + " keys");
        }
        return finish(keys, curve);
    }

    /** From a take's {@code Channel}, where each key is a run of numbers and letters. */
    Keys readLegacy(FbxRecord channel) {
        LegacyKeys stream =
                new LegacyKeys(channel.child("Key"), channel.child("KeyVer").number(0, 4005) >= 4005);
        List<FbxKey> keys = new ArrayList<>();
        while (stream.at < stream.items.length) {
            keys.add(stream.nextKey());
        }
        return finish(keys, channel);
    }

    private Keys finish(List<FbxKey> keys, FbxRecord curve) {
        List<FbxKey> rising = new ArrayList<>();
        for (FbxKey key : keys) {
            if (rising.isEmpty() || key.time() > rising.get(rising.size() - 1).time() + Keys.SAME_TIME) {
                rising.add(key);
            }
        }
        return FbxTangents.toKeys(rising)
                .withInfinity(infinity(curve.child("Pre-Extrapolation")), infinity(curve.child("Post-Extrapolation")));
    }

    private Infinity infinity(FbxRecord extrapolation) {
        Infinity infinity =
                switch ((int) extrapolation.child("Type").number(0, 'C')) {
                    case 'K' -> Infinity.LINEAR;
                    case 'R' -> Infinity.CYCLE;
                    case 'A' -> Infinity.CYCLE_WITH_OFFSET;
                    case 'M' -> Infinity.OSCILLATE;
                    default -> Infinity.CONSTANT;
                };
        int repeats = (int) extrapolation.child("Repetition").number(0, -1);
        if (repeats > 0 && repeats < Integer.MAX_VALUE && infinity != Infinity.CONSTANT) {
            reading.omissions()
                    .add("These curves repeat for ever, not a set number of times", extrapolation.toString());
        }
        return repeats == 0 ? Infinity.CONSTANT : infinity;
    }

    /** Newer ASCII files spell these numbers as the integers that have the same bits. */
    private float single(double stored) {
        boolean bits = document.tree.ascii() && document.tree.version() >= FIRST_VERSION_WITH_BITS_AS_TEXT;
        return bits ? Float.intBitsToFloat((int) (long) stored) : (float) stored;
    }

    private double finite(double stored) {
        return Float.isFinite(single(stored)) ? single(stored) : 0;
    }

    private final class LegacyKeys {
        private final FbxRecord record;
        private final double[] items;
        private final boolean latest;
        private int at;
        private double weightOut;
        private double nextWeightIn;

        LegacyKeys(FbxRecord record, boolean latest) {
            this.record = record;
            this.items = record.rows(1);
            this.latest = latest;
        }

        FbxKey nextKey() {
            double time = document.seconds(next());
            double value = next();
            Vector3d data = new Vector3d();
            weightOut = FbxKey.THIRD;
            nextWeightIn = FbxKey.THIRD;
            int flags =
                    switch ((int) next()) {
                        case 'L' -> FbxKey.LINEAR;
                        case 'C' -> FbxKey.CONSTANT | (next() == 'n' ? FbxKey.CONSTANT_NEXT : 0);
                        case 'U' -> cubic(data);
                        default -> throw unknown();
                    };
            return new FbxKey(time, value, flags, data, weightOut, nextWeightIn);
        }

        /** Only the kinds with slopes are understood; the numbers of the others are passed over. */
        private int cubic(Vector3d data) {
            switch ((int) next()) {
                case 's', 'b' -> {
                    data.set(next(), next(), 0);
                    readWeights(1);
                    return FbxKey.CUBIC | FbxKey.USER;
                }
                case 'a' -> readWeights(latest ? 1 : 0);
                case 'p', 'q' -> {
                    at += 2;
                    readWeights(latest ? 2 : 1);
                }
                case 'd' -> {
                    at += 1;
                    readWeights(1);
                }
                case 't' -> at += 3;
                default -> throw unknown();
            }
            return AUTOMATIC;
        }

        private void readWeights(int times) {
            for (int i = 0; i < times; i++) {
                int kind = (int) next();
                if ("nalrc".indexOf(kind) < 0) {
                    throw unknown();
                }
                weightOut = kind == 'a' || kind == 'r' ? next() : weightOut;
                nextWeightIn = kind == 'a' || kind == 'l' ? next() : nextWeightIn;
            }
        }

        private double next() {
            if (at >= items.length) {
                throw record.fault("ends in the middle of a key");
            }
            return items[at++];
        }

        private SinewException unknown() {
            return record.fault("has an unknown kind of key at item " + at);
        }
    }
}
