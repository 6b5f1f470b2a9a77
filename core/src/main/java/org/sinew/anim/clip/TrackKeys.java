package org.sinew.anim.clip;

import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
import org.sinew.graph.Plug;

/** The keys of a channel as plain data, which no curve node holds yet. */
public record TrackKeys(Plug channel, Keys keys, RotationMode mode) {
    public TrackKeys(Plug channel, Keys keys) {
        this(channel, keys, RotationMode.EULER);
    }
}
