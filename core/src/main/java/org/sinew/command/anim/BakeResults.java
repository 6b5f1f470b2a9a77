package org.sinew.command.anim;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.edit.ChannelBaker;
import org.sinew.anim.edit.EulerFilter;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.ik.IkHandle;
import org.sinew.ik.IkHandleFunctions;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.scene.Transform;

/** {@code bakeResults}. The whole scene is evaluated at each time, so {@code -simulation} is as good as on. */
final class BakeResults implements Command {
    private static final Flag SAMPLE_BY = Flag.of("sampleBy", "sb", Flag.Type.NUMBER);
    private static final Flag SIMULATION = Flag.of("simulation", "sm", Flag.Type.BOOLEAN);
    private static final Flag OVERSAMPLING = Flag.of("oversamplingRate", "osr", Flag.Type.INTEGER);
    private static final Flag KEEP_OUTSIDE = Flag.of("preserveOutsideKeys", "pok", Flag.Type.BOOLEAN);
    private static final Flag DISABLE_IK = Flag.of("disableImplicitControl", "dic", Flag.Type.BOOLEAN);
    private static final Flag SPARSE = Flag.of("sparseAnimCurveBake", "sac", Flag.Type.BOOLEAN);
    private static final Flag MINIMIZE_ROTATION = Flag.of("minimizeRotation", "mr", Flag.Type.BOOLEAN);

    /** The lines that Maya's own window writes hold these, turned off. */
    private static final List<Flag> LAYERS = List.of(
            Flag.of("bakeOnOverrideLayer", "bol", Flag.Type.BOOLEAN),
            Flag.of("removeBakedAttributeFromLayer", "ral", Flag.Type.BOOLEAN),
            Flag.of("removeBakedAnimFromLayer", "rba", Flag.Type.BOOLEAN));

    private static final Syntax SYNTAX = ChannelScope.syntax(
            "bakeResults",
            "Replaces whatever drives channels with a key on every frame.",
            KeyScope.TIME,
            SAMPLE_BY,
            SIMULATION,
            OVERSAMPLING,
            KEEP_OUTSIDE,
            DISABLE_IK,
            SPARSE,
            MINIMIZE_ROTATION,
            LAYERS.get(0),
            LAYERS.get(1),
            LAYERS.get(2));

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        for (Flag flag : LAYERS) {
            if (arguments.flag(flag, false)) {
                throw SinewException.invalid("Baking does not change animation layers; leave " + flag + " off.");
            }
        }
        Scene scene = session.scene();
        List<Channel> channels = new ChannelScope(arguments, scene)
                .required().channels().stream()
                        .filter(channel -> channel.plug().attribute().kind().isNumeric()
                                && !channel.plug().is(Plug.Switch.LOCKED))
                        .filter(channel -> channel.plug().attribute().is(Attribute.Trait.WRITABLE))
                        .filter(channel -> !(arguments.flag(SPARSE, false) && ChannelBaker.isPlainlyKeyed(channel)))
                        .toList();
        double[] times = timesOf(arguments, scene, channels.size());
        List<Channel> computed = channels.stream()
                .filter(channel -> !ChannelBaker.isPlainlyKeyed(channel))
                .toList();
        ChannelBaker baker =
                new ChannelBaker(scene, times, AnimationSettings.of(session).style());
        session.progress()
                .run("Baking", progress -> baker.bake(channels, arguments.flag(KEEP_OUTSIDE, false), progress));
        if (arguments.flag(MINIMIZE_ROTATION, true)) {
            List<Curve> curves = computed.stream()
                    .flatMap(channel -> channel.curves().stream())
                    .toList();
            int unused = EulerFilter.apply(curves, times[0], times[times.length - 1]);
        }
        if (arguments.flag(DISABLE_IK, true)) {
            handlesOf(channels, scene).forEach(handle -> baker.switchOff(handle.plug(IkHandle.IK_BLEND)));
        }
        return channels.size();
    }

    /** The handles all of whose joints now have their rotations keyed. */
    private static List<Node> handlesOf(List<Channel> baked, Scene scene) {
        Set<Node> turned = baked.stream()
                .map(Channel::plug)
                .filter(plug -> Transform.ROTATE.contains(plug.attribute()))
                .map(Plug::node)
                .collect(Collectors.toSet());
        return scene.graph().nodes(IkHandle.TYPE).stream()
                .filter(handle -> {
                    List<Node> joints = IkHandleFunctions.of(scene, handle).joints();
                    return !joints.isEmpty() && turned.containsAll(joints);
                })
                .toList();
    }

    /** From the start by whole steps, and the end itself. */
    private static double[] timesOf(Arguments arguments, Scene scene, int channels) {
        Timeline timeline = scene.timeline();
        Timeline.Range shown = timeline.playbackRange();
        Span span = arguments
                .string(KeyScope.TIME)
                .map(text -> Span.ofTimes(text, scene))
                .orElse(new Span(shown.start(), shown.end()));
        double start = timeline.toFrames(Double.isFinite(span.start()) ? span.start() : shown.start());
        double end = Math.max(start, timeline.toFrames(Double.isFinite(span.end()) ? span.end() : shown.end()));
        double step = arguments.number(SAMPLE_BY, 1);
        double steps = Math.ceil((end - start) / step - 1e-6);
        if (!(step > 0) || steps * Math.max(1, channels) > ChannelBaker.MOST_KEYS) {
            throw SinewException.invalid(
                    "Cannot bake with a step of " + step + " frames; choose a larger step or a shorter range.");
        }
        return IntStream.rangeClosed(0, (int) steps)
                .mapToDouble(i -> timeline.toSeconds(Math.min(end, start + i * step)))
                .toArray();
    }
}
