package org.sinew.rigging.pose;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.Tangent;
import org.sinew.anim.curve.TangentType;
import org.sinew.anim.edit.Keying;
import org.sinew.graph.Plug;
import org.sinew.ik.IkHandle;
import org.sinew.scene.Scene;

/** Sets the keys by which a switch happens from one frame to the next, and leaves the frames before as they were. */
final class SwitchKeys {
    private final Scene scene;
    private final Keying keying;

    SwitchKeys(Scene scene) {
        this.scene = scene;
        keying = Keying.of(scene);
    }

    double frameBefore(double time) {
        return time - scene.timeline().toSeconds(1);
    }

    /** Keys what channels show at a time without reshaping their curves before it, and holds that until the next key. */
    void hold(Collection<Plug> plugs, double time) {
        List<Channel> channels =
                plugs.stream().map(Channel::new).filter(Channel::canBeKeyed).toList();
        for (Channel channel : channels) {
            keying.curvesOf(channel).stream()
                    .filter(curve -> curve.isTimed() && !curve.keys().isEmpty())
                    .forEach(curve -> curve.setKeys(frozenUpTo(curve.keys(), time)));
        }
        at(time, () -> keying.key(channels, KeyStyle.DEFAULT.asking(null, TangentType.STEP)));
    }

    void key(Map<Plug, Double> values, double time) {
        List<Channel> channels = values.keySet().stream()
                .map(Channel::new)
                .filter(Channel::canBeKeyed)
                .toList();
        Map<Boolean, List<Channel>> bySteps =
                channels.stream().collect(Collectors.partitioningBy(channel -> isSwitch(channel.plug())));
        bySteps.forEach((steps, some) -> at(
                time,
                () -> keying.key(
                        some,
                        new double[] {time},
                        channel -> OptionalDouble.of(requireNonNull(values.get(channel.plug()))),
                        KeyStyle.DEFAULT.asking(TangentType.AUTO, steps ? TangentType.STEP : TangentType.AUTO))));
    }

    /** Runs work at a time. At the present one, that keeps what was posed and not keyed. */
    void at(double time, Runnable work) {
        if (time == scene.graph().time()) {
            work.run();
        } else {
            scene.graph().visitOtherTimes(() -> {
                scene.graph().setTime(time);
                work.run();
            });
        }
    }

    private static boolean isSwitch(Plug plug) {
        return plug.attribute().kind().isDiscrete() || plug.attribute().name().equals(IkHandle.IK_BLEND.name());
    }

    /** Adds a key, and fixes the tangents that would otherwise follow the keys after it. */
    private static Keys frozenUpTo(Keys keys, double time) {
        Keys split = KeyEdits.insert(keys, time);
        int at = split.indexAt(time);
        Keys frozen = split;
        for (int i = Math.max(0, at - 1); i <= at; i++) {
            Key key = split.key(i);
            frozen = frozen.with(
                    key.withTangents(fixed(key.in(), split.inTangent(i)), fixed(key.out(), split.outTangent(i))));
        }
        return frozen;
    }

    private static Tangent fixed(Tangent given, Tangent resolved) {
        return given.type().isStepped() ? given : Tangent.fixed(resolved.x(), resolved.y());
    }
}
