package org.sinew.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.base.Subscription;
import org.sinew.document.SceneSummary;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class CyclesTest {
    private static final String LEG = """
            joint -n hip -p 0 10 0; joint -n knee -p 0 5 1; joint -n foot -p 0 0 0;
            ikHandle -n handle -sj hip -ee foot -sol ikRPsolver; spaceLocator -n other;
            """;

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);

    /** Feeds {@code a.tx} with {@code gain * a.tx + b.tx}, having saved it as 3. */
    private void feedBack(double gain) {
        mel.result("""
                createNode transform -n a; createNode transform -n b; setAttr a.tx 3; setAttr b.tx 1;
                createNode multDoubleLinear -n gain; createNode addDoubleLinear -n sum; setAttr gain.i2 %s;
                connectAttr a.tx gain.i1; connectAttr gain.o sum.i1; connectAttr b.tx sum.i2; connectAttr sum.o a.tx;
                """.formatted(gain));
    }

    private void assertAt(String node, double x, double y, double z) {
        assertThat(test.worldPosition(node).distance(x, y, z)).as(node).isLessThan(1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5, -0.5, 0.9})
    void aCycleSettlesOnItsFixedPointInEachFrame(double gain) {
        feedBack(gain);
        mel.result("setKeyframe -t 0 -v 0 -ott linear b.tx; setKeyframe -t 10 -v 10 -itt linear b.tx");
        for (int frame : new int[] {1, 2, 3, 9, 4}) {
            test.scene().timeline().setFrame(frame);
            test.scene().graph().evaluate();
            assertAt("a", frame / (1 - gain), 0, 0);
        }
        assertThat(new SceneSummary(test.scene()).lines()).contains("Cycles that do not settle: none");
    }

    @Test
    void aDeformerThatTakesItsOwnResultAsASecondGeometrySettles() {
        mel.result("""
                curve -n a -d 1 -p 1 0 0 -p 2 0 0; curve -n b -d 1 -p 0 0 0 -p 0 0 1; cluster -n lift a b;
                connectAttr -f lift.outputGeometry[0] lift.input[1].inputGeometry; setAttr liftHandle.ty 3;
                """);
        assertThat(mel.result("pointPosition a.cv[0]") + ", " + mel.result("pointPosition b.cv[0]"))
                .isEqualTo("1 3 0, 1 6 0");
    }

    @Test
    void theSavedValueChoosesAmongFixedPoints() {
        feedBack(1);
        mel.result("setAttr b.tx 0");
        assertAt("a", 3, 0, 0);
        test.plug("a.tx").store(7);
        assertAt("a", 7, 0, 0);
    }

    @ParameterizedTest
    @CsvSource({"1, 4", "-1, -2", "1000, 3001"})
    void oneThatRunsAwayOrSwingsTakesOnePassWarnsOnceAndIsNamed(double gain, double expected) {
        feedBack(gain);
        for (int round = 0; round < 3; round++) {
            mel.result("setAttr b.tx 1");
            assertAt("a", expected, 0, 0);
        }
        SceneSummary summary = new SceneSummary(test.scene());

        assertThat(test.takeProblems()).singleElement().asString().contains("a, gain, sum", "does not settle");
        assertThat(summary.lines()).containsSequence("Cycles that do not settle:", "  a, gain, sum");
        assertThat(summary.json().replaceAll("\\s", "")).contains("\"unsettledCycles\":[[\"a\",\"gain\",\"sum\"]]");

        mel.result("setAttr gain.i2 0.5");
        assertThat(test.scene().graph().unsettledCycles()).isEmpty();
    }

    @Test
    void oneThatIsTooSlowStopsAtTheCapAndWarns() {
        feedBack(0.99);

        assertAt("a", 100 - 97 * Math.pow(0.99, 256), 0, 0);
        assertThat(test.takeProblems()).singleElement().asString().contains("does not settle");
    }

    @Test
    void aCycleThatPlacesNothingIsNamedToo() {
        mel.result("createNode addDoubleLinear -n sum; setAttr sum.i2 1; connectAttr sum.o sum.i1");

        assertThat(test.scene().graph().unsettledCycles())
                .containsExactly(List.of(test.scene().node("sum")));
        assertThat(test.takeProblems()).hasSize(1);
    }

    /** With a = (b + left) / 2 and b = (a + right) / 2, the two divide the way into thirds. */
    @Test
    void twoObjectsThatFollowEachOtherShareTheWay() {
        mel.result("""
                for ($name in {"a", "b", "left", "right"}) createNode transform -n $name;
                setAttr right.t 9 3 -6; pointConstraint left b a; pointConstraint a right b;
                """);

        assertAt("a", 3, 1, -2);
        assertAt("b", 6, 2, -4);
    }

    @Test
    void aConstraintThatFeedsItselfIsACycle() {
        mel.result("""
                createNode transform -n a; createNode transform -n b; createNode transform -n c; setAttr c.tx 8;
                pointConstraint -n hold b c a; connectAttr -f hold.ct hold.tg[0].tt;
                """);

        assertAt("a", 8, 0, 0);
    }

    @Test
    void oneAxisMayFeedAnotherThroughWholeVectors() {
        mel.result("""
                createNode transform -n a; createNode transform -n b; setAttr a.tx 5;
                connectAttr a.t b.t; connectAttr b.tx a.ty; connectAttr b.ty a.tz;
                """);

        assertThat(test.worldPosition("b")).isEqualTo(new Vector3d(5, 5, 5));
    }

    @Test
    void aScaleConstraintStretchesABoneOfAnIkChain() {
        mel.result(LEG + "scaleConstraint other knee; setAttr other.s 2 2 2; move -a 2 -3 1 handle");

        assertAt("foot", 2, -3, 1);
        assertThat(test.worldPosition("knee").distance(2, -3, 1)).isCloseTo(2 * Math.sqrt(26), within(1e-8));
    }

    @Test
    void fullIkDoesNotWaitForTheConstraintUnderneath() {
        mel.result(LEG + "orientConstraint other knee; setAttr other.rx 90; move -a 2 3 1 handle");
        List<String> ran = new ArrayList<>();
        try (Subscription unused = test.scene().graph().observe((node, time) -> ran.add(node.name()))) {
            assertAt("foot", 2, 3, 1);
        }
        assertThat(ran).contains("handle").noneMatch(name -> name.contains("Constraint"));

        // The shin (0, -5, -1), turned by 90 degrees about X, from the knee at rest.
        mel.result("setAttr handle.ikBlend 0");
        assertAt("foot", 0, 6, -4);
        mel.result("setAttr other.rx 0");
        assertAt("foot", 0, 0, 0);
        mel.result("setAttr handle.ikBlend 1");
        assertAt("foot", 2, 3, 1);
    }

    @Test
    void anAxisThatIkMayNotTurnFollowsItsDriver() {
        mel.result(LEG + "connectAttr other.ry knee.ry; move -a 2 3 1 handle; xform -q -ws -t foot");
        mel.result("setAttr knee.jointTypeY 0; xform -q -ws -t foot; setAttr other.ry 20");

        assertThat(test.plug("knee.ry").asDouble()).isCloseTo(Math.toRadians(20), within(1e-12));
    }
}
