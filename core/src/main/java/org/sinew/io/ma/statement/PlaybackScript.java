package org.sinew.io.ma.statement;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.values.Numbers;
import org.sinew.values.Words;

/** The one line of MEL, in a script node, in which Maya keeps a scene's time ranges. It is parsed, never run. */
public final class PlaybackScript {
    public static final String NODE_NAME = "sceneConfigurationScriptNode";

    private static final Pattern CALL = Pattern.compile("playbackOptions[^;\n]*");

    private PlaybackScript() {}

    public static Optional<Node> node(Scene scene) {
        return scene.graph().named(NODE_NAME).stream()
                .filter(node -> node.isA(FileNodes.SCRIPT) && !NodeFacts.isReferenced(node))
                .findFirst();
    }

    /** Sets the ranges from the scene's script node, or to Maya's defaults. */
    public static void apply(Scene scene) {
        double[] frames = frames(script(scene));
        Timeline timeline = scene.timeline();
        timeline.setRanges(range(timeline, frames[0], frames[1]), range(timeline, frames[2], frames[3]));
    }

    /** The script node's text for the present ranges. */
    public static String spell(Scene scene) {
        String script = script(scene);
        Timeline timeline = scene.timeline();
        double[] was = frames(script);
        Timeline.Range playback = timeline.playbackRange();
        Timeline.Range whole = timeline.animationRange();
        Matcher call = CALL.matcher(script);
        boolean found = call.find();
        if (found
                && playback.equals(range(timeline, was[0], was[1]))
                && whole.equals(range(timeline, Math.min(was[0], was[2]), Math.max(was[1], was[3])))) {
            return script;
        }
        String fresh = "playbackOptions -min %s -max %s -ast %s -aet %s "
                .formatted(
                        frame(scene, playback.start()),
                        frame(scene, playback.end()),
                        frame(scene, whole.start()),
                        frame(scene, whole.end()));
        return found ? call.replaceFirst(fresh) : script.isBlank() ? fresh : fresh + ";\n" + script;
    }

    private static String script(Scene scene) {
        return node(scene)
                .map(node -> node.plug(FileNodes.SCRIPT_BEFORE).asString())
                .orElse("");
    }

    /** The start and end of the playback range, then of the animation. */
    private static double[] frames(String script) {
        Matcher call = CALL.matcher(script);
        if (!call.find()) {
            return new double[] {1, 120, 1, 200};
        }
        double min = flag(call.group(), "min|minTime", 1);
        double max = flag(call.group(), "max|maxTime", 120);
        return new double[] {
            min, max, flag(call.group(), "ast|animationStartTime", min), flag(call.group(), "aet|animationEndTime", max)
        };
    }

    private static double flag(String call, String names, double fallback) {
        Matcher flag = Pattern.compile("-(?:" + names + ")\\s+(-?\\d{1,15}(\\.\\d*)?(e[-+]?\\d{1,2})?)")
                .matcher(call);
        return flag.find() ? Double.parseDouble(flag.group(1)) : fallback;
    }

    private static Timeline.Range range(Timeline timeline, double start, double end) {
        return new Timeline.Range(timeline.toSeconds(start), timeline.toSeconds(Math.max(start, end)));
    }

    private static String frame(Scene scene, double seconds) {
        return Words.spellNumber(Numbers.shown(ValueKind.TIME, seconds, scene.units()));
    }
}
