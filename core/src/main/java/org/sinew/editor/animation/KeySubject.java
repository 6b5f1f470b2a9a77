package org.sinew.editor.animation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.blend.Layer;
import org.sinew.character.SceneCharacter;
import org.sinew.command.Text;
import org.sinew.command.anim.WholeCharacter;
import org.sinew.editor.clip.CurrentCharacter;
import org.sinew.graph.Node;
import org.sinew.rigging.pose.BindPose;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;

/**
 * What the key panels show and the key actions take: a whole character, or some objects on the layer that takes keys.
 *
 * @param character is meant in place of objects, if there is one
 * @param receiver is pasted onto in place of objects, if they stand for one
 */
record KeySubject(Optional<WholeCharacter> character, List<Node> objects, Optional<WholeCharacter> receiver) {
    /** All layers of the current character. */
    static KeySubject whole(CurrentCharacter current) {
        Optional<WholeCharacter> whole = Optional.of(current.whole());
        return new KeySubject(whole, List.of(), whole);
    }

    /**
     * Selecting nothing, a character's top group or all of its controls means the character, also where no control
     * reaches, as on toes and fingers. While a layer above the base takes keys, the last two mean that layer alone.
     */
    static KeySubject of(List<Node> selected, CurrentCharacter current) {
        WholeCharacter whole = current.whole();
        if (selected.isEmpty()) {
            return whole(current);
        } else if (!standsFor(Set.copyOf(selected), whole)) {
            return new KeySubject(Optional.empty(), selected, Optional.empty());
        } else if (current.keyedLayer().filter(layer -> !layer.isBase()).isEmpty()) {
            return whole(current);
        }
        Stream<Node> animated =
                whole.tracks().stream().map(track -> track.channel().node()).filter(node -> !Layer.is(node));
        return new KeySubject(
                Optional.empty(),
                Stream.concat(selected.stream(), animated).distinct().toList(),
                Optional.of(whole));
    }

    /** The words that name it to a key command. */
    List<Object> words() {
        return naming(character);
    }

    /** The words that name it to {@code pasteKey}. */
    List<Object> pasteWords() {
        return naming(receiver);
    }

    private List<Object> naming(Optional<WholeCharacter> meant) {
        return meant.<List<Object>>map(whole -> List.of("-character", new Text(whole.name())))
                .orElseGet(() -> List.copyOf(objects));
    }

    private static boolean standsFor(Set<Node> selected, WholeCharacter whole) {
        SceneCharacter character = whole.character();
        if (character.isScene()
                || !selected.stream()
                        .allMatch(node -> whole.clips().around(node).equals(character))) {
            return false;
        }
        List<Node> tops = character.members().stream()
                .filter(node -> node.isA(DagNode.TYPE))
                .toList();
        List<Node> parts =
                tops.stream().flatMap(top -> Hierarchy.subtree(top).stream()).toList();
        List<Node> controls = parts.stream()
                .filter(node -> BindPose.isControl(node) && DagNode.isShown(node))
                .toList();
        return (controls.size() > 1 && selected.containsAll(controls))
                || selected.stream().allMatch(node -> tops.contains(node) && isPlainGroup(node));
    }

    /** A top node with keys or a shape is edited for its own sake, and so is a joint. */
    private static boolean isPlainGroup(Node node) {
        return !node.isA(Joint.TYPE)
                && Hierarchy.shapesOf(node).isEmpty()
                && Channel.animatedIn(node).isEmpty();
    }
}
