package org.sinew.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.sinew.base.Messages;
import org.sinew.base.Subscription;

class GraphTest {
    private static final Attribute INPUTS = Attribute.number("input", "i").array();
    private static final Attribute SUM = Attribute.number("sum", "s").output();
    private static final Attribute VECTOR = Attribute.vector(ValueKind.NUMBER, "vector", "v");
    private static final Attribute SECONDS = Attribute.number("seconds", "sec").output();
    private static final NodeType ADD = NodeType.named("add")
            .attributes(INPUTS, SUM, VECTOR)
            .computes(Computation.of(SUM)
                    .from(INPUTS)
                    .eagerly()
                    .by(data -> data.set(
                            SUM,
                            data.plug(INPUTS).elements().stream()
                                    .mapToDouble(Plug::asDouble)
                                    .sum())))
            .build();
    private static final NodeType KEYS = NodeType.named("keys")
            .attributes(SECONDS)
            .computes(Computation.of(SECONDS).boundBy(data -> {
                data.dependOnTime();
                return () -> data.set(SECONDS, data.time());
            }))
            .yieldingToEdits()
            .build();

    private final List<String> warnings = new ArrayList<>();
    private final Graph graph;

    GraphTest() {
        Messages messages = new Messages();
        messages.listen((level, text) -> warnings.add(text));
        graph = new Graph(messages);
        graph.history().setRecording(true);
    }

    private Node add(NodeType type) {
        return graph.add(type, type.name() + graph.nodes().size(), node -> {});
    }

    private Node addAfter(Plug source) {
        Node node = add(ADD);
        graph.connect(source, node.plug("input[0]"));
        node.plug("input[5]").set(1);
        return node;
    }

    @Test
    void arraysAreSparseAndLookingDoesNotAdd() {
        Node node = add(ADD);
        node.plug("i[9]").set(2);
        node.plug("input[2]").set(3);

        assertThat(node.plug("input[4]").asDouble()).isZero();
        assertThat(node.plug(INPUTS).elements()).extracting(Plug::index).containsExactly(2, 9);
        assertThat(node.plug(SUM).asDouble()).isEqualTo(5);

        node.plug("input[9]").remove();
        assertThat(node.plug(SUM).asDouble()).isEqualTo(3);
        graph.history().undo();
        assertThat(node.plug(SUM).asDouble()).isEqualTo(5);
    }

    @Test
    void aReadComputesOnlyWhatItNeedsAndOnlyOnce() {
        Node first = add(ADD);
        Node second = addAfter(first.plug(SUM));
        Node third = addAfter(second.plug(SUM));
        graph.evaluate();
        List<Node> ran = new ArrayList<>();
        graph.observe((node, nanoseconds) -> ran.add(node));

        first.plug("input[0]").set(4);
        assertThat(ran).isEmpty();
        assertThat(second.plug(SUM).asDouble()).isEqualTo(5);
        assertThat(ran).contains(first, second).doesNotContain(third);

        ran.clear();
        assertThat(second.plug(SUM).asDouble()).isEqualTo(5);
        assertThat(ran).isEmpty();
    }

    @Test
    void aChildsConnectionWinsOverItsParents() {
        Node source = add(ADD);
        Node target = add(ADD);
        source.plug(VECTOR).set(1, 2, 3);
        source.plug("input[0]").set(7);
        graph.connect(source.plug(SUM), target.plug("vy"));
        graph.connect(source.plug(VECTOR), target.plug(VECTOR));
        assertThat(target.plug(VECTOR).asVector(new Vector3d())).isEqualTo(new Vector3d(1, 7, 3));

        graph.disconnect(target.plug("vy"));
        assertThat(target.plug("vy").asDouble()).isEqualTo(2);
    }

    @Test
    void disconnectingKeepsTheLastValueAndUndoingAConnectionRestoresTheOldOne() {
        Node source = add(ADD);
        Plug target = add(ADD).plug("vx");
        target.set(9);
        source.plug("input[0]").set(4);
        graph.connect(source.plug(SUM), target);
        assertThatThrownBy(() -> target.set(1)).hasMessageContaining("is driven by \"add0.sum\"");

        graph.disconnect(target);
        assertThat(target.asDouble()).isEqualTo(4);
        graph.history().undo();
        graph.history().undo();
        assertThat(target.asDouble()).isEqualTo(9);
    }

