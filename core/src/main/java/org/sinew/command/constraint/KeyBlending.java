package org.sinew.command.constraint;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sinew.anim.blend.PairBlend;
import org.sinew.anim.curve.Curve;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.nodes.constraint.ConstraintFunctions;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Lets a constraint share channels with their keys, through a {@code pairBlend} as Maya does. */
public final class KeyBlending {
    private KeyBlending() {}

    /** Readies a channel for keys if a constraint drives it. A blend that this makes favours the keys. */
    public static void admitKeys(Scene scene, Plug channel) {
        Plug output = channel.source();
        if (output == null || !output.node().isA(Constraint.TYPE) || !isBlendable(channel)) {
            return;
        }
        double shown = channel.asDouble();
        Node blend = blendOf(scene, output.node(), channel.node(), 0);
        scene.graph().unlink(channel);
        join(blend, output, channel).store(shown);
    }

    /** Drives the wanted channels. Where one is keyed, an attribute such as {@code blendParent1} chooses between both. */
    static void drive(Scene scene, ConstraintFunctions constraint, Predicate<Plug> wanted) {
        Map<Plug, Plug> outputs = constraint.outputsByChannel();
        List<Plug> keyed = outputs.keySet().stream()
                .filter(wanted)
                .filter(KeyBlending::isKeyed)
                .toList();
        constraint.drive(
                wanted.and(channel -> !keyed.contains(channel) && !isBlended(requireNonNull(outputs.get(channel)))));
        for (Plug channel : keyed) {
            Node blend = blendOf(scene, constraint.node(), constraint.object(), 1);
            Plug curve = requireNonNull(channel.source());
            scene.graph().unlink(channel);
            scene.graph().connect(curve, join(blend, requireNonNull(outputs.get(channel)), channel));
        }
    }

    /** Leads a constraint's output through the blend to a free channel, and returns the input for the keys. */
    private static Plug join(Node blend, Plug output, Plug channel) {
        String name = capitalized(channel.attribute().name());
        blend.graph().connect(output, blend.plug("in" + name + "2"));
        blend.graph().connect(blend.plug("out" + name), channel);
        return blend.plug("in" + name + "1");
    }

    private static Node blendOf(Scene scene, Node constraint, Node object, double weight) {
        return constraint.outgoing().stream()
                .map(link -> link.destination().node())
                .filter(node -> node.isA(PairBlend.TYPE))
                .findFirst()
                .orElseGet(() -> {
                    Node blend = scene.create(PairBlend.TYPE, null);
                    Plug choice = addChoice(constraint, object);
                    choice.set(weight);
                    scene.graph().connect(choice, blend.plug(PairBlend.WEIGHT));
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

    private static boolean isBlended(Plug output) {
        return output.destinations().stream().anyMatch(input -> input.node().isA(PairBlend.TYPE));
    }

    private static boolean isKeyed(Plug channel) {
        Plug source = channel.source();
        return isBlendable(channel) && source != null && Curve.is(source.node());
    }

    private static boolean isBlendable(Plug channel) {
        return (Transform.TRANSLATE.contains(channel.attribute()) || Transform.ROTATE.contains(channel.attribute()))
                && !channel.is(Plug.Switch.LOCKED);
    }

    private static String capitalized(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1);
    }
}
