package org.sinew.ik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.TextFile;
import org.sinew.io.ma.MaReader;
import org.sinew.scene.DagComponent;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/** Legs that start alike and are edited apart, as playback solves them, against each solved alone in a fresh scene. */
class PlayedLimbsTest {
    private static final int LEGS = 4;
    /** {@code @} stands for a leg's number, and {@code #} for 1, 2 or 3. */
    private static final List<String> EDITS = List.of(
            "setAttr knee@.tz #",
            "setAttr ankle@.tx #",
            "setAttr hip@.tx #",
            "setKeyframe -t 0 knee@.ty; setKeyframe -t 20 -v -# knee@.ty",
            "setAttr hip@.jo #0 5 0",
            "setAttr knee@.pa #0 10 0",
            "setAttr knee@.ra 0 #0 0",
            "setAttr knee@.ro #",
            "setAttr knee@.stx #0",
            "setAttr hip@.s # # #",
            "setAttr hip@.sy #",
            "setAttr body@.s # 1 1",
            "transformLimits -rx 0 #0 -erx 1 1 knee@",
            "setAttr -l on hip@.ry",
            "setAttr leg@.ikBlend 0.#",
            "setKeyframe -t 0 -v 1 leg@.ikBlend; setKeyframe -t 20 -v 0 leg@.ikBlend",
            "setAttr leg@.twist #0",
            "setAttr leg@.pv # 0 1",
            "setAttr leg@.rp # 0 0",
            "setAttr leg@.sinewTrueHinge 0",
            "ikHandle -e -sol ikSCsolver leg@",
            "setAttr hip@.it 0",
            "setAttr leg@.it 0",
            "setAttr hip@.opm -type \"matrix\" 1 0 0 0 0 1 0 0 0 0 1 0 # 0 0 1",
            "setAttr leg@.opm -type \"matrix\" 0 0 1 0 0 1 0 0 -1 0 0 0 0 0 # 1",
            "connectAttr -f body0.m hip@.opm",
            "parent -r leg@ body0",
            "undo");

    @RegisterExtension
    final TestSession played = new TestSession();

    @RegisterExtension
    final TestSession fresh = new TestSession();

    private final Scripts mel = new Scripts(played);

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("sinew.seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void playbackAmongEditsGivesTheBitsOfAFreshScene(int seed) {
        Random random = new Random(seed);
        IntStream.range(0, LEGS).forEach(this::buildLeg);
        List<String> edits = new ArrayList<>();
        for (int round = 0; round < 12; round++) {
            int frame = random.nextInt(20);
            play(frame - 2, frame);
            assertSolvedAsAlone(edits);
            edits.add(EDITS.get(random.nextInt(EDITS.size()))
                    .replace("@", Integer.toString(random.nextInt(LEGS)))
                    .replace("#", Integer.toString(random.nextInt(1, 4))));
            try {
                mel.result(edits.get(round));
            } catch (SinewException refused) {
                assertThat(refused).hasMessageNotContaining("Unexpected");
            }
        }
        assertThat(played.takeProblems()).allMatch(problem -> problem.matches(".*(already|nothing to undo).*"));
    }

    @Test
    void bonesThatStretchWhilePlayingAreMeasuredAgain() {
        for (int leg = 0; leg < LEGS; leg++) {
            buildLeg(leg);
            mel.result("setKeyframe -t 5 knee@.ty; setKeyframe -t 10 -v (-6 - @) knee@.ty"
                    .replace("@", Integer.toString(leg)));
        }
        play(0, 10);
        assertSolvedAsAlone(List.of());
    }

    private void play(int first, int last) {
        for (int frame = first; frame <= last; frame++) {
            played.scene().timeline().setFrame(frame);
            played.scene().graph().evaluate();
        }
    }

    private void buildLeg(int leg) {
        mel.result("""
                createNode transform -n body@;
                joint -n hip@ -p 0 10 0; joint -n knee@ -p 0 5 1; joint -n ankle@ -p 0 0 0;
                ikHandle -n leg@ -sj hip@ -ee ankle@ -sol ikRPsolver; parent leg@ body@;
                setKeyframe -t 0 leg@.ty body@.ry; setKeyframe -t 20 -v (2 + @) leg@.ty; setKeyframe -t 20 -v 4@ body@.ry;
                """.replace("@", Integer.toString(leg)));
        played.scene().history().clear();
    }

    private void assertSolvedAsAlone(List<String> edits) {
        List<Node> joints = played.scene().graph().nodes(Joint.TYPE);
        List<double[]> worlds = joints.stream()
                .map(joint -> DagComponent.of(joint).worldMatrix().get(new double[16]))
                .toList();
        Path file = Path.of("legs.ma");
        Scene again = fresh.session().newScene();
        MaReader.read(
                new TextFile(MayaFiles.spell(played.scene(), file), StandardCharsets.UTF_8),
                file,
                again,
                new ReadOptions(false, null, Progress.SILENT),
                "");
        for (int i = 0; i < joints.size(); i++) {
            assertThat(worlds.get(i))
                    .as("%s after %s", joints.get(i), edits)
                    .containsExactly(
                            Placement.of(again.node(joints.get(i).name()))
                                    .worldMatrix()
                                    .get(new double[16]),
                            within(0.0));
        }
    }
}
