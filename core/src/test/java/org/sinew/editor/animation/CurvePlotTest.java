package org.sinew.editor.animation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.math.Vector2;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.command.anim.SelectingKeys;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

class CurvePlotTest {
    @RegisterExtension
    final TestSession test = new TestSession();

    private final Scripts mel = new Scripts(test);
    private final Axis frames = new Axis();
    private final Axis values = new Axis();

    /** Ten units of the screen to a frame, and one to a degree. */
    @BeforeEach
    void showACurve() {
        mel.result(
                "createNode transform -n a; setKeyframe -t 0 -v 0 a.rx; setKeyframe -t 10 -v 50 a.rx; setKeyframe -t 20 -v 20 a.rx");
        frames.setLength(200);
        frames.frame(0, 20, 0);
        values.setLength(100);
        values.frame(0, 100, 0);
    }

    @Test
    void zoomingKeepsWhatIsUnderThePointer() {
        frames.zoom(4, 50);

        assertThat(frames.toValue(50)).isCloseTo(5, within(1e-12));
        assertThat(frames.marks(frames.step(44))).containsExactly(4, 6, 8);
    }

    @Test
    void aBoxPicksTheKeysInside() {
        assertThat(plot().within(new Rectangle(50, 10, 200, 30)).stream()).containsExactly(2);
    }

    @Test
    void aDenseCurveHasFewCornersAndKeepsItsSpike() {
        double[] times =
                IntStream.range(0, 10_000).mapToDouble(i -> i / 12_000.0).toArray();
        double[] heights = new double[10_000];
        heights[4321] = Math.toRadians(90);
        curve().setKeys(Keys.of(times, heights, TangentType.LINEAR));
        List<Float> corners = new ArrayList<>();

        plot().trace((x, y) -> corners.add(y));

        assertThat(corners).hasSizeLessThan(310).contains(90f);
    }

    @Test
    void aWeightedHandleGoesWhereItIsDraggedAndTurnsItsPartner() {
        mel.result("keyTangent -wt 1 a");

        test.session().call(plot().aimHandle(1, false, 140, 70));

        assertThat(plot().handle(1, false).dst(140, 70)).isLessThan(1e-3f);
        Vector2 partner = plot().handle(1, true).sub(100, 50);
        assertThat(partner.y / partner.x).isCloseTo(0.5f, within(1e-4f));
    }

    @Test
    void aHandleStaysOnItsSideOfTheKey() {
        test.session().call(plot().aimHandle(1, true, 150, 10));

        assertThat(plot().handle(1, true).x).isLessThan(100);
    }

    @Test
    void movesAndScalesLandOnWholeFrames() {
        Map<Curve, BitSet> lastTwo = Map.of(curve(), plot().between(50, 250));
        test.session().perform("Select", SelectingKeys.commands(lastTwo));

        test.session().perform("Move", KeyCommands.move(2.4, 5, false));
        test.session().perform("Scale", KeyCommands.scaleTime(12, 22, 3.3));

        assertThat(mel.result("keyframe -q -tc -vc a")).isEqualTo("0 0 12 55 25 25");
    }

    @Test
    void shiftTogglesAndCtrlRemoves() {
        Map<Curve, BitSet> selected = Map.of(curve(), plot().between(0, 100));
        Map<Curve, BitSet> picked = Map.of(curve(), plot().between(100, 200));

        assertThat(KeyCommands.combine(selected, picked, true, false).get(curve()).stream())
                .containsExactly(0, 2);
        assertThat(KeyCommands.combine(selected, picked, false, true).get(curve()).stream())
                .containsExactly(0);
    }

    private Curve curve() {
        return new Curve(test.scene().node("a_rotateX"));
    }

    private CurvePlot plot() {
        return new CurvePlot(curve(), test.scene().units(), frames, values);
    }
}
