package org.sinew.io.bake;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.io.WriteOptions;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline.Range;

/**
 * A stretch of animation to export.
 *
 * @param clip null in a scene without keys, which expressions may still move
 */
public record Take(String name, @Nullable Clip clip, Range range) {
    private static final int MOST_FRAMES = 1_000_000;
    private static final double SAME_FRAME = 1e-3;

    /** The clips that the options name, or else all; there is always at least one take. */
    public static List<Take> chosen(Scene scene, WriteOptions options) {
        Clips clips = new Clips(scene);
        List<Clip> chosen = options.clips().isEmpty()
                ? clips.all()
                : options.clips().stream().map(clips::find).distinct().toList();
        Range range = options.range();
        return chosen.isEmpty()
                ? List.of(new Take(
                        "Take 001",
                        null,
                        range != null ? range : scene.timeline().playbackRange()))
                : chosen.stream()
                        .map(clip -> new Take(clip.name(), clip, range != null ? range : clip.range()))
                        .toList();
    }

    /** Runs work on the pose that no clip moves; in a scene with keys but no clips, on the present pose. */
    public static <T> T atRest(Scene scene, Supplier<T> work) {
        Clips clips = new Clips(scene);
        Clip active = clips.active().filter(clip -> clip.node() != null).orElse(null);
        return active == null
                ? work.get()
                : clips.sample(active, () -> {
                    clips.connect(clips.create("rest", active.range()));
                    scene.graph().setTime(0);
                    return work.get();
                });
    }

    /** Runs work that may visit any time of this take. Afterwards the scene and its undo are as they were. */
    public <T> T sample(Scene scene, Supplier<T> work) {
        if (clip != null) {
            return new Clips(scene).sample(clip, work);
        }
        List<T> result = new ArrayList<>();
        scene.graph().visitOtherTimes(() -> result.add(work.get()));
        return result.get(0);
    }

    /** Seconds, a frame apart from the start; the last is the end, even if that lies between frames. */
    public double[] frames(Scene scene) {
        double rate = scene.units().frameRate().perSecond();
        double steps = Math.ceil((range.end() - range.start()) * rate - SAME_FRAME);
        if (steps >= MOST_FRAMES) {
            throw SinewException.invalid(
                    "\"" + name + "\" is longer than " + MOST_FRAMES + " frames. Export a part of it.");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(step -> step < steps ? (range.start() * rate + step) / rate : range.end())
                .toArray();
    }
}
