package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.blend.KeyBlending;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.blend.LayerWiring;
import org.sinew.anim.blend.PairBlend;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Routes;
import org.sinew.character.Characters;
import org.sinew.character.Links;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Namespaces;
import org.sinew.scene.NodeCopies;
import org.sinew.scene.Protected;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/**
 * Turns the clips of format 1 into those of today. There, the active clip was whatever curves were connected, and any
 * other clip listed each curve beside the plug that it last fed, which could be the input of a layer or a blend. Layers,
 * mutes and constraints lay across all clips; they go to the one that was active.
 */
final class FormatOneClips {
    private final Clips clips;
    private final Scene scene;
    private final List<ClipNode> own;
    private final Set<Node> nodes;

    FormatOneClips(Clips clips, List<ClipNode> own, Set<Node> nodes) {
        this.clips = clips;
        scene = clips.scene();
        this.own = own;
        this.nodes = nodes;
    }

    /** Switching clips put the curves of every referenced character into one clip. Their own clips list them too. */
    void dropStrays() {
        for (ClipNode clip : own) {
            Set<Plug> seen = new HashSet<>();
            List<TrackSlot> slots = new ArrayList<>(clip.slots());
            Collections.reverse(slots);
            for (TrackSlot slot : slots) {
                if (isStray(slot) || (!slot.isAway() && !seen.add(slot.channel()))) {
                    slot.remove();
                }
            }
        }
    }

    /** Lists what is connected in the active clip, and aims every track at its channel. */
    void untangle() {
        boolean old = own.stream().anyMatch(clip -> !clip.knowsItsCharacter());
        List<TrackSlot> slots = own.stream()
                .flatMap(clip -> clip.slots().stream())
                .filter(slot -> !slot.isAway())
                .toList();
        slots.stream()
                .map(slot -> slot.channel().node())
                .filter(node -> node.isA(PairBlend.TYPE) && (old || isFedByConstraint(node)))
                .distinct()
                .forEach(PairBlend::markAsBlendingKeys);
        List<TrackSlot> tangled =
                slots.stream().filter(slot -> isInsideAStack(slot.channel())).toList();
        if (!old && tangled.isEmpty()) {
            return;
        }
        Map<TrackSlot, Plug> channels = new HashMap<>();
        tangled.forEach(slot -> channels.put(slot, channelAbove(slot.channel())));
        slots.stream()
                .filter(slot -> slot.clip().isActive() && slot.source() != null && !slot.isWired())
                .forEach(this::connectUnderStack);
        Optional<ClipNode> active = own.stream()
                .filter(clip -> clip.isActive() && !clip.knowsItsCharacter())
                .findFirst();
        active.ifPresent(this::listWhatIsConnected);
        Map<ClipNode, List<TrackSlot>> byClip = tangled.stream()
                .filter(TrackSlot::exists)
                .collect(Collectors.groupingBy(TrackSlot::clip, LinkedHashMap::new, Collectors.toList()));
        byClip.forEach((clip, its) -> new Straightening(clip, channels).run(its));
        own.stream().filter(ClipNode::isActive).forEach(this::claimConstraints);
    }

    private static boolean isStray(TrackSlot slot) {
        Plug source = slot.source();
        if (source == null || slot.isAway() || !Protected.is(slot.clip().node()) || !Protected.is(source.node())) {
            return false;
        }
        SceneCharacter owner = Characters.holding(channelAbove(slot.channel()).node());
        return !owner.equals(slot.clip().character())
                && TrackSlot.fedBy(source.node()).stream()
                        .anyMatch(other -> other.clip().character().equals(owner));
    }

    private static boolean isFedByConstraint(Node blend) {
        return blend.incoming().stream().anyMatch(link -> link.source().node().isA(Constraint.TYPE));
    }

    private static boolean isInsideAStack(Plug plug) {
        return ChannelStack.isBlending(plug.node()) || Layer.is(plug.node());
    }

    /** The channel that an input of a blending node ends at; the plug itself if it is no such input. */
    private static Plug channelAbove(Plug input) {
        Plug plug = input;
        for (int step = 0; step < Routes.LONGEST && ChannelStack.isBlending(plug.node()); step++) {
            Plug inlet = plug;
            Optional<Plug> next = ChannelStack.outputsOf(plug.node()).stream()
                    .filter(output -> ChannelStack.inputUnder(output) == inlet
                            || (Layer.of(output.node()) != null && Layer.ownInputOf(output) == inlet))
                    .flatMap(output -> output.destinations().stream())
                    .findFirst();
            if (next.isEmpty()) {
                break;
            }
            plug = next.get();
        }
        return plug;
    }

    /** The active clip's curve had to wait where a blend or a constraint had taken its channel. */
    private void connectUnderStack(TrackSlot slot) {
        Plug channel = slot.channel();
        Plug curve = requireNonNull(slot.source());
        Plug top = channel.source();
        if (top != null && top.node().isA(PairBlend.TYPE)) {
            PairBlend.markAsBlendingKeys(top.node());
        }
        if (top == null || !Curve.is(curve.node())) {
            return;
        }
        ChannelStack stack = ChannelStack.under(top);
        if (!stack.outputs().isEmpty() && stack.base() == null) {
            scene.graph().connectUnchecked(curve, stack.foot());
            slot.setSource(top);
        } else if (top.node().isA(Constraint.TYPE) && KeyBlending.isBlendable(channel)) {
            KeyBlending.blendUnder(scene, channel, curve);
            slot.setSource(channel.source());
        }
    }

