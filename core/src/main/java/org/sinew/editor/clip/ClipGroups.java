package org.sinew.editor.clip;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.character.SceneCharacter;

/** Sorts a scene's clips by their owners. */
final class ClipGroups {
    private ClipGroups() {}

    /** Every character, with or without clips, and last the scene. */
    static Map<SceneCharacter, List<Clip>> of(Clips clips) {
        List<Clip> all = clips.all();
        Map<SceneCharacter, List<Clip>> owned = all.stream().collect(Collectors.groupingBy(Clip::character));
        // Keys without a clip are one clip of the scene in the whole list, and here one of each character that has
        // some.
        boolean hasLooseKeys = all.stream().anyMatch(clip -> clip.node() == null);
        Map<SceneCharacter, List<Clip>> groups = new LinkedHashMap<>();
        Stream.concat(clips.characters().all().stream(), Stream.of(SceneCharacter.SCENE))
                .forEach(owner ->
                        groups.put(owner, hasLooseKeys ? clips.of(owner) : owned.getOrDefault(owner, List.of())));
        return groups;
    }
}
