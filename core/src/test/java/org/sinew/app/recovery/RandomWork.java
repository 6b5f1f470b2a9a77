package org.sinew.app.recovery;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.sinew.anim.edit.KeySelection;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.command.Gesture;
import org.sinew.command.Invocation;
import org.sinew.command.Session;
import org.sinew.graph.History;
import org.sinew.mel.Mel;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** An animator's day in a fixed random order. As a program, it works until it is killed, and prints each finished step. */
final class RandomWork {
    private static final List<String> CONTROLS = List.of("a", "b", "c");

    private final Session session;
    private final Random random;

    RandomWork(Session session, long seed) {
        this.session = session;
        random = new Random(seed);
        CONTROLS.forEach(name -> session.call("createNode", "transform", "-n", name));
        session.scene().history().clear();
    }

    public static void main(String[] args) {
        Session session = BuiltIns.newSession(new Messages());
        Journal journal = new Journal(session, Path.of(args[0]));
        RandomWork work = new RandomWork(session, Long.parseLong(args[1]));
        for (int step = 1; step < 100_000; step++) {
            work.step();
            journal.catchUp();
            System.out.println(step);
        }
    }

    /** The nodes, the keys, and the values on each of the frames that the work visits. */
    static String summaryOf(Session session) {
        Scene scene = session.scene();
        StringBuilder summary = new StringBuilder();
        scene.hierarchy().nodes().forEach(node -> summary.append(Hierarchy.pathOf(node))
                .append(' '));
        scene.graph().visitOtherTimes(() -> {
            for (int frame = 1; frame <= 5; frame++) {
                scene.graph().setTime(scene.timeline().toSeconds(frame));
                CONTROLS.forEach(name -> summary.append(String.format(
                        Locale.ROOT, "%.6f ", scene.plug(name + ".tx").asDouble())));
            }
        });
        return summary.toString();
    }

    void step() {
        String control = CONTROLS.get(random.nextInt(CONTROLS.size()));
        switch (random.nextInt(17)) {
            case 0, 1, 2 -> session.perform("setAttr", control + ".tx", random.nextInt(100));
            case 3, 4 -> session.perform("setKeyframe", control + ".tx");
            case 5 -> session.scene().timeline().setFrame(1 + random.nextInt(5));
            case 6 -> session.perform("select", control);
            case 7 -> session.perform("autoKeyframe", "-state", random.nextBoolean());
            case 8 -> session.perform("spaceLocator");
            case 9 -> Mel.of(session).perform("select " + control + "; move -r 1 0 0;");
            case 10 -> session.perform("selectKey", "-replace", control);
            case 11 -> raiseSelectedKeys();
            case 12, 13, 14 -> drag(control);
            default -> undoOrRedo();
        }
    }

    /** As a manipulator does; now and then it ends with Esc. */
    private void drag(String control) {
        Gesture gesture = session.beginGesture("Move");
        for (int move = 0; move < 10; move++) {
            gesture.update(List.of(Invocation.of("move", "-r", random.nextDouble(), 0, 0, control)));
        }
        if (random.nextInt(4) == 0) {
            gesture.cancel();
        } else {
            gesture.commit();
        }
    }

    private void raiseSelectedKeys() {
        if (!KeySelection.of(session.scene()).keys().isEmpty()) {
            session.perform("keyframe", "-edit", "-animation", "keys", "-relative", "-valueChange", 1);
        }
    }

    private void undoOrRedo() {
        History history = session.scene().history();
        boolean back = random.nextBoolean();
        if ((back ? history.undoLabel() : history.redoLabel()).isPresent()) {
            session.perform(back ? "undo" : "redo");
        }
    }
}
