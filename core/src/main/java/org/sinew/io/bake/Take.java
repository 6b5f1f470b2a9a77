package org.sinew.io.bake;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.ClipSampler;
import org.sinew.anim.clip.Clips;
import org.sinew.base.SinewException;
import org.sinew.io.WriteOptions;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline.Range;

/**
 * A stretch of animation to export.
 *
 * @param clip null for whatever is playing, and in a scene without keys, which expressions may still move
 */
public record Take(String name, @Nullable Clip clip, Range range) {
    private static final int MOST_FRAMES = 1_000_000;
    private static final double SAME_FRAME = 1e-3;

    /** The clips that the options name, or else all; there is always at least one take. */
    public static List<Take> chosen(Scene scene, WriteOptions options) {
        Clips clips = Clips.of(scene);
        List<Clip> all = clips.all();
        Optional<Range> range = Optional.ofNullable(options.range());
        if (options.asPlaying() || (all.isEmpty() && options.clips().isEmpty())) {
            return List.of(new Take(
                    all.isEmpty() ? "Take 001" : "Together", null, range.orElseGet(() -> spanOfActive(all, scene))));
        }
        List<Clip> chosen = options.clips().isEmpty()
                ? all
                : options.clips().stream().map(clips::find).distinct().toList();
        return chosen.stream()
                .map(clip -> new Take(nameAmong(chosen, clip, clips), clip, range.orElseGet(clip::range)))
                .toList();
    }

    /** Runs work on the pose that no clip moves; in a scene with keys but no clips, on the present pose. */
    public static <T> T atRest(Scene scene, Supplier<T> work) {
        Clips clips = Clips.of(scene);
        return !clips.areKept()
                ? work.get()
                : clips.sampler().allAtRest(() -> {
                    scene.graph().setTime(0);
                    return work.get();
                });
    }

    /** The clips that this take plays. */
    public List<Clip> clips(Scene scene) {
        return clip != null
                ? List.of(clip)
                : Clips.of(scene).all().stream().filter(Clip::isActive).toList();
    }

    /** Runs work that may visit any time of this take. Afterwards the scene and its undo are as they were. */
    public <T> T sample(Scene scene, Supplier<T> work) {
        ClipSampler sampler = Clips.of(scene).sampler();
        return clip != null ? sampler.alone(clip, work) : sampler.asPlaying(work);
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

    /** An engine finds animations by name, so those of different characters must not share one. */
    private static String nameAmong(List<Clip> chosen, Clip clip, Clips clips) {
        boolean shared = chosen.stream()
                .anyMatch(other ->
                        other.name().equals(clip.name()) && !other.character().equals(clip.character()));
        return shared ? clips.characters().nameOf(clip.character()) + ":" + clip.name() : clip.name();
    }

    private static Range spanOfActive(List<Clip> all, Scene scene) {
        return all.stream()
                .filter(Clip::isActive)
                .map(Clip::range)
                .reduce((one, other) ->
                        new Range(Math.min(one.start(), other.start()), Math.max(one.end(), other.end())))
                .orElse(scene.timeline().playbackRange());
    }
}