    private void listWhatIsConnected(ClipNode active) {
        clips.wiring().unlistedChannels(nodes).forEach(channel -> clips.wiring().read(active, channel));
        nodes.stream()
                .filter(Layer::is)
                .map(Layer::new)
                .filter(layer -> ClipNode.listing(layer).isEmpty())
                .forEach(active::list);
    }

    /** A constraint on an object that other clips animate had silenced them there. */
    private void claimConstraints(ClipNode active) {
        own.stream()
                .filter(clip -> !clip.equals(active)
                        && (!clip.knowsItsCharacter() || clip.character().equals(active.character())))
                .flatMap(clip -> clip.slots().stream())
                .filter(slot -> slot.source() != null && !slot.isAway())
                .map(TrackSlot::channel)
                .flatMap(channel -> Stream.ofNullable(channel.source()))
                .flatMap(top -> ChannelStack.under(top).outputs().isEmpty()
                        ? Stream.of(top.node())
                        : constraintsIn(ChannelStack.under(top)))
                .filter(node -> node.isA(Constraint.TYPE))
                .distinct()
                .toList()
                .forEach(constraint -> constraint.outgoing().stream()
                        .filter(link ->
                                Links.carriesValue(link) && link.destination().node() == Hierarchy.parentOf(constraint))
                        .forEach(link -> active.requireSlot(link.destination()).setSource(link.source())));
    }

    private static Stream<Node> constraintsIn(ChannelStack stack) {
        return stack.outputs().stream()
                .flatMap(output -> output.node().incoming().stream())
                .map(link -> link.source().node());
    }

    /** Takes one clip's tracks off the inputs of blends. Keys that it has on a layer go onto a copy of that layer. */
    private final class Straightening {
        private final ClipNode clip;
        private final Map<TrackSlot, Plug> channels;
        private final Map<Layer, Layer> layers = new LinkedHashMap<>();
        private final LayerWiring layerWiring = new LayerWiring(scene);

        Straightening(ClipNode clip, Map<TrackSlot, Plug> channels) {
            this.clip = clip;
            this.channels = channels;
        }

        void run(List<TrackSlot> slots) {
            record Layered(Plug input, Plug channel, Plug curve) {}
            List<Layered> layered = new ArrayList<>();
            for (TrackSlot slot : slots) {
                Plug input = slot.channel();
                Plug curve = slot.source();
                Plug channel = requireNonNull(channels.get(slot));
                slot.remove();
                if (curve == null) {
                    continue;
                }
                if (clip.isActive()) {
                    if (input.source() == null) {
                        scene.graph().connectUnchecked(curve, input);
                    }
                } else if (Layer.is(input.node()) || isOwnInput(input)) {
                    layered.add(new Layered(input, channel, curve));
                } else if (channel != input) {
                    clip.requireSlot(channel).setSource(curve);
                } else {
                    scene.messages()
                            .warning("The clip \"" + clip.name() + "\" had keys on \"" + input
                                    + "\", which belongs to another clip now. They are kept in \"" + curve.node()
                                    + "\", and have no effect.");
                }
            }
            layered.stream()
                    .map(each -> layerOf(each.input))
                    .flatMap(layer -> layer.base().withDescendants().stream())
                    .filter(layer -> layer.isBase()
                            || layered.stream()
                                    .anyMatch(each -> layerOf(each.input).equals(layer)))
                    .distinct()
                    .toList()
                    .forEach(original -> {
                        Layer twin = copy(original);
                        layered.stream()
                                .filter(each -> layerOf(each.input).equals(original))
                                .forEach(each -> connect(twin, each.input, each.channel, each.curve));
                    });
        }

        private Layer copy(Layer original) {
            Layer twin = new Layer(
                    new NodeCopies(scene).add(original.node(), original.node().name()));
            SourceName.keep(twin.node(), Namespaces.baseOf(original.name()));
            Optional.ofNullable(layers.get(original.base())).ifPresent(base -> layerWiring.hang(twin, base));
            layers.put(original, twin);
            clip.list(twin);
            return twin;
        }

        private void connect(Layer twin, Plug input, Plug channel, Plug curve) {
            if (Layer.is(input.node())) {
                scene.graph().connectUnchecked(curve, twin.node().plug(input.path()));
                return;
            }
            Optional<Plug> present =
                    clip.slotOf(channel).flatMap(TrackSlot::stack).flatMap(stack -> stack.outputOf(twin));
            if (present.isEmpty()) {
                layerWiring.blendFor(twin, channel, (axis, output) -> {
                    TrackSlot slot = clip.requireSlot(axis);
                    Plug below = requireNonNull(ChannelStack.inputUnder(output));
                    below.store(axis.storedNumber());
                    DynamicPlugs.relink(below, slot.source());
                    slot.setSource(output);
                });
            }
            clip.slotOf(channel)
                    .flatMap(TrackSlot::stack)
                    .flatMap(stack -> stack.outputOf(twin))
                    .ifPresent(output -> DynamicPlugs.relink(Layer.ownInputOf(output), curve));
        }

        private static Layer layerOf(Plug input) {
            return Layer.is(input.node()) ? new Layer(input.node()) : requireNonNull(Layer.of(input.node()));
        }

        private static boolean isOwnInput(Plug input) {
            return Layer.of(input.node()) != null
                    && ChannelStack.outputsOf(input.node()).stream()
                            .anyMatch(output -> Layer.ownInputOf(output) == input);
        }
    }
}
