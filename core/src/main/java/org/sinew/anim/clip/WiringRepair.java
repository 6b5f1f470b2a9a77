package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.blend.PairBlend;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.character.Characters;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.scene.Protected;
import org.sinew.scene.Scene;

/** Keeps every clip whole when a node goes, whether or not the clip is playing and whoever deletes the node. */
final class WiringRepair implements GraphListener {
    private final Scene scene;
    private final ClipWiring wiring;
    private final Set<Node> going = new HashSet<>();
    private boolean sparingConstraints;

    WiringRepair(Scene scene, ClipWiring wiring) {
        this.scene = scene;
        this.wiring = wiring;
        scene.graph().listen(this);
    }

    @Override
    public void aboutToDelete(Node node) {
        if (!going.add(node)) {
            return;
        }
        try {
            repairAround(node);
        } finally {
            going.remove(node);
        }
    }

    /** Takes a slot off its clip, with the curves and blends that served it alone. */
    void discard(TrackSlot slot) {
        if (!slot.exists()) {
            return;
        }
        Plug source = slot.source();
        wiring.unwire(slot);
        slot.remove();
        if (source != null) {
            deleteIfUnused(source.node());
        }
    }

    private void repairAround(Node node) {
        if (ClipNode.is(node)) {
            wiring.settle();
            ClipNode clip = new ClipNode(node);
            // Deleting only the node of the active clip leaves its keys playing.
            clip.slots().stream().filter(slot -> !slot.isWired()).forEach(this::discard);
        } else if (Layer.is(node)) {
            Layer layer = new Layer(node);
            List<Curve> settings = layer.settingCurves();
            layer.children().forEach(child -> delete(child.node()));
            layer.blends().forEach(this::delete);
            settings.stream().filter(curve -> curve.targets().size() == 1).forEach(curve -> delete(curve.node()));
        } else if (ChannelStack.isBlending(node)) {
            closeGap(node);
        } else {
            releaseChannels(node);
            TrackSlot.on(node).forEach(this::discard);
            PackedTracks.moving(node).forEach(clip -> new PackedTracks(clip).drop(node));
            dissolveBlendsOf(node);
            deleteIfLastMember(node);
        }
        for (Connection link : node.outgoing()) {
            Node user = link.destination().node();
            if (user.isAlive()
                    && ClipNode.is(user)
                    && new ClipNode(user).isActive()
                    && new ClipNode(user).isOwnedThrough(link)) {
                wiring.stop(new ClipNode(user));
            }
        }
    }

    /** A character goes with its last member, unless its clips still move something. */
    private void deleteIfLastMember(Node node) {
        SceneCharacter character = Characters.listing(node).orElse(SceneCharacter.SCENE);
        Node holder = character.node();
        if (holder != null && character.members().equals(List.of(node))) {
            List<ClipNode> clips = ClipNode.of(holder);
            if (clips.stream()
                    .allMatch(clip -> clip.slots().isEmpty()
                            && new PackedTracks(clip).nodes().isEmpty())) {
                List<Layer> layers = clips.stream()
                        .flatMap(clip -> clip.listedLayers().stream())
                        .toList();
                clips.forEach(clip -> delete(clip.node()));
                layers.stream()
                        .filter(Layer::isBase)
                        .filter(base -> base.withDescendants().stream()
                                .allMatch(each -> ClipNode.listing(each).isEmpty()))
                        .forEach(base -> delete(base.node()));
                delete(holder);
            }
        }
    }

    /** What a deleted curve or constraint last gave must not become the rest value of every other clip. */
    private void releaseChannels(Node source) {
        for (TrackSlot slot : TrackSlot.fedBy(source)) {
            if (slot.isWired()) {
                scene.graph().unlink(slot.channel());
            }
            slot.setSource(null);
            if (slot.isEmpty() && slot.displaced() == null) {
                slot.remove();
            }
        }
    }

