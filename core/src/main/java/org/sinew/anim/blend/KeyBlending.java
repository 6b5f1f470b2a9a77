package org.sinew.anim.blend;

import static java.util.Objects.requireNonNull;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Lets a constraint share channels with their keys, through a {@code pairBlend} as Maya does. */
public final class KeyBlending {
    private KeyBlending() {}

    public static boolean isBlendable(Plug channel) {
        return (Transform.TRANSLATE.contains(channel.attribute()) || Transform.ROTATE.contains(channel.attribute()))
                && !channel.is(Plug.Switch.LOCKED);
    }

    /** Whether a constraint drives a channel directly, and could share it with keys. */
    public static boolean couldAdmitKeys(Plug channel) {
        Plug output = channel.source();
        return output != null && output.node().isA(Constraint.TYPE) && isBlendable(channel);
    }

    /** Readies a channel that {@linkplain #couldAdmitKeys could admit keys}. A blend that this makes favours the keys. */
    public static void admitKeys(Scene scene, Plug channel) {
        double shown = channel.asDouble();
        join(scene, requireNonNull(channel.source()), channel, 0).store(shown);
    }

    /** Puts keys under the constraint that drives a channel, where they show once its influence is faded. */
    public static void blendUnder(Scene scene, Plug channel, Plug keys) {
        scene.graph().connect(keys, join(scene, requireNonNull(channel.source()), channel, 1));
    }

    /** Puts a constraint's output over the animation of a channel. An attribute such as {@code blendParent1} fades it. */
    public static void blendOver(Scene scene, Plug channel, Plug output) {
        Plug animation = requireNonNull(channel.source());
        scene.graph().connect(animation, join(scene, output, channel, 1));
    }

    /** Leads a constraint's output through a blend to a channel, and returns the input for the keys. */
    private static Plug join(Scene scene, Plug output, Plug channel, double weight) {
        Node blend = blendOf(scene, output.node(), channel.node(), weight);
        String name = capitalized(channel.attribute().name());
        DynamicPlugs.relink(blend.plug("in" + name + "2"), output);
        DynamicPlugs.relink(channel, blend.plug("out" + name));
        return blend.plug("in" + name + "1");
    }

    /** The constraint's blend in the clip that is playing, which is made if there is none. */
    private static Node blendOf(Scene scene, Node constraint, Node object, double weight) {
        return Stream.of(Transform.TRANSLATE, Transform.ROTATE)
                .flatMap(channel -> object.plug(channel).children().stream())
                .flatMap(axis -> new Channel(axis).stack().stream())
                .flatMap(stack -> stack.outputs().stream())
                .map(Plug::node)
                .filter(node -> node.isA(PairBlend.TYPE)
                        && node.incoming().stream()
                                .anyMatch(link -> link.source().node() == constraint))
                .findFirst()
                .orElseGet(() -> {
                    Node blend = scene.create(PairBlend.TYPE, null);
                    PairBlend.markAsBlendingKeys(blend);
                    Plug choice = addChoice(constraint, object);
                    choice.store(weight);
                    scene.graph().connect(choice, blend.plug(PairBlend.WEIGHT));
                    scene.graph().connect(object.plug(Transform.ROTATE_ORDER), blend.plug(PairBlend.ROTATE_ORDER));
                    return blend;
                });
    }

    private static Plug addChoice(Node constraint, Node object) {
        String stem = "blend" + capitalized(constraint.type().name().replace("Constraint", ""));
        String name = IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> stem + number)
                .filter(candidate -> object.findAttribute(candidate) == null)
                .findFirst()
                .orElseThrow();
        return object.addAttribute(
                Attribute.number(name, name).defaultValue(1).range(0, 1).keyable());
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
