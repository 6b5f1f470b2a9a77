package org.sinew.anim.blend;

import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Mute;
import org.sinew.anim.curve.Routes;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** Silences the animation of channels with {@code mute} nodes, and brings it back. */
public final class Muting {
    private Muting() {}

    public static boolean isMuted(Plug channel) {
        return nodeOf(channel).map(node -> node.plug(Mute.MUTE).asBoolean()).orElse(false);
    }

    /** Holds a channel at the value that it shows, and returns the node that does so. */
    public static Node mute(Scene scene, Plug channel) {
        if (!channel.attribute().kind().isNumeric()) {
            throw SinewException.invalid("\"" + channel + "\" is not a number, and cannot be muted.");
        }
        double shown = channel.asDouble();
        Node node = nodeOf(channel).orElseGet(() -> {
            Node made = scene.create(Mute.TYPE, "mute_" + Curve.nameFor(channel).replace(':', '_'));
            made.plug(Mute.INPUT).store(shown);
            Routes.insert(channel, made.plug(Mute.INPUT), made.plug(Mute.OUTPUT));
            return made;
        });
        node.plug(Mute.HOLD).store(shown);
        node.plug(Mute.MUTE).set(1);
        return node;
    }

    /** A node whose switch is animated stays, turned off, unless {@code force}. */
    public static void unmute(Scene scene, Plug channel, boolean force) {
        nodeOf(channel).ifPresent(node -> {
            if (force || node.plug(Mute.MUTE).driver() == null) {

                scene.delete(node);
            } else {
                node.plug(Mute.MUTE).set(0);
            }
        });
    }

    private static Optional<Node> nodeOf(Plug channel) {
        return Stream.ofNullable(channel.driver())
                .flatMap(top -> ChannelStack.under(top).outputs().stream())
                .map(Plug::node)
                .filter(node -> node.isA(Mute.TYPE))
                .findFirst();
    }
}
