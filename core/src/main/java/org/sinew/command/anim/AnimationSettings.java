package org.sinew.command.anim;

import java.util.List;
import org.sinew.anim.Playback;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.edit.Keying;
import org.sinew.command.Session;

/** How one session plays and keys, whichever scene is open. */
public final class AnimationSettings {
    private final Session session;
    private final Playback playback;
    private KeyStyle style = KeyStyle.DEFAULT;
    private boolean autoKey;

    private AnimationSettings(Session session) {
        this.session = session;
        playback = new Playback(session::scene);
        session.followScene(scene -> playback.stop());
        session.afterEachCommand(this::keyChanges);
    }

    public static AnimationSettings of(Session session) {
        return session.service(AnimationSettings.class, AnimationSettings::new);
    }

    public Playback playback() {
        return playback;
    }

    public KeyStyle style() {
        return style;
    }

    /** Whether a command that changes a keyed channel also keys it, in the same undo step. */
    public boolean isAutoKeyOn() {
        return autoKey;
    }

    void setStyle(KeyStyle style) {
        this.style = style;
    }

    void setAutoKey(boolean on) {
        List<Channel> unused = Keying.of(session.scene()).takeChanged();
        autoKey = on;
    }

    private void keyChanges() {
        Keying keying = Keying.of(session.scene());
        List<Channel> changed = autoKey ? keying.takeChanged() : List.of();
        if (!changed.isEmpty()) {
            keying.key(changed, style);
        }
    }
}
