package org.sinew.mel;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.SinewException;
import org.sinew.command.Session;
import org.sinew.graph.History;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;
import org.sinew.testing.MayaFiles;

/** What must hold after any run of commands, tried on seeded random ones. */
class RandomEditingTest {
    private static final int SEEDS = Integer.getInteger("sinew.seeds", 12);
    private static final int EDITS = 150;
    /** {@code @} stands for any node, {@code %} for a transform, {@code &} for a channel and {@code #} for a digit. */
    private static final List<String> COMMANDS = List.of(
            "joint -p # # #",
            "joint -p # 1 #",
            "spaceLocator",
            "polyCube -w 1.#",
            "circle",
            "createNode plusMinusAverage",
            "camera",
            "group %",
            "ungroup %",
            "select %",
            "select -add @",
            "select -cl",
            "pickWalk -d down",
            "parent % %",
            "parent -w %",
            "parent -r % %",
            "reorder -r 1 %",
            "rename @ part#",
            "delete @",
            "delete -ch %",
            "duplicate %",
            "duplicate -rc -un %",
            "hide %",
            "lockNode -l (# < 2) @",
            "sets % @",
            "setAttr %.& #.5",
            "setAttr -l (# < 3) %.&",
            "setAttr -k off %.&",
            "move -r # # # %",
            "rotate # 3# # %",
            "setKeyframe -t # %.&",
            "currentTime #",
            "addAttr -ln extra -min 0 -k 1 %",
            "addAttr -e -max 1# %.extra",
            "deleteAttr %.extra",
            "aliasAttr other %.&",
            "addAttr -ln note -dt \"string\" %; setAttr -type \"string\" .note \"a\\\";\\n-k\\t#\"",
            "connectAttr -f %.& %.&",
            "connectAttr %.& plusMinusAverage1.input1D[#]",
            "removeMultiInstance -b on plusMinusAverage1.input1D[#]",
            "expression -s \"%.& = frame * #\"",
            "makeIdentity -a on %",
            "joint -e -oj xyz -ch %",
            "pointConstraint % %",
            "currentUnit -l m",
            "currentUnit -l cm -t pal",
            "for ($i = 0; $i < 3; $i++) setAttr %.& (rand(9)); error \"halfway\"");

    private static final List<String> CHANNELS = List.of("tx", "ty", "rz", "ry", "sx", "extra");

    static LongStream seeds() {
        return LongStream.range(0, SEEDS);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void undoingEverythingRestoresTheSavedBytesAndRedoingTheEditedOnes(long seed) {
        Session session = BuiltIns.newSession(new Messages());
        Random random = new Random(seed);
        edit(session, random);
        History history = session.scene().history();
        history.clear();
        String before = saved(session);
        edit(session, random);
        String after = saved(session);
        assertThat(after).isNotEqualTo(before);
        while (history.undoLabel().isPresent()) {
            history.undo();
        }
        assertSame(saved(session), before);
        while (history.redoLabel().isPresent()) {
            history.redo();
        }
        assertSame(saved(session), after);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void replayingTheEchoGivesTheSameScene(long seed) {
        Session session = BuiltIns.newSession(new Messages());
        List<String> echo = new ArrayList<>();
        session.listenToEcho(echo::add);
        edit(session, new Random(seed));
        Session replay = BuiltIns.newSession(new Messages());
        echo.forEach(Mel.of(replay)::perform);
        assertSame(saved(replay), saved(session));
    }

    /** Shows only the surroundings of the first difference. */
    private static void assertSame(String actual, String expected) {
        int at = Arrays.mismatch(actual.toCharArray(), expected.toCharArray());
        UnaryOperator<String> excerpt =
                text -> at < 0 ? "" : text.substring(Math.max(0, at - 150), Math.min(text.length(), at + 100));
        assertThat(excerpt.apply(actual)).isEqualTo(excerpt.apply(expected));
    }

    private static void edit(Session session, Random random) {
        for (int i = 0; i < EDITS; i++) {
            String script = Pattern.compile("[@%&#]")
                    .matcher(pick(COMMANDS, random))
                    .replaceAll(gap -> fill(gap.group(), session.scene(), random));
            try {
                Mel.of(session).perform(script);
            } catch (SinewException refused) {
                assertThat(refused).as(script).hasMessageNotContaining("Unexpected ");
            }
        }
    }

    private static String fill(String gap, Scene scene, Random random) {
        List<Node> nodes = scene.graph().nodes(gap.equals("%") ? Transform.TYPE : NodeType.NODE);
        return switch (gap) {
            case "#" -> Integer.toString(random.nextInt(10));
            case "&" -> pick(CHANNELS, random);
            default -> nodes.isEmpty() ? "nothing" : scene.nameOf(pick(nodes, random));
        };
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }

    /** At one frame, since changing the time is no edit. */
    private static String saved(Session session) {
        session.scene().timeline().setSeconds(0);
        return MayaFiles.spell(session.scene(), Path.of("scene.ma"));
    }
}
