package org.sinew.camera;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;
import org.sinew.scene.Scene;

/**
 * Which clip each character plays in a shot. A character that the shot knows nothing of, or whose clip was deleted,
 * plays on as it is. A plain camera remembers nothing.
 */
public record ShotClips(Scene scene, Node shot) {
    private static final String CLIPS = "sinewShotClips";
    private static final String RESTING = "sinewShotResting";
    private static final String SCENE_RESTS = "sinewShotSceneRests";

    /** At most one for each character, even after characters were regrouped. */
    public List<Clip> clips() {
        Set<SceneCharacter> seen = new HashSet<>();
        return linkedClips().stream().filter(clip -> seen.add(clip.character())).toList();
    }

    /** Whether it remembers anything. */
    public boolean isSet() {
        return !clips().isEmpty() || !resting().isEmpty();
    }

    /** Whether {@link #apply} would change nothing. */
    public boolean arePlaying() {
        return clips().stream().allMatch(Clip::isActive)
                && resting().stream()
                        .allMatch(character -> Clips.of(scene).active(character).isEmpty());
    }

    /** Takes the clips that play now, and the characters that have clips and play none. */
    public void rememberPlaying() {
        Clips clips = Clips.of(scene);
        forget();
        owners().stream().filter(owner -> clips.active(owner).isPresent()).forEach(clips::keepKeysOf);
        for (SceneCharacter owner : owners()) {
            Optional<Clip> playing = clips.active(owner);
            playing.ifPresent(this::set);
            if (playing.isEmpty() && !clips.of(owner).isEmpty()) {
                setResting(owner, true);
            }
        }
    }

    /** Has a clip play in place of what its character did. */
    public void set(Clip wanted) {
        // Naming the default clip gives it the node that a link needs.
        Clip clip = wanted.node() != null ? wanted : Clips.of(scene).rename(wanted, wanted.name());
        linkedClips().stream()
                .filter(other -> other.character().equals(clip.character()))
                .forEach(this::unlink);
        setResting(clip.character(), false);
        DynamicPlugs.link(shot, CLIPS, requireNonNull(clip.node()));
    }

    public void forget() {
        linkedClips().forEach(this::unlink);
        resting().forEach(character -> setResting(character, false));
    }

    /** Has the characters play their clips, and leaves the timeline alone. */
    public void apply() {
        Clips clips = Clips.of(scene);
        resting().stream()
                .filter(character -> clips.active(character).isPresent())
                .forEach(clips::rest);
        clips().forEach(clips::connect);
    }

    /** Runs work with the shot's clips playing, and then brings back those that played before. */
    public <T> T during(Supplier<T> work) {
        return arePlaying()
                ? work.get()
                : Clips.of(scene).sampler().asPlaying(() -> {
                    apply();
                    return work.get();
                });
    }

    private List<SceneCharacter> owners() {
        return Stream.concat(Clips.of(scene).characters().all().stream(), Stream.of(SceneCharacter.SCENE))
                .toList();
    }

    private List<Clip> linkedClips() {
        return DynamicPlugs.linked(shot, CLIPS).stream()
                .flatMap(node -> Clip.heldBy(scene, node).stream())
                .toList();
    }

    private List<SceneCharacter> resting() {
        Plug sceneRests = shot.findPlug(SCENE_RESTS);
        return Stream.concat(
                        DynamicPlugs.linked(shot, RESTING).stream()
                                .filter(SceneCharacter::is)
                                .map(SceneCharacter::of),
                        Stream.of(SceneCharacter.SCENE).filter(unused -> sceneRests != null && sceneRests.asBoolean()))
                .filter(character -> linkedClips().stream()
                        .noneMatch(clip -> clip.character().equals(character)))
                .toList();
    }

    private void setResting(SceneCharacter character, boolean on) {
        Node node = character.node();
        if (node != null && on) {
            DynamicPlugs.link(shot, RESTING, node);
        } else if (node != null) {
            DynamicPlugs.unlink(shot, RESTING, node);
        } else if (on || shot.findPlug(SCENE_RESTS) != null) {
            DynamicPlugs.require(shot, SCENE_RESTS, (full, brief) -> Attribute.flag(full, brief, false))
                    .store(on ? 1 : 0);
        }
    }

    private void unlink(Clip clip) {
        DynamicPlugs.unlink(shot, CLIPS, requireNonNull(clip.node()));
    }
}
