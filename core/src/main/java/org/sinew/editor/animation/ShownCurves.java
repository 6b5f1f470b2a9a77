package org.sinew.editor.animation;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.anim.edit.DrivenKeys;
import org.sinew.anim.edit.KeySelection;
import org.sinew.base.Subscription;
import org.sinew.command.Session;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** The curves of the selected objects, which the panels show. They are looked up again only after they may have changed. */
final class ShownCurves implements GraphListener {
    /** One channel's curve. */
    record Track(String label, Plug plug, Curve curve) {}

    /** An object with its tracks and those of its shapes. */
    record Owner(Node node, List<Track> tracks) {
        List<Curve> curves() {
            return tracks.stream().map(Track::curve).toList();
        }
    }

    private final Session session;
    private final Map<List<Curve>, KeyTimes> times = new HashMap<>();
    private final Map<List<Curve>, KeyTimes> selectedTimes = new HashMap<>();
    private @Nullable List<Owner> selected;
    private @Nullable List<Owner> all;
    private Map<Curve, BitSet> selectedKeys = Map.of();
    private long selectedKeysRevision = -1;

    ShownCurves(Session session) {
        this.session = session;
    }

    /** Listens to a scene that has just been opened. */
    Subscription follow(Scene scene) {
        forgetOwners();
        List<Subscription> both =
                List.of(scene.graph().listen(this), scene.selection().listen(this::forgetOwners));
        return () -> both.forEach(Subscription::close);
    }

    static List<Curve> curvesOf(List<Owner> owners) {
        return owners.stream()
                .flatMap(owner -> owner.curves().stream())
                .distinct()
                .toList();
    }

    /** The same list until the selection or its curves change. */
    List<Owner> ofSelection() {
        if (selected == null) {
            selected = ownersAmong(session.scene().selection().nodes());
        }
        return selected;
    }

    /** With nothing selected, everything that the active clip animates. */
    List<Owner> ofSelectionOrClip() {
        Scene scene = session.scene();
        if (!scene.selection().nodes().isEmpty()) {
            return ofSelection();
        } else if (all == null) {
            all = ownersAmong(Clips.of(scene).active().stream()
                    .flatMap(clip -> clip.tracks().stream())
                    .map(track -> track.channel().node())
                    .distinct()
                    .toList());
        }
        return all;
    }

    KeyTimes timesOf(List<Curve> curves) {
        return times.computeIfAbsent(curves, KeyTimes::of);
    }

    KeyTimes selectedTimesOf(List<Curve> curves) {
        Map<Curve, BitSet> chosen = selectedKeys();
        return selectedTimes.computeIfAbsent(
                curves,
                unused -> KeyTimes.of(
                        curves.stream().filter(chosen::containsKey).toList(),
                        (curve, index) -> requireNonNull(chosen.get(curve)).get(index)));
    }

    /** The selected keys, not to be changed; the same map until they or any curve change. */
    Map<Curve, BitSet> selectedKeys() {
        KeySelection selection = KeySelection.of(session.scene());
        if (selection.revision() != selectedKeysRevision) {
            selectedKeysRevision = selection.revision();
            selectedKeys = selection.keys();
            selectedTimes.clear();
        }
        return selectedKeys;
    }

    @Override
    public void valueChanged(Plug plug) {
        if (Curve.is(plug.node())) {
            forgetKeys();
        } else if (plug.node().type().name().equals("animLayer")) {
            forgetOwners();
        }
    }

    @Override
    public void connectionChanged(Connection connection, boolean made) {
        forgetOwners();
    }

    private void forgetOwners() {
        selected = null;
        all = null;
        forgetKeys();
    }

    private void forgetKeys() {
        times.clear();
        selectedKeysRevision = -1;
    }

    private static List<Owner> ownersAmong(List<Node> nodes) {
        return nodes.stream()
                .map(node -> new Owner(node, tracksOf(node)))
                .filter(owner -> !owner.tracks.isEmpty())
                .toList();
    }

    private static List<Track> tracksOf(Node node) {
        return Stream.concat(Stream.of(node), Hierarchy.shapesOf(node).stream())
                .distinct()
                .flatMap(each -> Channel.animatedIn(each).stream())
                .flatMap(channel -> channel.curves().stream()
                        .map(curve -> new Track(labelOf(channel.plug(), curve), channel.plug(), curve)))
                .toList();
    }

    private static String labelOf(Plug plug, Curve curve) {
        String name = Objects.requireNonNullElse(
                plug.alias(), plug.isElement() ? plug.path() : plug.attribute().name());
        String spaced = name.replaceAll("(?<=[a-z])(?=[A-Z])", " ");
        Plug driver = curve.isTimed() ? null : DrivenKeys.driverOf(curve);
        return Character.toUpperCase(spaced.charAt(0)) + spaced.substring(1) + (driver == null ? "" : " by " + driver);
    }
}
