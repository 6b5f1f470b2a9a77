package org.sinew.editor.channel;

import com.badlogic.gdx.graphics.Color;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.editor.ui.Palette;
import org.sinew.graph.Plug;

/** What gives a channel its value. */
public enum ChannelState {
    FREE(null, ""),
    KEYED(Palette.KEY, "Keyed on this frame"),
    ANIMATED(Palette.ANIMATED, "Has keys on other frames"),
    HELD(Palette.HELD, "Changed since its key. Key it, or the change goes when the time changes"),
    DRIVEN(Palette.DRIVEN, "Driven by a constraint, IK, an expression or another connection"),
    LOCKED(Palette.LOCKED, "Locked");

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes the palette.
    private final @Nullable Color color;

    private final String meaning;

    ChannelState(@Nullable Color color, String meaning) {
        this.color = color;
        this.meaning = meaning;
    }

    public static ChannelState of(Plug plug) {
        Channel channel = new Channel(plug);
        if (plug.is(Plug.Switch.LOCKED)) {
            return LOCKED;
        } else if (plug.isHeld()) {
            return HELD;
        } else if (channel.curve() != null) {
            return channel.hasKeyAt(plug.node().graph().time()) ? KEYED : ANIMATED;
        }
        return plug.isTakenOver() || (plug.driver() != null && !plug.isSettable()) ? DRIVEN : FREE;
    }

    public @Nullable Color color() {
        return color;
    }

    String meaning() {
        return meaning;
    }
}
