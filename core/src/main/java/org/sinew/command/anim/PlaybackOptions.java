package org.sinew.command.anim;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.Playback;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.CurveWiring;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** {@code playbackOptions}. */
final class PlaybackOptions implements Command {
    private static final Flag MIN = Flag.of("minTime", "min", Flag.Type.STRING);
    private static final Flag MAX = Flag.of("maxTime", "max", Flag.Type.STRING);
    private static final Flag START = Flag.of("animationStartTime", "ast", Flag.Type.STRING);
    private static final Flag END = Flag.of("animationEndTime", "aet", Flag.Type.STRING);
    private static final Flag LOOP = Flag.of("loop", "l", Flag.Type.STRING);
    private static final Flag SPEED = Flag.of("playbackSpeed", "ps", Flag.Type.NUMBER);
    private static final Flag SPEED_LIMIT = Flag.of("maxPlaybackSpeed", "mps", Flag.Type.NUMBER);
    private static final Flag BY = Flag.of("by", "by", Flag.Type.NUMBER);
    private static final Flag STEPPED = Flag.of("blockingAnim", "ba", Flag.Type.BOOLEAN);
    private static final Flag RATE = Flag.of("framesPerSecond", "fps");
    private static final Syntax SYNTAX = Syntax.of(
            "playbackOptions",
            "Sets the playback and animation ranges, and how they are played.",
            Syntax.QUERY,
            Syntax.EDIT,
            MIN,
            MAX,
            START,
            END,
            LOOP,
            SPEED,
            SPEED_LIMIT,
            BY,
            STEPPED,
            RATE);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Playback playback = AnimationSettings.of(session).playback();
        if (arguments.isQuery()) {
            return query(arguments, scene, playback);
        } else if (arguments.has(RATE)) {
            throw SinewException.invalid(
                    "Flag -framesPerSecond can only be queried; set the rate with currentUnit -time.");
        }
        if (Stream.of(MIN, MAX, START, END).anyMatch(arguments::has)) {
            setRanges(arguments, scene);
        }
        arguments.string(LOOP).map(PlaybackOptions::loopNamed).ifPresent(playback::setLoop);
        playback.setSpeed(arguments.number(SPEED, playback.speed()));
        playback.setSpeedLimit(arguments.number(SPEED_LIMIT, playback.speedLimit()));
        playback.setStep(arguments.number(BY, playback.step()));
        CurveWiring preview = CurveWiring.of(scene);
        preview.setStepped(arguments.flag(STEPPED, preview.isStepped()));
        return null;
    }

    private static Object query(Arguments arguments, Scene scene, Playback playback) {
        Timeline timeline = scene.timeline();
        Map<Flag, Object> answers = Map.of(
                MIN, timeline.toFrames(timeline.playbackRange().start()),
                MAX, timeline.toFrames(timeline.playbackRange().end()),
                START, timeline.toFrames(timeline.animationRange().start()),
                END, timeline.toFrames(timeline.animationRange().end()),
                LOOP, playback.loop().name().toLowerCase(Locale.ROOT),
                SPEED, playback.speed(),
                SPEED_LIMIT, playback.speedLimit(),
                BY, playback.step(),
                STEPPED, CurveWiring.of(scene).isStepped(),
                RATE, scene.units().frameRate().perSecond() * playback.speed());
        return arguments.flags().stream()
                .filter(answers::containsKey)
                .findFirst()
                .map(answers::get)
                .orElseThrow(() -> SinewException.invalid("Say what to query, such as -minTime."));
    }

    /** The ends that are given push the others out of their way. The active clip is as long as the animation. */
    private static void setRanges(Arguments arguments, Scene scene) {
        Timeline timeline = scene.timeline();
        Timeline.Range before = timeline.animationRange();
        Timeline.Range whole = changed(before, arguments, START, END, scene);
        Timeline.Range shown = timeline.playbackRange();
        Timeline.Range inside = new Timeline.Range(clamp(shown.start(), whole), clamp(shown.end(), whole));
        timeline.setRanges(changed(inside, arguments, MIN, MAX, scene), whole);
        if (!timeline.animationRange().equals(before)) {
            Clips clips = Clips.of(scene);
            clips.shown()
                    .filter(clip -> clip.node() != null)
                    .ifPresent(clip -> clips.setRange(clip, timeline.animationRange()));
        }
    }

    private static Timeline.Range changed(
            Timeline.Range range, Arguments arguments, Flag first, Flag last, Scene scene) {
        double start =
                arguments.string(first).map(text -> Span.seconds(text, scene)).orElse(range.start());
        double end =
                arguments.string(last).map(text -> Span.seconds(text, scene)).orElse(range.end());
        return new Timeline.Range(
                arguments.has(first) ? start : Math.min(start, end), arguments.has(last) ? end : Math.max(start, end));
    }

    private static double clamp(double time, Timeline.Range range) {
        return Math.max(range.start(), Math.min(range.end(), time));
    }

    private static Playback.Loop loopNamed(String name) {
        return Arrays.stream(Playback.Loop.values())
                .filter(loop -> loop.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> SinewException.invalid(
                        "Flag -loop takes once, continuous or oscillate, not \"" + name + "\"."));
    }
}
