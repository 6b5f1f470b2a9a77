package org.sinew.display;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.anim.edit.Keying;
import org.sinew.graph.Node;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.scene.Transform;

/** The motion trails of a scene, over its playback range. */
public final class Trails {
    /** A longer range is traced around the present, in steps of a quarter of this. */
    private static final int MAX_FRAMES = 400;

    private record Request(List<Node> nodes, double firstFrame, double lastFrame, double frameSeconds, long edits) {}

    private final Scene scene;
    private @Nullable Request request;
    private List<Trail> trails = List.of();

    private Trails(Scene scene) {
        this.scene = scene;
    }

    public static Trails of(Scene scene) {
        return scene.attachment(Trails.class, Trails::new);
    }

    /** Traced again only after an edit. */
    public List<Trail> now() {
        Timeline timeline = scene.timeline();
        List<Node> nodes = new MotionMarks(scene)
                .marked(MotionMarks.Kind.TRAILS).stream()
                        .filter(node -> node.isA(Transform.TYPE))
                        .toList();
        double start = timeline.toFrames(timeline.playbackRange().start());
        double end = timeline.toFrames(timeline.playbackRange().end());
        double near = Math.rint(4 * timeline.frame() / MAX_FRAMES) * MAX_FRAMES / 4 - MAX_FRAMES / 2.0;
        double first = Math.max(start, Math.min(near, end - MAX_FRAMES));
        Request wanted = new Request(
                nodes,
                first,
                Math.min(end, first + MAX_FRAMES),
                timeline.toSeconds(1),
                EditCounter.of(scene).count());
        if (!wanted.equals(request)) {
            request = wanted;
            trails = nodes.isEmpty() ? List.of() : trace(wanted);
        }
        return trails;
    }

    /** The curves that key an object's translation, on the layer that takes keys. */
    private List<Curve> curvesOf(Node node) {
        return node.plug(Transform.TRANSLATE).children().stream()
                .flatMap(axis -> Keying.of(scene).curvesOf(new Channel(axis)).stream())
                .filter(Curve::isTimed)
                .toList();
    }

    private List<Trail> trace(Request wanted) {
        Timeline timeline = scene.timeline();
        Timeline.Range range =
                new Timeline.Range(timeline.toSeconds(wanted.firstFrame()), timeline.toSeconds(wanted.lastFrame()));
        List<Trail> traced = wanted.nodes().stream()
                .map(node -> new Trail(node, new ArrayList<>(), new ArrayList<>()))
                .toList();
        scene.graph().visitOtherTimes(() -> {
            for (int step = 0; step <= wanted.lastFrame() - wanted.firstFrame() + 1e-6; step++) {
                scene.graph().setTime(timeline.toSeconds(wanted.firstFrame() + step));
                traced.forEach(trail -> trail.frames().add(sample(trail.node())));
            }
            for (Trail trail : traced) {
                KeyTimes times = KeyTimes.of(curvesOf(trail.node())).within(range);
                for (int i = 0; i < times.size(); i++) {
                    scene.graph().setTime(times.time(i));
                    trail.keys().add(sample(trail.node()));
                }
            }
        });
        return traced;
    }

    private Trail.Sample sample(Node node) {
        return new Trail.Sample(scene.graph().time(), Placement.of(node).worldPivot());
    }
}
