package org.sinew.anim.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.anim.edit.Simplifier;
import org.sinew.graph.SignalBank;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Scene;
import org.sinew.testing.TestSession;

class KeysTest {
    private static final double[] TIMES = {0, 1, 3};

    static Keys keys(TangentType type, double... values) {
        return Keys.of(TIMES, values, type);
    }

    @Test
    void aFlatSegmentIsASmoothStep() {
        assertThat(keys(TangentType.FLAT, 0, 16, 0).valueAt(0.25)).isCloseTo(16 * (3 / 16.0 - 2 / 64.0), within(1e-12));
    }

    @Test
    void splineSlopesJoinTheNeighbours() {
        Keys keys = keys(TangentType.SPLINE, 0, 4, 6);

        assertThat(keys.outTangent(0).slope()).isEqualTo(4);
        assertThat(keys.inTangent(1).slope()).isEqualTo(2);
        assertThat(keys.inTangent(2).slope()).isEqualTo(1);
    }

    @Test
    void aLinearTangentWithNoKeyToPointAtIsFlat() {
        Keys keys = keys(TangentType.LINEAR, 0, 4, 6).withInfinity(Infinity.LINEAR, Infinity.LINEAR);

        assertThat(DoubleStream.of(-1, 2, 9).map(keys::valueAt)).containsExactly(0.0, 5.0, 6.0);
    }

    @Test
    void autoAndPlateauNeverOvershoot() {
        assertThat(keys(TangentType.AUTO, 0, 4, 6).outTangent(1).slope()).isEqualTo(2);
        assertThat(keys(TangentType.AUTO, 0, 4, 2).outTangent(1).slope()).isZero();
        assertThat(keys(TangentType.AUTO, 0, 8, 9).outTangent(1).slope()).isEqualTo(1.5);
        assertThat(keys(TangentType.PLATEAU, 0, 8, 9).outTangent(1).slope()).isZero();
        assertThat(keys(TangentType.AUTO, 0, 4, 6).outTangent(0).slope()).isZero();
    }

    @Test
    void aClampedKeyIsFlatBesideAnAlmostEqualOne() {
        assertThat(keys(TangentType.CLAMPED, 0, 6, 6.04).outTangent(1).slope()).isZero();
        assertThat(keys(TangentType.CLAMPED, 0, 6, 9).outTangent(1).slope()).isEqualTo(3);
    }

    @Test
    void stepsHoldThisKeyOrTheNextAndMeetEveryKey() {
        Keys step = keys(TangentType.STEP, 1, 2, 3);
        Keys next = keys(TangentType.STEPNEXT, 1, 2, 3);

        assertThat(DoubleStream.of(0, 0.9, 1 - 1e-8, 2.9, 3).map(step::valueAt))
                .containsExactly(1.0, 1.0, 2.0, 2.0, 3.0);
        assertThat(DoubleStream.of(0, 0.1, 1, 1.1, 3).map(next::valueAt)).containsExactly(1.0, 2.0, 2.0, 3.0, 3.0);
    }

    @Test
    void aWeightedSegmentIsTheBezierOfItsHandles() {
        // Control points (0, 0), (0.8, 0), (0.9, 1), (1, 1); at u = 1/2 they give (0.7625, 0.5).
        Keys keys = Keys.of(List.of(
                        Key.of(0, 0, Tangent.fixed(1, 0), Tangent.fixed(2.4, 0)),
                        Key.of(1, 1, Tangent.fixed(0.3, 0), Tangent.fixed(1, 0))))
                .withWeighted(true);

        assertThat(keys.valueAt(0.7625)).isCloseTo(0.5, within(1e-12));
    }

    /** The handles are given, and expected, as shares of the segment's duration. Both tangents have a slope of 1/2. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, 1, 1",
        "1.2, 0.4, 1.2, 0.4",
        "1, 2, 1, 1",
        "0.3333333333333333, 1.5, 0.3333333333333333, 1.3333333333333333",
        "1.2, 3, 1.2, 0.7464101615137755",
        "1.2, 0.01, 1.2, 0.0535898384862245",
        "2, 2, 1.3333333333333333, 0.3333333333333333"
    })
    void theSecondOfTwoOverlongHandlesGivesWay(double out, double in, double fittedOut, double fittedIn) {
        Tangent leaving = Tangent.fixed(3 * out, 1.5 * out);
        Tangent arriving = Tangent.fixed(3 * in, 1.5 * in);
        Keys keys = Keys.of(List.of(Key.of(0, 0, leaving, leaving), Key.of(1, 1, arriving, arriving)))
                .withWeighted(true);
        Keys split = KeyEdits.insert(keys, 0.2);

        // At u = 1/4 the control points weigh 27, 27, 9 and 1 in 64.
        double time = (27 * fittedOut + 9 * (1 - fittedIn) + 1) / 64;
        double value = (27 * fittedOut / 2 + 9 * (1 - fittedIn / 2) + 1) / 64;
        assertThat(keys.valueAt(time)).isCloseTo(value, within(1e-9));
        assertThat(split.valueAt(time)).isCloseTo(value, within(1e-7));
        assertThat(split.valueAt(0.1)).isCloseTo(keys.valueAt(0.1), within(1e-7));
    }

    /** The middle key lies at a quarter, between slopes of 2 and 4. Easing makes that quarter 5/32. */
    @ParameterizedTest
    @CsvSource({"AUTO, 3.5", "AUTOMIX, 2.5", "AUTOEASE, 2.3125", "AUTOCUSTOM, 2.3125"})
    void autoTangentsWeighTheTwoSides(TangentType type, double slope) {
        Keys keys = Keys.of(List.of(Key.of(0, 0, type), Key.of(1, 2, type), Key.of(4, 14, type)));

        assertThat(keys.outTangent(1).slope()).isCloseTo(slope, within(1e-12));
    }

