package org.sinew.command.anim;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.clip.Track;
import org.sinew.anim.curve.Curve;
import org.sinew.character.SceneCharacter;
import org.sinew.graph.Node;

/** All that a character plays: the curves of every part of it, on every layer, and those that fade the layers. */
public record WholeCharacter(Clips clips, SceneCharacter character) {
    /** Its own active clip, or the scene's while it has none of its own. */
    public Optional<Clip> clip() {
        return clips.active(character).or(() -> clips.all().stream()
                .filter(clip -> character.node() == null
                        && clip.isActive()
                        && clip.character().isScene())
                .findFirst());
    }

    /** The base first. */
    public List<Layer> layers() {
        return clip().map(Clip::layers).orElse(List.of());
    }

    /** A curve that fades a layer is a track on that layer. */
    public List<Track> tracks() {
        Clip clip = clip().orElse(null);
        if (clip == null) {
            return List.of();
        }
        boolean own = clip.character().equals(character);
        List<Track> tracks = clip.tracks().stream()
                .filter(track -> own || has(track.channel().node()))
                .toList();
        Stream<Track> fades = clip.layers().stream()
                .filter(layer -> own || tracks.stream().anyMatch(track -> layer.equals(track.layer())))
                .flatMap(layer -> settingsOf(layer).stream());
        return Stream.concat(tracks.stream(), fades).toList();
    }

    public List<Curve> curves() {
        return tracks().stream().map(Track::curve).distinct().toList();
    }

    public String name() {
        return clips.characters().nameOf(character);
    }

    boolean has(Node node) {
        return clips.around(node).equals(character) || clips.ownerOf(node).equals(character);
    }

    /** The keyed weight and switches of a layer. */
    public static List<Track> settingsOf(Layer layer) {
        return layer.settingCurves().stream()
                .flatMap(curve -> curve.targets().stream()
                        .filter(target -> target.node() == layer.node())
                        .map(target -> new Track(target, curve, layer)))
                .toList();
    }
}
