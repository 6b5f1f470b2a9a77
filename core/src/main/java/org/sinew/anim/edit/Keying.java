package org.sinew.anim.edit;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.blend.KeyRoute;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.base.SinewException;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** Sets keys on channels. Keys go to the active clip of a channel's character, and there to the layer that takes them. */
public final class Keying {
    private final Scene scene;
    private final Clips clips;
    /** The driven plugs that the user has set since {@link #takeChanged}. */
    private final Set<Plug> changed = new LinkedHashSet<>();

    private Keying(Scene scene) {
        this.scene = scene;
        clips = Clips.of(scene);
        scene.graph().listen(new GraphListener() {
            @Override
            public void aboutToSet(Plug plug) {
                if (plug.driver() != null) {
                    changed.add(plug);
                }
            }
        });
    }

    public static Keying of(Scene scene) {
        return scene.attachment(Keying.class, Keying::new);
    }

    /**
     * Keys channels at some times, with the values that they show now or else with one that is given. The other axes of
     * a quaternion rotation are keyed too.
     *
     * @param value gives a channel's value in internal units, or none
     */
    public void key(
            Collection<Channel> channels, double[] times, Function<Channel, OptionalDouble> value, KeyStyle style) {
        scene.history().inOneStep("setKeyframe", () -> {
            joinLayers(channels);
            keyInlets(channels, times, value, style);
            clips.settle();
        });
    }

    /** The curves that editors show and key commands act on: those of the layer that takes keys, or else the driven ones. */
    public List<Curve> curvesOf(Channel channel) {
        Optional<Layer> layer = clips.layers().takingKeysOf(channel.plug());
        if (layer.isEmpty() || !channel.isKeyed() || Layer.is(channel.plug().node())) {
            return channel.curves();
        }
        return channel.stack().flatMap(stack -> stack.curveOn(layer.get())).stream()
                .toList();
    }

    /** Makes channels members of the layers that take their keys. All of them keep the values that they show. */
    private void joinLayers(Collection<Channel> channels) {
        for (Channel channel : channels) {
            if (!Layer.is(channel.plug().node())
                    && !ChannelStack.isBlending(channel.plug().node())) {
                clips.channels().aboutToKey(channel.plug());
                clips.layers().takingKeysOf(channel.plug()).ifPresent(layer -> join(layer, channel));
            }
        }
    }

    private void join(Layer layer, Channel channel) {
        if (layer.isLocked() || (!layer.isBase() && layer.influence() == 0)) {
            throw SinewException.failure("Keys go to the layer \"" + layer + "\", which "
                    + (layer.isLocked() ? "is locked" : "is muted or has no weight now")
                    + ". Change that, or choose another layer.");
        } else if (!layer.isBase()) {
            clips.layers().add(layer, channel.plug());
        }
        if (!channel.isKeyedInto(layer)) {
            throw SinewException.failure("A key on the layer \"" + layer + "\" would not show on \"" + channel.plug()
                    + "\": a layer above overrides it.");
        }
    }

    private void keyInlets(
            Collection<Channel> channels, double[] times, Function<Channel, OptionalDouble> value, KeyStyle style) {
        // A key makes the graph run again, which may drop the values that are still to be keyed; so read first.
        Map<Channel, Double> values = new LinkedHashMap<>();
        channels.forEach(
                channel -> values.put(channel, routeOf(channel).inletValue(channel.plug(), value.apply(channel))));
        for (Channel channel : channels) {
            for (Channel axis : boundAxes(channel)) {
                values.computeIfAbsent(axis, other -> routeOf(other).inletValue(other.plug(), OptionalDouble.empty()));
            }
        }
        scene.history().inOneStep("setKeyframe", () -> {
            holdAgainOnUndo(values.keySet());
            values.forEach((channel, keyed) -> {
                Curve curve = curveAtInlet(channel, style.weighted());
                Keys keys = curve.keys();
                for (double time : times) {
                    keys = style.key(
                            keys, time, keyed, channel.plug().attribute().kind().isDiscrete());
                }
                curve.setKeys(keys);
            });
        });
    }

