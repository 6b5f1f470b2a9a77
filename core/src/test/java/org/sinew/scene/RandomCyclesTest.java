package org.sinew.scene;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.base.Workers;
import org.sinew.command.Session;
import org.sinew.graph.History;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.TextFile;
import org.sinew.io.ma.MaReader;
import org.sinew.mel.Mel;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Scripts;
import org.sinew.testing.TestSession;

/** Scenes full of cycles, read in every way, against the same scene saved and opened for that one frame. */
class RandomCyclesTest {
    private static final int FRAMES = 6;
    private static final List<String> PLACED =
            List.of("|g0|n", "|g1|n", "|g0", "|g1", "|a", "|b", "|hip", "|hip|knee", "|hip|knee|foot", "|handle");
    /** Each {@code @} stands for one of those, {@code %} for a channel, and {@code #} for a small number. */
    private static final List<String> EDITS = List.of(
            "pointConstraint @ @ @",
            "pointConstraint -mo @ @",
            "orientConstraint @ @ @",
            "parentConstraint -mo @ @ @",
            "aimConstraint @ @",
            "scaleConstraint @ @",
            "connectAttr -f @.t @.t",
            "connectAttr -f @.% @.%",
            "connectAttr -f @.m @.opm",
            "$m = `createNode multDoubleLinear`; setAttr ($m + \".i2\") 0.#;"
                    + "connectAttr @.% ($m + \".i1\"); connectAttr -f ($m + \".o\") @.%",
            "setAttr @.% #",
            "setAttr handle.ikBlend (# / 4.0)",
            "setKeyframe -t 0 -v # @.%");

    @RegisterExtension
    final TestSession test = new TestSession();

    private final Session other = BuiltIns.newSession(new Messages());
    private final List<String> done = new ArrayList<>();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("sinew.seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aPoseDependsOnTheSceneAndTheTimeAlone(int seed) {
        Random random = new Random(seed);
        Scene scene = test.scene();
        build();
        for (int round = 0; round < 4; round++) {
            for (int i = 0; i < 5; i++) {
                edit(random);
            }
            String saved = MayaFiles.spell(scene, Path.of("cycles.ma"));
            List<Map<String, String>> expected = IntStream.range(0, FRAMES)
                    .mapToObj(frame -> reopened(saved, frame, random))
                    .toList();
            for (int visit = 0; visit < 12; visit++) {
                if (random.nextInt(5) == 0) {
                    editAndUndo(random);
                }
                int frame = random.nextInt(FRAMES);
                scene.graph().setWorkers(new Workers(1 + random.nextInt(2)));
                scene.timeline().setFrame(frame);
                if (random.nextInt(3) == 0) {
                    scene.plug(fill("@.%", random)).asDouble();
                }
                if (random.nextInt(4) > 0) {
                    scene.graph().evaluate();
                }
                pose(scene, random).forEach((path, matrix) -> assertThat(matrix)
                        .as("%s in frame %d after %s", path, frame, done)
                        .isEqualTo(expected.get(frame).get(path)));
            }
        }
        assertThat(test.takeProblems()).noneMatch(problem -> problem.contains("could not be computed"));
    }

    /** Enough cycles for several batches, so that they really run on two threads. */
    @Test
    void cyclesOnTwoThreadsGiveTheBitsOfLazyReads() {
        Scene scene = test.scene();
        new Scripts(test).result("""
                for ($i = 0; $i < 150; $i++) {
                    $a = `createNode transform`; $b = `createNode transform`; $c = `createNode transform`;
                    setKeyframe -t 0 -v 0 ($c + ".tx"); setKeyframe -t 9 -v $i ($c + ".tx");
                    pointConstraint $b $c $a; pointConstraint -offset 1 2 3 $a $b;
                }""");
        scene.graph().setWorkers(new Workers(2));
        Random random = new Random(0);
        for (int frame = 0; frame < 4; frame++) {
            scene.timeline().setFrame(frame);
            scene.graph().evaluate();
        }

        assertThat(pose(scene, random)).isEqualTo(reopened(MayaFiles.spell(scene, Path.of("cycles.ma")), 3, random));
    }

    /**
     * The nodes are made in another order than a file lists them in, and two have one name. Angles are saved as radians,
     * because not every double survives being written as degrees.
     */
    private void build() {
        new Scripts(test).result("""
                currentUnit -a rad; createNode transform -n g0; createNode transform -n g1;
                createNode transform -n b; createNode transform -n a;
                createNode transform -n n -p g1; createNode transform -n n -p g0;
                setAttr g0|n.t 1 2 3; setAttr g1|n.t -2 1 0; setAttr a.t 4 0 1; setAttr g1.tz 2;
                select -cl; joint -n hip -p 0 10 0; joint -n knee -p 0 5 1; joint -n foot -p 0 0 0;
                ikHandle -n handle -sj hip -ee foot -sol ikRPsolver; setAttr handle.ty 2;
                setKeyframe -t 0 -v 0 b.tx g0.ty; setKeyframe -t 5 -v 4 b.tx g0.ty;
                """);
    }

    private void edit(Random random) {
        String script = fill(EDITS.get(random.nextInt(EDITS.size())), random);

        try {
            Mel.of(test.session()).perform(script);
            done.add(script);

        } catch (SinewException refused) {
            assertThat(refused).hasMessageNotContaining("Unexpected");
        }
    }

    private void editAndUndo(Random random) {
        History history = test.scene().history();
        history.clear();
        edit(random);
        Mel.of(test.session()).perform("rename |a z");
        test.scene().graph().evaluate();
        while (history.undoLabel().isPresent()) {
            history.undo();
        }
        done.add("undone");
    }

    private static String fill(String pattern, Random random) {
        return Pattern.compile("[@%#]").matcher(pattern).replaceAll(gap -> switch (gap.group()) {
            case "@" -> PLACED.get(random.nextInt(PLACED.size()));
            case "%" -> List.of("tx", "ty", "tz", "rx", "ry").get(random.nextInt(5));
            default -> Integer.toString(random.nextInt(1, 5));
        });
    }

    private Map<String, String> reopened(String saved, int frame, Random random) {
        Scene scene = other.newScene();
        MaReader.read(
                new TextFile(saved, StandardCharsets.UTF_8),
                Path.of("cycles.ma"),
                scene,
                new ReadOptions(false, null, Progress.SILENT),
                "");
        scene.timeline().setFrame(frame);
        return pose(scene, random);
    }

    /** All digits of each world matrix, read in a random order. */
    private static Map<String, String> pose(Scene scene, Random random) {
        List<Node> nodes = new ArrayList<>(scene.graph().nodes(Transform.TYPE));
        Collections.shuffle(nodes, random);
        Map<String, String> pose = new TreeMap<>();
        for (Node node : nodes) {
            double[] numbers = node.plug(DagNode.WORLD_MATRIX).asMatrix().get(new double[16]);
            // Adding zero makes a negative zero positive, as a file does.
            pose.put(
                    DagPath.of(node).toString(),
                    Arrays.toString(
                            Arrays.stream(numbers).map(each -> each + 0.0).toArray()));
        }
        return pose;
    }
}
