package org.sinew.display;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.edit.Keying;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.view.Rgba;

/** The onion-skin ghosts of a scene: its ghosted objects at some times before and after the present. */
public final class Ghosts {
    private static final double NEAREST_OPACITY = 0.7;
    private static final double FARTHEST_OPACITY = 0.3;

    private record Request(Set<Node> tops, List<Double> earlier, List<Double> later, ViewOptions options, long edits) {}

    private final Scene scene;
    private final MotionMarks marks;
    private final EditCounter edits;
    private @Nullable Request request;
    private List<Ghost> ghosts = List.of();
    private List<Ghost> shown = List.of();
    private long shownAt = -1;

    private Ghosts(Scene scene) {
        this.scene = scene;
        marks = new MotionMarks(scene);
        edits = EditCounter.of(scene);
    }

    public static Ghosts of(Scene scene) {
        return scene.attachment(Ghosts.class, Ghosts::new);
    }

    /** The earlier ghosts and then the later ones, each nearest first; the same list until they change. */
    public List<Ghost> now(ViewOptions options) {
        Set<Node> tops = Set.copyOf(marks.marked(MotionMarks.Kind.GHOSTS));
        Request wanted = new Request(tops, times(tops, -1), times(tops, 1), options, edits.count());
        if (!wanted.equals(request)) {
            List<Ghost> captured = new ArrayList<>();
            if (!tops.isEmpty()) {
                scene.graph().visitOtherTimes(() -> {
                    capture(wanted, wanted.earlier(), ViewColors.EARLIER, captured);
                    capture(wanted, wanted.later(), ViewColors.LATER, captured);
                });
            }
            ghosts = captured;
            request = wanted;
            shownAt = -1;
        }
        long version = DisplayList.of(scene).version();
        if (version != shownAt) {
            shown = ghosts.stream().map(Ghost::withoutWhatStandsStill).toList();
            shownAt = version;
        }
        return shown;
    }

    private void capture(Request wanted, List<Double> times, Rgba color, List<Ghost> captured) {
        for (int i = 0; i < times.size(); i++) {
            scene.graph().setTime(times.get(i));
            double opacity = NEAREST_OPACITY + (FARTHEST_OPACITY - NEAREST_OPACITY) * i / Math.max(1, times.size() - 1);
            captured.add(
                    Ghost.capture(DisplayList.of(scene), wanted.options(), wanted.tops(), color.withAlpha(opacity)));
        }
    }

    /** In seconds, going away from the present in a direction of -1 or 1. */
    private List<Double> times(Set<Node> tops, int direction) {
        MotionMarks.Spacing spacing = marks.spacing();
        int count = tops.isEmpty() ? 0 : direction < 0 ? spacing.before() : spacing.after();
        List<Keys> curves = spacing.byKeys() && count > 0 ? curvesFor(tops) : List.of();
        List<Double> times = new ArrayList<>();
        double time = scene.timeline().seconds();
        while (times.size() < count) {
            time = spacing.byKeys()
                    ? nextKey(curves, time, direction)
                    : time + direction * scene.timeline().toSeconds(spacing.step());
            if (Double.isInfinite(time)) {
                break;
            }
            times.add(time);
        }
        return times;
    }

    /** The curves on or below some objects. A skin has none, being moved by its rig: then all of the scene's count. */
    private List<Keys> curvesFor(Set<Node> tops) {
        List<Keys> own = keysOf(tops.stream().flatMap(top -> Hierarchy.subtree(top).stream()));
        return !own.isEmpty()
                ? own
                : keysOf(Clips.of(scene).all().stream()
                        .filter(Clip::isActive)
                        .flatMap(clip -> clip.tracks().stream())
                        .map(track -> track.channel().node()));
    }

    /** Those on the layer that takes keys. */
    private List<Keys> keysOf(Stream<Node> nodes) {
        return nodes.distinct()
                .flatMap(node -> Channel.animatedIn(node).stream())
                .flatMap(channel -> Keying.of(scene).curvesOf(channel).stream())
                .filter(Curve::isTimed)
                .map(Curve::keys)
                .toList();
    }

    private static double nextKey(List<Keys> curves, double time, int direction) {
        double nearest = Double.POSITIVE_INFINITY;
        for (Keys keys : curves) {
            double beyond = time + direction * 4 * Keys.SAME_TIME;
            int index = direction < 0 ? keys.floor(beyond) : keys.ceiling(beyond);
            if (index >= 0 && index < keys.size()) {
                nearest = Math.min(nearest, direction * keys.time(index));
            }
        }
        return direction * nearest;
    }
}
