package org.sinew.editor.channel;

import com.badlogic.gdx.graphics.Color;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.edit.Keying;
import org.sinew.editor.ui.Palette;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** What gives a channel its value. */
public enum ChannelState {
    FREE(null, ""),
    KEYED(Palette.KEY, "Keyed on this frame"),
    ANIMATED(Palette.ANIMATED, "Has keys on other frames"),
    LAYERED(Palette.LAYERED, "Has keys on other layers, and none on the one that takes keys"),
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

    /** Keys count on the layer that takes them. */
    public static ChannelState of(Scene scene, Plug plug) {
        Channel channel = new Channel(plug);
        if (plug.is(Plug.Switch.LOCKED)) {
            return LOCKED;
        } else if (plug.isHeld()) {
            return HELD;
        } else if (channel.isKeyed() || channel.curve() != null) {
            List<Curve> curves = Keying.of(scene).curvesOf(channel);
            if (!curves.isEmpty()) {
                return curves.get(0).keys().indexAt(scene.graph().time()) >= 0 ? KEYED : ANIMATED;
            } else if (channel.canBeKeyed()) {
                return LAYERED;
            }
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
