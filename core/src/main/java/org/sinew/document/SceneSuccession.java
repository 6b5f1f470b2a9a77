package org.sinew.document;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.command.Session;
import org.sinew.graph.History;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.scene.Selection;

/**
 * Puts a rebuilt scene in the open one's place as one undo step. The earlier scene is kept with its history: undo returns
 * to it, and redo leaves it again.
 */
final class SceneSuccession {
    /** Each is a whole scene in memory. */
    static final int KEPT_SCENES = 8;

    private final Session session;
    private final Consumer<Scene> showing;
    /** The histories of the scenes that undo can return to, the oldest first. */
    private final Deque<History> behind = new ArrayDeque<>();

    /** {@code showing} makes a scene the open one. */
    SceneSuccession(Session session, Consumer<Scene> showing) {
        this.session = session;
        this.showing = showing;
    }

    /** Call this when a scene with no past becomes the open one. */
    void forget() {
        behind.clear();
    }

    void continueWith(Scene next, String label) {
        Scene former = session.scene();
        History before = former.history();
        History after = next.history();
        carrySelection(former, next);
        next.namespaces().setCurrent(former.namespaces().current());
        after.setLimit(before.limit());
        after.setRecording(before.isRecording());
        // The step has a half in each history, and undoing or redoing one half does the same to the other.
        before.addStep(
                label,
                () -> {
                    leave(former, next);
                    after.redo();
                },
                () -> {});
        after.addStep(label, () -> {}, () -> {
            behind.pollLast();
            show(next, former);
            before.undo();
        });
        leave(former, next);
    }

    private void leave(Scene former, Scene next) {
        behind.addLast(former.history());
        if (behind.size() > KEPT_SCENES) {
            behind.removeFirst();
            // Its last step leads on to the next scene; its first one holds the scene before it.
            History oldest = behind.getFirst();
            int limit = oldest.limit();
            oldest.setLimit(1);
            oldest.setLimit(limit);
        }
        show(former, next);
    }

    private void show(Scene from, Scene to) {
        if (to.timeline().seconds() != from.timeline().seconds()) {
            to.timeline().setSeconds(from.timeline().seconds());
        }
        showing.accept(to);
    }

    private static void carrySelection(Scene from, Scene to) {
        Selection selection = from.selection();
        Map<Node, BitSet> points = new LinkedHashMap<>();
        selection.points().forEach((shape, indices) -> counterpart(shape, from, to)
                .ifPresent(found -> points.put(found, indices)));
        to.selection()
                .set(
                        selection.nodes().stream()
                                .flatMap(node -> counterpart(node, from, to).stream())
                                .toList(),
                        points);
    }

    /** A node below a referenced one has another path while that is unloaded. */
    private static Optional<Node> counterpart(Node node, Scene from, Scene to) {
        return Stream.of(Hierarchy.pathOf(node), from.nameOf(node))
                .map(to::matching)
                .filter(found -> found.size() == 1
                        && found.get(0).type().name().equals(node.type().name()))
                .map(found -> found.get(0))
                .findFirst();
    }
}
