package org.sinew.anim.clip;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.base.Subscription;
import org.sinew.character.Links;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Protected;

/** What keying, baking, switching and constraining must tell the clips, so that the edit stays in the active one. */
public final class ClipChannels {
    private final Clips clips;

    ClipChannels(Clips clips) {
        this.clips = clips;
    }

    /** Call this before asking which clip or layer a channel's keys go to: a new control joins its character. */
    public void aboutToKey(Plug channel) {
        if (channel.driver() == null) {
            clips.ownership().adopt(Ownership.subjectOf(channel));
        }
    }

    /** Call this before a channel gets keys or a blend. What it was posed to so far stays out of the other clips. */
    public void aboutToAnimate(Plug channel) {
        clips.ownership().adopt(Ownership.subjectOf(channel));
        if (hasOtherClips(channel)) {
            clips.rests().restore(channel);
        }
    }

    /** Gives a channel without keys the value back that it had before it was posed. */
    public void unpose(Plug channel) {
        clips.rests().restore(channel);
    }

    /** Call this before taking a channel from what the rig connects to it. The other clips keep that connection. */
    public void aboutToDisplace(Plug channel) {
        aboutToAnimate(channel);
        clips.wiring().displace(channel);
    }

    /** Connects a channel to a curve in place of all that drove it. The curves and blends that this leaves idle go. */
    public void replaceDriver(Plug channel, Plug curve) {
        aboutToDisplace(channel);
        Plug old = channel.source();
        DynamicPlugs.relink(channel, curve);
        clips.wiring().settle();
        if (old != null && ChannelStack.isAnimation(old)) {
            clips.repair().deleteSpent(old.node());
        }
    }

    /** Whether the channel's character has clips with nodes, which count on its rest value. */
    public boolean hasOtherClips(Plug channel) {
        return !clips.ownership().clipsOf(Ownership.of(channel)).isEmpty();
    }

    /** Whether any clip has keys or a blend on a channel. */
    public boolean isAnimatedInAnyClip(Plug channel) {
        Plug inlet = Routes.passedThrough(channel);
        return Stream.of(channel, inlet)
                        .anyMatch(plug -> TrackSlot.on(plug).stream().anyMatch(slot -> slot.source() != null)
                                || (plug.driver() != null && ChannelStack.isAnimation(plug.driver())))
                || PackedTracks.moving(channel.node()).stream().anyMatch(clip -> new PackedTracks(clip)
                        .read(channel.node()).stream().anyMatch(track -> track.channel() == channel));
    }

    /** Has what is connected to a channel, such as a constraint, act in the active clip alone. */
    public void keepDriverInClip(Plug channel) {
        if (hasOtherClips(channel)) {
            clips.keep(activeOn(channel));
            clips.wiring().claim(channel);
        }
    }

    /** Whether a constraint moves nothing now: it belongs to a clip that is not playing, or a bake has replaced it. */
    public static boolean isDormant(Node constraint) {
        return !reachesAChannel(constraint);
    }

    public static boolean waitsInAnotherClip(Node constraint) {
        return ClipWiring.belongsToClips(constraint) && isDormant(constraint);
    }

    /** Sets a channel without keys for the whole of the active clip, and for no other. */
    public void set(Plug channel, double value) {
        aboutToAnimate(channel);
        if (hasOtherClips(channel)) {
            TrackSlot slot = clips.keep(activeOn(channel)).requireSlot(channel);
            slot.setValue(value);
            slot.showValue();
        } else {
            channel.store(value);
        }
    }

    /** Runs work whose changes to channels without keys hold in the active clip alone. */
    public void inActiveClip(Runnable work) {
        Set<Plug> set = new LinkedHashSet<>();
        GraphListener watcher = new GraphListener() {
            @Override
            public void aboutToSet(Plug plug) {
                if (plug.driver() == null && plug.attribute().kind().isNumeric()) {
                    clips.rests().remember(plug);
                    set.add(plug);
                }
            }
        };
        try (Subscription unused = clips.scene().graph().listen(watcher)) {
            work.run();
        }
        set.forEach(this::keepInClip);
    }

    /** Takes curves out of the clips that play them. One from a referenced file cannot be deleted, and stays behind. */
    public void delete(Curve curve) {
        clips.wiring().settle();
        for (Plug target : curve.targets()) {
            if (Protected.is(curve.node())
                    || hasOtherClips(target)
                    || (clips.areKept() && ChannelStack.isBlending(target.node()))) {
                clips.scene().graph().unlink(target);
            }
        }
        clips.wiring().settle();
        if (!Protected.is(curve.node()) && curve.node().isAlive()) {
            clips.scene().delete(curve.node());
        }
    }

    /** The clip that a channel's keys go to. */
    public Clip activeOn(Plug channel) {
        return clips.wiring()
                .activeOn(channel)
                .map(clips::clip)
                .orElseGet(() -> new Clip(clips, Ownership.of(channel)));
    }

    /** Makes the value that a channel was set to the active clip's own. */
    void keepInClip(Plug channel) {
        clips.ownership().adopt(Ownership.subjectOf(channel));
        if (channel.driver() == null && hasOtherClips(channel)) {
            double value = channel.storedNumber();
            clips.rests().restore(channel);
            if (value != channel.storedNumber()) {
                set(channel, value);
            }
        }
    }

    private static boolean reachesAChannel(Node start) {
        Set<Node> seen = new HashSet<>();
        Deque<Node> pending = new ArrayDeque<>(List.of(start));
        while (!pending.isEmpty()) {
            for (Connection link : pending.pop().outgoing()) {
                Node user = link.destination().node();
                boolean fed = Links.carriesValue(link) && user != start;
                if (fed && !ChannelStack.isBlending(user)) {
                    return true;
                } else if (fed && seen.add(user)) {
                    pending.add(user);
                }
            }
        }
        return false;
    }
}
