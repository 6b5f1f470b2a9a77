package org.sinew.anim.clip;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.blend.PairBlend;
import org.sinew.anim.curve.Curve;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.DagNode;
import org.sinew.scene.Scene;

/** Remembers what channels without keys were before the user posed them, since that is what the other clips show. */
final class RestValues implements GraphListener {
    private static final Pattern SWITCH_NAME = Pattern.compile("(?i).*(ik_?fk|fk_?ik).*|ikBlend|space");
    /** How many utility nodes may lie between a control's switch and what it switches. */
    private static final int SWITCH_REACH = 3;

    private final Scene scene;
    private Map<Plug, Double> before = new HashMap<>();
    /** The nodes that were made in the active clip. No other clip knows them yet, so placing them sets their rest. */
    private Set<Node> newcomers = new HashSet<>();

    private final Set<Plug> posed = new LinkedHashSet<>();

    RestValues(Scene scene) {
        this.scene = scene;
        scene.graph().listen(this);
    }

    @Override
    public void nodeAdded(Node node) {
        if (scene.history().isRecording() && !scene.history().isTakingBack() && !Curve.is(node)) {
            newcomers.add(node);
        }
    }

    @Override
    public void aboutToSet(Plug plug) {
        if (plug.driver() == null && plug.attribute().kind().isNumeric() && !newcomers.contains(plug.node())) {
            remember(plug);
            posed.add(plug);
        }
    }

    /** Notes a channel's rest value before it is set, unless that is known. */
    void remember(Plug channel) {
        if (!before.containsKey(channel)) {
            double rest = channel.storedNumber();
            scene.history().applyTransient(() -> before.put(channel, rest), () -> before.remove(channel));
        }
    }

    /** The channels without keys that were set since the last call. */
    List<Plug> takePosed() {
        List<Plug> plugs = posed.stream()
                .filter(plug -> plug.node().isAlive() && before.containsKey(plug))
                .toList();
        posed.clear();
        return plugs;
    }

    /** Gives a channel the value back that it had before it was posed. */
    void restore(Plug channel) {
        Double rest = before.get(channel);
        if (rest != null) {
            if (rest != channel.storedNumber() && TrackSlot.on(channel).stream().noneMatch(TrackSlot::showsValue)) {
                channel.store(rest);
            }
            scene.history().applyTransient(() -> before.remove(channel), () -> before.put(channel, rest));
        }
    }

    /** Makes what was posed and never keyed the rest pose of some nodes. */
    void accept(Predicate<Node> nodes) {
        Map<Plug, Double> oldBefore = before;
        Set<Node> oldNewcomers = newcomers;
        Map<Plug, Double> newBefore = new HashMap<>(before);
        Set<Node> newNewcomers = new HashSet<>(newcomers);
        newBefore.keySet().removeIf(plug -> nodes.test(plug.node()));
        newNewcomers.removeIf(node -> !node.isAlive() || nodes.test(node));
        if (newBefore.size() < before.size() || newNewcomers.size() < newcomers.size()) {
            scene.history()
                    .applyTransient(() -> replace(newBefore, newNewcomers), () -> replace(oldBefore, oldNewcomers));
        }
    }

    /** Whether a channel chooses a space, between IK and FK, or between keys and a constraint, which is a clip's own matter. */
    static boolean isSwitch(Plug channel) {
        return !ChannelStack.isBlending(channel.node()) && switches(channel, SWITCH_REACH);
    }

    private static boolean switches(Plug plug, int reach) {
        if (SWITCH_NAME.matcher(plug.attribute().name()).matches()
                || (plug.attribute() == PairBlend.WEIGHT && ChannelStack.isBlending(plug.node()))) {
            return true;
        }
        boolean utility = reach < SWITCH_REACH && !plug.node().isA(DagNode.TYPE);
        Stream<Plug> next = utility
                ? plug.node().outgoing().stream().map(Connection::destination)
                : reach == SWITCH_REACH ? plug.destinations().stream() : Stream.empty();
        return reach > 0
                && next.filter(each -> each.attribute().kind().isNumeric()
                                || each.attribute().kind() == ValueKind.GENERIC)
                        .anyMatch(each -> switches(each, reach - 1));
    }

    private void replace(Map<Plug, Double> values, Set<Node> nodes) {
        before = values;
        newcomers = nodes;
    }
}
