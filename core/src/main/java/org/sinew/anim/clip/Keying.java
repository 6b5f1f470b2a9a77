package org.sinew.anim.clip;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.KeyRoute;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationCurves;
import org.sinew.base.SinewException;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** Sets keys on channels. Keys always go to the active clip. */
public final class Keying {
    private final Scene scene;

    /** What channels without keys were before the user changed them: their values in the other clips. */
    private final Map<Plug, Double> restValues = new HashMap<>();

    /** The driven plugs that the user has set since {@link #takeChanged}. */
    private final Set<Plug> changed = new LinkedHashSet<>();

    /** The nodes that were made in the active clip. No other clip knows them yet, so placing them sets their rest. */
    private final Set<Node> newcomers = new HashSet<>();

    private Keying(Scene scene) {
        this.scene = scene;
        scene.graph().listen(new GraphListener() {
            @Override
            public void nodeAdded(Node node) {
                if (scene.history().isRecording() && !Curve.is(node)) {
                    newcomers.add(node);
                }
            }

            @Override
            public void aboutToSet(Plug plug) {
                if (plug.driver() != null) {
                    changed.add(plug);
                } else if (plug.attribute().kind().isNumeric() && !newcomers.contains(plug.node())) {
                    restValues.putIfAbsent(
                            plug,
                            plug.stored() instanceof Double rest
                                    ? rest
                                    : plug.attribute().defaultNumber());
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
                Curve curve = curveOf(channel, style.weighted());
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
        Curve curve = channel.curve();
        if (curve != null) {
            return curve;
        }
        Plug plug = channel.plug();
        Plug inlet = routeOf(channel).inlet();
        curve = Curve.create(scene, plug, Keys.NONE.withWeighted(weighted));
        Double rest = restValues.get(inlet);
        if (rest != null && !rest.equals(inlet.stored()) && new Clips(scene).areKept()) {
            inlet.store(rest);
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
                .filter(channel -> channel.canBeKeyed() && channel.curve() != null)
                .toList();
    }

    /** Deletes a curve. What it drove keeps its value, unless other clips count on its rest value. */
    public void delete(Collection<Curve> curves) {
        boolean toRest = !curves.isEmpty() && new Clips(scene).areKept();
        for (Curve curve : curves) {
            if (toRest) {
                curve.targets().forEach(scene.graph()::unlink);
            }
            scene.delete(curve.node());
        }
    }

    /** Makes the values that were changed and never keyed part of the rest pose. */
    void acceptRestPose() {
        restValues.clear();
        newcomers.clear();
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
