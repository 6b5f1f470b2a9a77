package org.sinew.anim.clip;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.anim.blend.ChannelStack;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.curve.CurveWiring;
import org.sinew.character.Links;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.History;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.nodes.constraint.Constraint;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** Looks at clips at any times. Afterwards the scene, its time, its unkeyed values and its undo are as they were. */
public final class ClipSampler {
    private final Clips clips;
    private final Scene scene;

    ClipSampler(Clips clips) {
        this.clips = clips;
        scene = clips.scene();
    }

    /** Runs work with the clips that are active now. */
    public <T> T asPlaying(Supplier<T> work) {
        return visit(() -> {}, work);
    }

    /** Runs work with a clip active, and the other characters playing on. */
    public <T> T during(Clip clip, Supplier<T> work) {
        return visit(() -> clips.connect(clip), work);
    }

    /** Runs work with a clip active, and at rest every other character that it does not follow. */
    public <T> T alone(Clip clip, Supplier<T> work) {
        return visit(() -> isolate(clip), work);
    }

    /** Runs work with a character in no clip. */
    public <T> T atRest(SceneCharacter character, Supplier<T> work) {
        return visit(() -> clips.rest(character), work);
    }

    /** Runs work with nothing playing. */
    public <T> T allAtRest(Supplier<T> work) {
        return visit(() -> owners().forEach(clips::rest), work);
    }

    private void isolate(Clip clip) {
        clips.connect(clip);
        clips.wiring().readAll();
        Set<SceneCharacter> others = owners();
        List<Node> moved = new ArrayList<>();
        if (clip.holder() == null) {
            for (Plug channel : clips.unlistedChannelsOf(clip.character())) {
                others.remove(Ownership.of(channel));
                moved.add(channel.node());
            }
        } else {
            others.remove(clip.character());
            requireNonNull(clip.holder())
                    .slots()
                    .forEach(slot -> moved.add(slot.channel().node()));
        }
        if (!others.isEmpty()) {
            // A constraint lies under its object in every clip, and counts only where it is connected.
            clip.character().members().stream()
                    .flatMap(member -> Hierarchy.subtree(member).stream())
                    .filter(node ->
                            !node.isA(Constraint.TYPE) && Ownership.of(node).equals(clip.character()))
                    .forEach(moved::add);
            Links.upstreamOf(moved).stream()
                    .filter(node -> !ChannelStack.isBlending(node) && !Layer.is(node) && Ownership.isPlaying(node))
                    .map(Ownership::of)
                    .forEach(others::remove);
            others.forEach(clips::rest);
        }
    }

    /** The characters that play anything, and the scene if it does. */
    private Set<SceneCharacter> owners() {
        return Stream.concat(
                        clips.ownership().clips().filter(ClipNode::isActive).map(ClipNode::character),
                        clips.wiring().unlistedChannels().stream().map(Ownership::of))
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private <T> T visit(Runnable arrange, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        History history = scene.history();
        CurveWiring preview = CurveWiring.of(scene);
        boolean stepped = preview.isStepped();

        if (history.hasOpenEdits()) {
            clips.settle();
        }
        scene.graph().visitOtherTimes(() -> {
            try {
                preview.setStepped(false);
                result.add(history.tentatively(() -> {
                    arrange.run();
                    return work.get();
                }));
            } finally {
                preview.setStepped(stepped);
            }
        });
        return result.get(0);
    }
}
