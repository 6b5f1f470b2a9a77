package org.sinew.desktop.cli;

import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Session;
import org.sinew.command.Text;
import org.sinew.document.Document;
import picocli.CommandLine.Option;

/** The option that chooses the clip to play. */
final class ClipOption {
    @Option(
            names = "--clip",
            paramLabel = "C",
            description = "The clip to play, by name or index. Default: the active one.")
    private @Nullable String clip;

    /** In a Maya scene the other characters play on. In any other file a clip is all that moves, so they rest. */
    static void play(Session session, String name) {
        Clips clips = Clips.of(session.scene());
        Clip chosen = clips.find(name);
        if (!Document.of(session).canSave()) {
            clips.all().stream()
                    .filter(Clip::isActive)
                    .map(Clip::character)
                    .filter(character -> !character.equals(chosen.character()))
                    .toList()
                    .forEach(clips::rest);
        }
        session.call("clip", "-activate", new Text(name));
    }

    void applyTo(Session session) {
        if (clip != null) {
            play(session, clip);
        }
    }
}
