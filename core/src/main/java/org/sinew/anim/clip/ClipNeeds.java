package org.sinew.anim.clip;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.character.Characters;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;

/** What a part of a scene needs of the clips, for the part to have all of its animation. */
public final class ClipNeeds {
    private ClipNeeds() {}

    /** Whether a node only lists others, and so needs none of them for their own sake. */
    public static boolean isList(Node node) {
        return ClipNode.is(node) || SceneCharacter.is(node);
    }

    /** The clips that move a node, with their characters and with what each plays on the node. */
    public static List<Node> of(Node node) {
        List<Node> needed = new ArrayList<>();
        for (TrackSlot slot : TrackSlot.on(node)) {
            needed.add(slot.clip().node());
            Stream.of(slot.source(), slot.displaced())
                    .filter(Objects::nonNull)
                    .forEach(plug -> needed.add(plug.node()));
        }
        PackedTracks.moving(node).forEach(clip -> needed.add(clip.node()));
        Optional.ofNullable(Characters.holding(node).node()).ifPresent(needed::add);
        if (ClipNode.is(node)) {
            Optional.ofNullable(new ClipNode(node).character().node()).ifPresent(needed::add);
        } else if (SceneCharacter.is(node)) {
            ClipNode.of(node).forEach(clip -> needed.add(clip.node()));
        }
        return needed;
    }
}
