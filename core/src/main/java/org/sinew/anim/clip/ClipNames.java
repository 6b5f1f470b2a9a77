package org.sinew.anim.clip;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.base.Spelling;
import org.sinew.character.SceneCharacter;

/** The ways in which users name one of some clips. */
record ClipNames(Clips clips, List<Clip> among) {
    /** Of namesakes, that of the preferred character wins, and else the first. */
    Clip find(String text, Optional<SceneCharacter> preferred) {
        Comparator<Clip> preferredFirst =
                Comparator.comparing(clip -> !preferred.equals(Optional.of(clip.character())));
        return Stream.<Function<Clip, String>>of(Clip::name, this::qualified, ClipNames::nameInFile)
                .flatMap(naming -> among.stream()
                        .filter(clip -> naming.apply(clip).equals(text))
                        .sorted(preferredFirst))
                .findFirst()
                .or(() -> atIndex(text))
                .or(() -> defaultOf(text))
                .orElseThrow(() -> SinewException.notFound("There is no clip \"" + text + "\"."
                        + (among.isEmpty()
                                ? " The scene has no animation."
                                : Spelling.suggest(
                                        text, among.stream().map(Clip::name).toList()))));
    }

    String nameOf(Clip clip) {
        List<Clip> namesakes =
                among.stream().filter(each -> each.name().equals(clip.name())).toList();
        if (!namesakes.contains(clip)) {
            return qualified(clip);
        } else if (namesakes.get(0).equals(clip)
                && namesakes.stream().allMatch(each -> each.character().equals(clip.character()))) {
            return clip.name();
        }
        return find(qualified(clip), Optional.empty()).equals(clip)
                ? qualified(clip)
                : Integer.toString(among.indexOf(clip));
    }

    private String qualified(Clip clip) {
        return clips.characters().nameOf(clip.character()) + ":" + clip.name();
    }

    private static String nameInFile(Clip clip) {
        ClipNode holder = clip.holder();
        return holder == null ? clip.name() : holder.nameInFile();
    }

    private Optional<Clip> atIndex(String text) {
        return Optional.of(text)
                .filter(digits -> digits.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .filter(index -> index < among.size())
                .map(among::get);
    }

    /** One character's part of the scene's default clip. */
    private Optional<Clip> defaultOf(String text) {
        String ending = ":" + Clip.DEFAULT_NAME;
        return Optional.of(text)
                .filter(qualified -> qualified.endsWith(ending))
                .flatMap(qualified ->
                        clips.characters().named(qualified.substring(0, qualified.length() - ending.length())))
                .flatMap(clips::active)
                .filter(clip -> clip.node() == null);
    }
}