    /** Hands what a blending node feeds to whatever lies under it. */
    private void closeGap(Node blend) {
        wiring.settle();
        Map<Plug, Plug> inputs = new LinkedHashMap<>();
        ChannelStack.outputsOf(blend)
                .forEach(output -> inputs.put(output, requireNonNull(ChannelStack.inputUnder(output))));
        List<Node> sources =
                blend.incoming().stream().map(link -> link.source().node()).toList();
        Plug choice = blend.isA(PairBlend.TYPE) ? blend.plug(PairBlend.WEIGHT).source() : null;
        for (TrackSlot slot : TrackSlot.fedBy(blend)) {
            Optional.ofNullable(inputs.get(slot.source())).ifPresent(input -> lower(slot, input));
        }
        inputs.forEach((output, input) -> Routes.bypass(input, output));
        blend.incoming().forEach(link -> scene.graph().unlink(link.destination()));
        sources.stream().filter(source -> !source.isA(Constraint.TYPE)).forEach(this::deleteIfUnused);
        if (choice != null) {
            removeIfIdle(choice);
        }
    }

    /** Has a slot play what feeds the input of its topmost blending node. */
    private void lower(TrackSlot slot, Plug input) {
        Plug below = input.driver();
        boolean wired = slot.isWired();
        Plug rig = wired ? slot.displaced() : slot.channel().source();
        wiring.unwire(slot);
        slot.setSource(below == rig && below != null && !ChannelStack.isAnimation(below) ? null : below);
        if (below == null
                && !slot.isAway()
                && input.asDouble() != slot.value().orElse(slot.channel().storedNumber())) {
            slot.setValue(input.asDouble());
        }
        if (slot.isEmpty()) {
            slot.remove();
        } else if (slot.clip().isActive()) {
            wiring.wire(slot);
        }
    }

    /** A blend between keys and a constraint has no job without the constraint. */
    private void dissolveBlendsOf(Node constraint) {
        if (constraint.isA(Constraint.TYPE)) {
            constraint.outgoing().stream()
                    .map(link -> link.destination().node())
                    .filter(user -> user.isA(PairBlend.TYPE) && PairBlend.blendsOnly(user, constraint))
                    .filter(blend -> !Protected.is(blend) && !blend.isLocked())
                    .distinct()
                    .toList()
                    .forEach(blend -> {
                        PairBlend.markAsBlendingKeys(blend);
                        delete(blend);
                    });
        }
    }

    /** Removes an attribute such as {@code blendParent1} once no blend listens to it. */
    private void removeIfIdle(Plug choice) {
        boolean idle = PairBlend.isChoice(choice)
                && choice.driver() == null
                && choice.destinations().stream().allMatch(user -> ClipNode.is(user.node()));
        if (idle && !going.contains(choice.node())) {
            TrackSlot.on(choice).forEach(this::discard);
            choice.node().removeAttribute(choice.attribute());
        }
    }

    /** Deletes a curve or a blend that a bake has replaced. Constraints stay, as scripts delete those themselves. */
    void deleteSpent(Node node) {
        sparingConstraints = true;
        try {
            deleteIfUnused(node);
        } finally {
            sparingConstraints = false;
        }
    }

    /** Deletes a curve, a blend or a constraint that nothing plays any more, and so on upstream. */
    private void deleteIfUnused(Node node) {
        boolean ofClips = Curve.is(node)
                ? new Curve(node).isTimed()
                : ChannelStack.isBlending(node) || (node.isA(Constraint.TYPE) && !sparingConstraints);
        boolean unused = node.isAlive() && ofClips && node.outgoing().stream().allMatch(link -> isBookkeeping(link));
        if (unused) {
            List<Node> constraints = node.incoming().stream()
                    .map(link -> link.source().node())
                    .filter(source -> source != node && source.isA(Constraint.TYPE))
                    .distinct()
                    .toList();
            delete(node);
            constraints.forEach(this::deleteIfUnused);
        }
    }

    /** A constraint's link to itself, a layer's list of its blends, or a clip's slot for a constraint's own weight. */
    private static boolean isBookkeeping(Connection link) {
        Node user = link.destination().node();
        return user == link.source().node()
                || (Layer.is(user) && link.source().attribute().kind() == ValueKind.MESSAGE)
                || link.destination().attribute().name().equals(TrackSlot.CHANNELS);
    }

    private void delete(Node node) {
        if (node.isAlive() && !going.contains(node) && !node.isLocked() && !Protected.is(node)) {
            scene.delete(node);
        }
    }
}
