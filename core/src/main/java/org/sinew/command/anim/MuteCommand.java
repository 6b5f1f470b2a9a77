package org.sinew.command.anim;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.Muting;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** {@code mute}. */
final class MuteCommand implements Command {
    private static final Flag DISABLE = Flag.of("disable", "d");
    private static final Flag FORCE = Flag.of("force", "f");
    private static final Syntax SYNTAX = Syntax.of(
            "mute",
            "Holds channels, or the animated ones of objects, at their present values; their keys stay.",
            Syntax.QUERY,
            DISABLE,
            FORCE);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        List<Plug> channels = new ChannelScope(arguments, scene)
                .required().animatedChannels().stream().map(Channel::plug).toList();
        if (arguments.isQuery()) {
            return channels.stream().anyMatch(Muting::isMuted);
        } else if (arguments.has(DISABLE)) {
            channels.forEach(channel -> Muting.unmute(scene, channel, arguments.has(FORCE)));
            return null;
        }
        channels.forEach(Clips.of(scene).channels()::aboutToAnimate);
        return channels.stream()
                .map(channel -> scene.nameOf(Muting.mute(scene, channel)))
                .toArray(String[]::new);
    }
}
