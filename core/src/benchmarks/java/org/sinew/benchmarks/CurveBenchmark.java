package org.sinew.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
import org.sinew.anim.curve.TangentType;
import org.sinew.anim.edit.Keying;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.Workers;
import org.sinew.command.Gesture;
import org.sinew.command.Invocation;
import org.sinew.command.Session;
import org.sinew.graph.Graph;
import org.sinew.graph.Node;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** The cost of playing 6,000 curves, and of dragging keys on curves that have 10,000 each. */
public final class CurveBenchmark {
    private CurveBenchmark() {}

    public static void main(String[] args) {
        for (RotationMode mode : List.of(RotationMode.EULER, RotationMode.SLERP)) {
            Graph graph = keyedJoints(1_000, 120, mode).scene().graph();
            report("1,000 joints with 6,000 curves, " + mode + ", a frame", 1_000, frame -> {
                graph.setTime((frame % 119 + 0.5) / 24);
                graph.evaluate();
            });
        }
        Session session = keyedJoints(1, 10_000, RotationMode.EULER);
        for (String indices : List.of("5000", "0:9999")) {
            session.call("selectKey", "-index", indices, "joint1");
            Gesture drag = session.beginGesture("Move Keys");
            report("six curves of 10,000 keys, dragging " + indices, 100, step -> {
                drag.update(List.of(Invocation.of("keyframe", "-edit", "-relative", "-valueChange", step)));
                session.scene().graph().evaluate();
            });
            drag.cancel();
        }
    }

    private static Session keyedJoints(int joints, int keys, RotationMode mode) {
        Session session = BuiltIns.newSession(new Messages());
        Scene scene = session.scene();
        scene.graph().setWorkers(new Workers(1));
        Random random = new Random(1);
        double[] times =
                IntStream.range(0, keys).mapToDouble(frame -> frame / 24.0).toArray();
        for (int i = 0; i < joints; i++) {
            Node joint = scene.create(Joint.TYPE, "joint" + (i + 1));
            for (String channel : List.of("tx", "ty", "tz", "rx", "ry", "rz")) {
                Curve curve = Keying.of(scene).curveOf(new Channel(joint.plug(channel)), false);
                curve.setKeys(Keys.of(times, random.doubles(keys).toArray(), TangentType.AUTO));
                curve.setRotationMode(channel.startsWith("r") ? mode : RotationMode.EULER);
            }
        }
        return session;
    }

    /** Prints the median of the thread's own time, which other programs do not add to. */
    private static void report(String what, int runs, IntConsumer work) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] millis = new double[runs];
        for (int run = 0; run < runs; run++) {
            long start = threads.getCurrentThreadCpuTime();
            work.accept(run);
            millis[run] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        System.out.printf(Locale.ROOT, "%s: %.2f ms%n", what, millis[runs / 2]);
    }
}