    @Test
    void overlongHandlesStillGiveARisingCurve() {
        Tangent overlong = Tangent.fixed(30, 0);
        Keys keys = Keys.of(List.of(Key.of(0, 0, overlong, overlong), Key.of(1, 1, overlong, overlong)))
                .withWeighted(true);

        assertThat(IntStream.rangeClosed(0, 100)
                        .mapToDouble(i -> keys.valueAt(i / 100.0))
                        .toArray())
                .isSorted()
                .startsWith(0)
                .endsWith(1);
    }

    @ParameterizedTest
    @CsvSource({"CONSTANT, 0, 6", "LINEAR, -2, 6.5", "CYCLE, 5.5, 2", "CYCLE_WITH_OFFSET, -0.5, 8", "OSCILLATE, 2, 5.5"
    })
    void infinitiesContinueTheCurve(Infinity infinity, double before, double after) {
        Tangent first = Tangent.fixed(1, 4);
        Tangent last = Tangent.fixed(1, 1);
        Keys keys = Keys.of(
                        List.of(Key.of(0, 0, first, first), Key.of(1, 4, TangentType.LINEAR), Key.of(3, 6, last, last)))
                .withInfinity(infinity, infinity);

        assertThat(keys.valueAt(-0.5)).isCloseTo(before, within(1e-12));
        assertThat(keys.valueAt(3.5)).isCloseTo(after, within(1e-12));
    }

    @Test
    void oneKeyOrNoneIsConstantWhateverTheInfinity() {
        Keys one = Keys.of(List.of(Key.of(2, 7, TangentType.SPLINE)))
                .withInfinity(Infinity.CYCLE_WITH_OFFSET, Infinity.OSCILLATE);

        assertThat(DoubleStream.of(-9, 2, 9).map(one::valueAt)).containsOnly(7.0);
        assertThat(Keys.NONE.valueAt(1)).isZero();
    }

    @Test
    void aKeyReplacesOneAtAlmostItsTime() {
        Keys keys = keys(TangentType.LINEAR, 0, 1, 2).with(Key.of(1 - 1e-8, 9, TangentType.LINEAR));

        assertThat(keys.toList()).extracting(Key::value).containsExactly(0.0, 9.0, 2.0);
    }

    @Test
    void playedPiecesAgreeWithTheSplineInAnyOrderOfTimes() {
        Random random = new Random(1);
        Scene scene = new TestSession().scene();
        for (int round = 0; round < 300; round++) {
            Curve curve = Curve.create(scene, CurveType.of(ValueKind.NUMBER, true), "curve", randomKeys(random));
            SignalBank bank =
                    SignalBank.ofNumbers(List.of(new CurveSignal(curve.node().plug(KeyTables.COMPILED), false)));
            bank.refresh();
            for (int i = 0; i < 200; i++) {
                double time = i < 100 ? i / 4.0 - 5 : random.nextInt(-40, 120) / 4.0;
                bank.moveTo(time);
                assertThat(bank.number(0, time)).isEqualTo(curve.keys().valueAt(time), within(0.0));
            }
        }
    }

    @Test
    void insertingAKeyLeavesTheShape() {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            Keys keys = randomKeys(random);
            double span = keys.time(keys.size() - 1) - keys.time(0);
            Keys inserted = KeyEdits.insert(keys, keys.time(0) + span * random.nextDouble());
            for (int i = 0; i <= 50; i++) {
                double time = keys.time(0) + span * i / 50;
                assertThat(inserted.valueAt(time)).isCloseTo(keys.valueAt(time), within(1e-7));
            }
        }
    }

    @Test
    void simplifyingStaysWithinTheTolerance() {
        double[] times = IntStream.range(0, 2000).mapToDouble(i -> i / 120.0).toArray();
        Keys keys = Keys.of(
                times,
                Arrays.stream(times)
                        .map(t -> 10 * Math.sin(t) + (t > 8 ? 5 : 0))
                        .toArray(),
                TangentType.LINEAR);

        Keys simple = Simplifier.simplify(keys, 0, 1999, 0.01);

        assertThat(simple.size()).isLessThan(80);
        assertThat(IntStream.range(0, 4000)
                        .mapToDouble(i -> Math.abs(simple.valueAt(i / 240.0) - keys.valueAt(i / 240.0)))
                        .max()
                        .orElseThrow())
                .isLessThanOrEqualTo(0.01);
    }

    private static Keys randomKeys(Random random) {
        Supplier<Tangent> tangent = () -> new Tangent(
                TangentType.values()[random.nextInt(TangentType.values().length)],
                0.2 + 2 * random.nextDouble(),
                random.nextGaussian());
        List<Key> keys = IntStream.range(0, 1 + random.nextInt(8))
                .mapToObj(i -> Key.of(random.nextInt(15), random.nextGaussian(), tangent.get(), tangent.get()))
                .toList();
        return Keys.of(keys)
                .withWeighted(random.nextBoolean())
                .withInfinity(Infinity.values()[random.nextInt(5)], Infinity.values()[random.nextInt(5)]);
    }
}
