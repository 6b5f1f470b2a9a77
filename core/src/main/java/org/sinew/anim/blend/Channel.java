package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.CharacterSet;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;

/** A plug as an animator sees it: with its curves, whatever blends, layers or character sets stand in between. */
public record Channel(Plug plug) {
    /** The unlocked numbers of a node that are marked as keyable. */
    public static List<Channel> keyableIn(Node node) {
        return node.attributes().stream()
                .map(node::plug)
                .flatMap(top -> top.leaves().stream())
                .filter(leaf -> leaf.is(Plug.Switch.KEYABLE) && !leaf.is(Plug.Switch.LOCKED))
                .filter(leaf -> leaf.attribute().kind().isNumeric())
                .map(Channel::new)
                .toList();
    }

    /** The channels of a node that have curves, in the order of its attributes. */
    public static List<Channel> animatedIn(Node node) {
        return node.usedPlugs().stream()
                .flatMap(top -> top.leaves().stream())
                .filter(leaf -> leaf.driver() != null)
                .map(Channel::new)
                .filter(channel -> channel.isKeyed() || !channel.curves().isEmpty())
                .toList();
    }

    /** Whether it is an unlocked number that nothing drives, or only what keys can get through. */
    public boolean canBeKeyed() {
        return plug.attribute().kind().isNumeric()
                && plug.attribute().is(Attribute.Trait.WRITABLE)
                && !plug.is(Plug.Switch.LOCKED)
                && KeyRoute.of(plug) != null;
    }

    /** The time curve that a new key would go to, if there is one yet. */
    public @Nullable Curve curve() {
        KeyRoute route = KeyRoute.of(plug);
        Plug driver = route == null ? null : route.inlet().driver();
        return driver == null ? null : new Curve(driver.node());
    }

    /** The curves that follow a driver instead of time. */
    public List<Curve> drivenCurves() {
        Plug driver = Routes.unconvertedDriver(Routes.passedThrough(plug));
        Stream<@Nullable Plug> sources = driver != null && driver.node().isA(BlendWeighted.TYPE)
                ? driver.node().plug(BlendWeighted.INPUT).elements().stream().map(Routes::unconvertedDriver)
                : Stream.ofNullable(driver);
        return sources.filter(source -> source != null && Curve.is(source.node()))
                .map(source -> new Curve(requireNonNull(source).node()))
                .filter(curve -> !curve.isTimed())
                .toList();
    }

    /** What lies between the channel and its base curve, if anything drives it. */
    public Optional<ChannelStack> stack() {
        Plug top = plug.driver();
        Plug inlet = Routes.passedThrough(plug);
        // Layers lie behind a character set, and mutes before it.
        return Optional.ofNullable(inlet.node().isA(CharacterSet.TYPE) ? inlet.driver() : top)
                .map(ChannelStack::under);
    }

    /** Whether it has keys over time, on any layer. */
    public boolean isKeyed() {
        return stack().filter(stack -> !stack.curves().isEmpty()).isPresent();
    }

    /** Whether a new key would go to a layer. */
    public boolean isKeyedInto(Layer layer) {
        KeyRoute route = KeyRoute.of(plug);
        return route != null
                && route.layers().stream()
                        .filter(KeyRoute.Crossing::intoLayer)
                        .findFirst()
                        .map(crossing -> layer.equals(Layer.of(crossing.node())))
                        .orElseGet(layer::isBase);
    }

    /** The time curve, or else the driven ones. */
    public List<Curve> curves() {
        Curve timed = curve();
        return timed != null ? List.of(timed) : drivenCurves();
    }
}