    @Test
    void aValueSetOverKeysHoldsUntilTimeChanges() {
        Node node = addAfter(add(KEYS).plug(SECONDS));
        graph.setTime(2);
        node.plug("input[0]").set(10);
        assertThat(node.plug("input[0]").isHeld()).isTrue();
        assertThat(node.plug(SUM).asDouble()).isEqualTo(11);

        graph.setTime(3);
        assertThat(node.plug("input[0]").isHeld()).isFalse();
        assertThat(node.plug(SUM).asDouble()).isEqualTo(4);
    }

    @Test
    void aSolverReplacesAValueAndStillSeesTheOneUnderneath() {
        Node node = addAfter(add(KEYS).plug(SECONDS));
        Plug input = node.plug("input[0]");
        Subscription solver = graph.takeOver(node, List.of(input), data -> {
            data.dependOn(input);
            return () -> data.set(input, 100 * input.underlyingValue());
        });
        graph.setTime(2);
        assertThat(node.plug(SUM).asDouble()).isEqualTo(201);

        solver.close();
        assertThat(node.plug(SUM).asDouble()).isEqualTo(3);
    }

    @Test
    void aChainOfAHundredThousandNodesEvaluates() {
        graph.history().setRecording(false);
        Plug end = add(KEYS).plug(SECONDS);
        for (int i = 0; i < 100_000; i++) {
            end = addAfter(end).plug(SUM);
        }
        for (int time = 0; time < 3; time++) {
            graph.setTime(time);
            graph.evaluate();
            assertThat(end.asDouble()).isEqualTo(100_000 + time);
        }
    }

    @Test
    void aCycleWarnsOnceAndDoesNotHang() {
        Node first = addAfter(add(KEYS).plug(SECONDS));
        Node second = addAfter(first.plug(SUM));
        graph.connect(second.plug(SUM), first.plug("input[1]"));
        for (int time = 0; time < 4; time++) {
            graph.setTime(time);
            graph.evaluate();
        }

        assertThat(warnings).singleElement().asString().contains("Cycle", "add1", "add2");
    }

    @Test
    void theScheduleAndLazyReadsAgreeAmongEdits() {
        List<Node> ends = new ArrayList<>();
        for (int i = 0; i < 600; i++) {
            ends.add(addAfter(addAfter(add(KEYS).plug(SECONDS)).plug(SUM)));
        }
        double[] offsets = new double[ends.size()];
        java.util.Random random = new java.util.Random(3);
        for (int round = 0; round < 200; round++) {
            graph.setTime(round);
            int edited = random.nextInt(ends.size());
            if (random.nextInt(4) == 0) {
                offsets[edited] = round;
                ends.get(edited).plug("input[7]").set(round);
            }
            if (random.nextBoolean()) {
                graph.evaluate();
                try (Subscription unused =
                        graph.observe((node, nanoseconds) -> warnings.add(node + " was left dirty"))) {
                    ends.forEach(end -> end.plug(SUM).asDouble());
                }
            }
            assertThat(ends.get(edited).plug(SUM).asDouble()).isEqualTo(round + 2 + offsets[edited]);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDeletedNodeComesBackWithItsConnections() {
        Node first = add(ADD);
        Node second = addAfter(first.plug(SUM));
        graph.remove(first, () -> {});
        assertThat(second.incoming()).isEmpty();

        graph.history().undo();
        first.plug("input[0]").set(2);
        assertThat(second.plug(SUM).asDouble()).isEqualTo(3);
    }

    @Test
    void aFailedStepLeavesNothingBehind() {
        Plug plug = add(ADD).plug("vx");
        graph.history().markSaved();

        assertThatThrownBy(() -> graph.history().inOneStep("both", () -> {
                    plug.set(1);
                    plug.set(Double.NaN);
                }))
                .hasMessageContaining("cannot be NaN");
        assertThat(plug.asDouble()).isZero();
        assertThat(graph.history().isModified()).isFalse();
    }
}
