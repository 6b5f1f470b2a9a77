package org.sinew.command.anim;

import org.sinew.anim.blend.Channel;
import org.sinew.command.Arguments;
import org.sinew.command.Query;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.scene.Hierarchy;

/** {@code listAnimatable}. */
final class ListAnimatable implements Query {
    private static final Syntax SYNTAX =
            ChannelScope.syntax("listAnimatable", "Lists the channels of objects that can be keyed.");

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public Object run(Arguments arguments, Session session) {
        return new ChannelScope(arguments, session.scene())
                .channels().stream()
                        .filter(Channel::canBeKeyed)
                        .map(channel -> Hierarchy.pathOf(channel.plug().node()) + "."
                                + channel.plug().path())
                        .toArray(String[]::new);
    }
}
