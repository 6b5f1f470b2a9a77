package org.sinew.editor.animation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.KeyTimes;
import org.sinew.anim.edit.DrivenKeys;
import org.sinew.anim.edit.KeySelection;
import org.sinew.anim.edit.Keying;
import org.sinew.base.Subscription;
import org.sinew.command.Session;
import org.sinew.command.anim.WholeCharacter;
import org.sinew.editor.clip.CurrentCharacter;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** The curves that the panels show: those of the {@link KeySubject}. They are looked up again only after they may have changed. */
final class ShownCurves implements GraphListener {
    /** One channel's curve. */
    record Track(String label, Plug plug, Curve curve) {}

    /** An object with its tracks and those of its shapes. */
    record Owner(Node node, List<Track> tracks) {
        List<Curve> curves() {
            return tracks.stream().map(Track::curve).toList();
        }
    }

    /** @param weights the keyed settings of the layer that takes keys, where they are not among the owners */
    private record Showing(
            KeySubject subject,
            Optional<Layer> layer,
            String caption,
            List<Owner> owners,
            List<Owner> weights,
            List<Owner> both) {}

    private final Session session;
    private final Map<List<Curve>, KeyTimes> times = new HashMap<>();
    private final Map<List<Curve>, KeyTimes> selectedTimes = new HashMap<>();
    private final CurrentCharacter current;
    private @Nullable Showing showing;
    private boolean whole;
    private boolean doubted;
    private Map<Curve, BitSet> selectedKeys = Map.of();
    private long selectedKeysRevision = -1;

    ShownCurves(Session session, CurrentCharacter current) {
        this.session = session;
        this.current = current;
        current.listen(this::forgetIfAnotherCharacter);
    }

    /** Listens to a scene that has just been opened. */
    Subscription follow(Scene scene) {
        whole = false;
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

    KeySubject subject() {
        return showing().subject;
    }

    KeySubject wholeCharacter() {
        return KeySubject.whole(current);
    }

    /** Whether the whole character is shown whatever is selected. */
    boolean isWhole() {
        return whole;
    }

    void setWhole(boolean on) {
        if (whole && !on && !selectedKeys().isEmpty()) {
            session.perform("selectKey", "-clear");
        }
        whole = on;
        forgetOwners();
    }

    /** The subject's objects with their curves; the same list until those change. */
    List<Owner> owners() {
        return showing().owners;
    }

    /** The same after the keys of the layer's weight. */
    List<Owner> withWeights() {
        return showing().both;
    }

    /** All curves of a character are a thicket, so the graph does not show them merely because nothing is selected. */
    List<Owner> forGraph() {
        return whole || session.scene().selection().lead().isPresent() ? showing().both : showing().weights;
    }

    /** A few words for what is shown. */
    String caption() {
        return showing().caption;
    }

    /** The one layer whose keys are shown, where one was chosen. */
    Optional<Layer> layer() {
        return showing().layer.filter(unused -> subject().character().isEmpty());
    }

    /** Those of the clip on show, the base first. */
    List<Layer> layers() {
        return characterOf(subject()).layers();
    }

    /** The end of a sentence that names the layer on show, or nothing. */
    String onLayer() {
        return showing()
                .layer
                .filter(layer -> !layer.isBase())
                .map(layer -> " on the layer " + layer.name())
                .orElse("");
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
        } else if (Layer.is(plug.node())) {
            forgetOwners();
        }
    }

    @Override
    public void nodeRenamed(Node node, String oldName) {
        forgetOwners();
    }

    @Override
    public void connectionChanged(Connection connection, boolean made) {
        forgetOwners();
    }

    /** Clicking another character in the Clips list changes nothing in the scene. */
    private void forgetIfAnotherCharacter() {
        if (showing != null && showing.subject.character().isPresent()) {
            doubted = true;
        }
    }

    private void forgetOwners() {
        showing = null;
        forgetKeys();
    }

    private void forgetKeys() {
        times.clear();
        selectedKeysRevision = -1;
    }

    private Showing showing() {
        if (doubted && showing != null && !showing.subject.character().equals(Optional.of(current.whole()))) {
            showing = null;
        }
        doubted = false;
        if (showing == null) {
            showing = lookUp();
        }
        return showing;
    }

    private Showing lookUp() {
        KeySubject subject = whole
                ? wholeCharacter()
                : KeySubject.of(session.scene().selection().nodes(), current);
        Optional<Layer> layer =
                characterOf(subject).layers().stream().filter(Layer::takesKeys).findFirst();
        List<Owner> weights = ownersOf(layer.map(WholeCharacter::settingsOf).orElse(List.of()));
        if (subject.character().isPresent()) {
            List<Owner> owners = ownersOf(subject.character().get().tracks());
            return new Showing(subject, layer, "Whole character", owners, weights, owners);
        }
        List<Owner> owners = ownersAmong(subject.objects());
        List<Owner> both =
                Stream.concat(weights.stream(), owners.stream()).distinct().toList();
        String caption = layer.map(each -> each.isBase() ? "Base" : each.name()).orElse("Selection");
        return new Showing(subject, layer, caption, owners, weights, both);
    }

    /** That of the selection, even while another is marked in the Clips list. */
    private WholeCharacter characterOf(KeySubject subject) {
        Clips clips = Clips.of(session.scene());
        return subject.character()
                .or(() -> session.scene()
                        .selection()
                        .lead()
                        .filter(node -> node.isA(DagNode.TYPE))
                        .map(node -> new WholeCharacter(clips, clips.ownerOf(node))))
                .orElseGet(current::whole);
    }

    /** The layers' own rows come first, where they are found. */
    private static List<Owner> ownersOf(List<org.sinew.anim.clip.Track> tracks) {
        Map<Node, List<Track>> byNode = new LinkedHashMap<>();
        for (org.sinew.anim.clip.Track track : tracks) {
            Node node = track.channel().node();
            String layer = track.layer() == null || Layer.is(node) ? "" : " · " + track.layer();
            byNode.computeIfAbsent(node, unused -> new ArrayList<>())
                    .add(new Track(labelOf(track.channel(), track.curve()) + layer, track.channel(), track.curve()));
        }
        return byNode.entrySet().stream()
                .map(entry -> new Owner(entry.getKey(), entry.getValue()))
                .sorted(Comparator.comparing(owner -> !Layer.is(owner.node())))
                .toList();
    }

    private List<Owner> ownersAmong(List<Node> nodes) {
        return nodes.stream()
                .map(node -> new Owner(node, tracksOf(node)))
                .filter(owner -> !owner.tracks.isEmpty())
                .toList();
    }

    private List<Track> tracksOf(Node node) {
        return Stream.concat(Stream.of(node), Hierarchy.shapesOf(node).stream())
                .distinct()
                .flatMap(each -> Channel.animatedIn(each).stream())
                .flatMap(channel -> Keying.of(session.scene()).curvesOf(channel).stream()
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