    /** Keys the values that channels show, at the present time. */
    public void key(Collection<Channel> channels, KeyStyle style) {
        key(channels, new double[] {scene.timeline().seconds()}, channel -> OptionalDouble.empty(), style);
    }

    /** The time curve of a channel, which gets an empty one if it has none. */
    public Curve curveOf(Channel channel, boolean weighted) {
        joinLayers(List.of(channel));
        return curveAtInlet(channel, weighted);
    }

    /** The same on one layer, or for null on the base, whichever layer takes keys and whether or not they would show. */
    public Curve curveOn(Channel channel, @Nullable Layer layer) {
        Plug plug = channel.plug();
        clips.channels().aboutToKey(plug);
        if (layer != null) {
            clips.layers().add(layer, plug);
        }
        ChannelStack stack =
                channel.stack().filter(each -> !each.outputs().isEmpty()).orElse(null);
        if (stack == null) {
            return curveAtInlet(channel, false);
        }
        Plug inlet = layer == null
                ? stack.foot()
                : Layer.ownInputOf(stack.outputOf(layer).orElseThrow());
        Plug driver = inlet.driver();
        if (driver == null) {
            Curve curve = Curve.create(scene, plug, Keys.NONE);
            scene.graph().connect(curve.output(), inlet);
            return curve;
        } else if (!ChannelStack.isKeys(driver)) {
            throw SinewException.failure("\"" + plug + "\" is driven by \"" + driver + "\" and cannot be keyed.");
        }
        return new Curve(driver.node());
    }

    private Curve curveAtInlet(Channel channel, boolean weighted) {
        Curve curve = channel.curve();
        if (curve != null) {
            return curve;
        }
        Plug plug = channel.plug();
        Plug inlet = routeOf(channel).inlet();
        curve = Curve.create(scene, plug, Keys.NONE.withWeighted(weighted));
        if (!ChannelStack.isBlending(inlet.node()) && !Layer.is(inlet.node())) {
            clips.channels().aboutToAnimate(inlet);
        }
        scene.graph().connect(curve.output(), inlet);
        return curve;
    }

    /** The keyed channels that the user has changed since the last call, and that still differ from their keys. */
    public List<Channel> takeChanged() {
        if (changed.isEmpty()) {
            return List.of();
        }
        List<Plug> plugs = List.copyOf(changed);
        changed.clear();
        return plugs.stream()
                .filter(plug -> plug.node().isAlive() && plug.isHeld())
                .map(Channel::new)
                .filter(channel -> channel.canBeKeyed() && channel.isKeyed())
                .toList();
    }

    /** Deletes curves. What they drove keeps its value, unless other clips count on its rest value. */
    public void delete(Collection<Curve> curves) {
        curves.forEach(clips.channels()::delete);
    }

    private static KeyRoute routeOf(Channel channel) {
        KeyRoute route = KeyRoute.of(channel.plug());
        if (route == null) {
            Plug driver = channel.plug().driver() != null
                    ? channel.plug().driver()
                    : channel.plug().source();
            throw SinewException.failure(
                    "\"" + channel.plug() + "\" is driven by \"" + driver + "\" and cannot be keyed.");
        }
        return route;
    }

    private static List<Channel> boundAxes(Channel channel) {
        Curve curve = channel.curve();
        Plug rotation = channel.plug().parent();
        if (curve == null || rotation == null || RotationCurves.inQuaternionMode(curve.node()) == null) {
            return List.of();
        }
        return rotation.children().stream()
                .map(Channel::new)
                .filter(Channel::canBeKeyed)
                .toList();
    }

    /** Undoing a key on its own frame brings back the pose that was keyed, as changed and not keyed. */
    private void holdAgainOnUndo(Set<Channel> channels) {
        Map<Plug, Double> held = new LinkedHashMap<>();
        channels.stream()
                .map(Channel::plug)
                .filter(Plug::isHeld)
                .forEach(plug -> held.put(plug, plug.underlyingValue()));
        double time = scene.timeline().seconds();
        scene.history().applyTransient(() -> {}, () -> {
            if (scene.timeline().seconds() == time) {
                held.forEach((plug, value) -> {
                    if (plug.isSettable()) {
                        plug.set(value);
                    }
                });
                changed.removeAll(held.keySet());
            }
        });
    }
}
