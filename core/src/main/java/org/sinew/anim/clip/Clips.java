package org.sinew.anim.clip;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.CurveWiring;
import org.sinew.base.SinewException;
import org.sinew.base.Spelling;
import org.sinew.graph.History;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** The clips of a scene, of which one is active. A channel that the active clip does not animate has its rest value. */
public final class Clips {
    private final Scene scene;

    public Clips(Scene scene) {
        this.scene = scene;
    }

    /** Oldest first. A scene with keys and no clips has one default clip; a scene without either has none. */
    public List<Clip> all() {
        List<Clip> kept = kept();
        return kept.isEmpty() && Clip.anyConnectedIn(scene) ? List.of(new Clip(scene, null)) : kept;
    }

    public Optional<Clip> active() {
        return all().stream().filter(Clip::isActive).findFirst();
    }

    /** The first clip with this name, or else the one with this zero-based index. */
    public Clip find(String nameOrIndex) {
        List<Clip> all = all();
        List<String> names = all.stream().map(Clip::name).toList();
        int index = names.indexOf(nameOrIndex);
        if (index < 0 && nameOrIndex.matches("\\d{1,9}")) {
            index = Integer.parseInt(nameOrIndex);
        }
        if (index < 0 || index >= all.size()) {
            String hint = all.isEmpty() ? " The scene has no animation." : Spelling.suggest(nameOrIndex, names);
            throw SinewException.notFound("There is no clip \"" + nameOrIndex + "\"." + hint);
        }
        return all.get(index);
    }

    /** A text that {@link #find} turns back into this clip. */
    public String nameOf(Clip clip) {
        return find(clip.name()).equals(clip) ? clip.name() : Integer.toString(all().indexOf(clip));
    }

    /** Adds an empty clip, which is not active. Keys that the scene had without a clip become a clip first. */
    public Clip create(String name, Timeline.Range range) {
        active().ifPresent(this::keep);
        return Clip.create(scene, name, range);
    }

    /** Makes a clip the active one, and its range the timeline's. */
    public void activate(Clip clip) {
        scene.history().inOneStep("clip", () -> {
            Keying.of(scene).acceptRestPose();
            connect(clip);
            if (clip.node() != null) {
                scene.timeline().setRanges(clip.range(), clip.range());
            }
        });
    }

    /** Makes a clip the active one, and leaves the timeline alone. */
    public void connect(Clip clip) {
        if (clip.isActive()) {
            return;
        }
        scene.history().inOneStep("clip", () -> {
            parkConnected();
            List<Clip.Track> tracks = clip.unpark();
            clip.markActive(true);
            tracks.forEach(clip::add);
        });
    }

    /**
     * Runs some work with a clip active, at any times that it likes. Afterwards the scene, its time, its unkeyed values
     * and its undo are as they were.
     */
    public <T> T sample(Clip clip, Supplier<T> work) {
        List<T> result = new ArrayList<>(1);
        scene.graph().visitOtherTimes(() -> result.add(withClip(clip, work)));
        return result.get(0);
    }

    public Clip duplicate(Clip clip, String name) {
        List<Clip.Track> tracks = clip.tracks();
        Clip copy = create(name, clip.range());
        Map<Curve, Curve> copies = new HashMap<>();
        for (Clip.Track track : tracks) {
            copy.add(new Clip.Track(copies.computeIfAbsent(track.curve(), curve -> curve.copy(scene)), track.target()));
        }
        return copy;
    }

    /** Returns the clip, which is a new one if it was the default clip. */
    public Clip rename(Clip clip, String name) {
        Clip kept = keep(clip);
        kept.setName(name);
        return kept;
    }

    /** Returns the clip, which is a new one if it was the default clip. */
    public Clip setRange(Clip clip, Timeline.Range range) {
        Clip kept = keep(clip);
        kept.setRange(range);
        return kept;
    }

    /** Deletes a clip and its curves. If it was active, a neighbour takes over. */
    public void delete(Clip clip) {
        boolean wasActive = clip.isActive();
        int index = all().indexOf(clip);
        List<Clip.Track> tracks = clip.tracks();
        if (wasActive) {
            Clip.connectedIn(scene).forEach(track -> scene.graph().unlink(track.target()));
        }
        tracks.stream().map(track -> track.curve().node()).distinct().forEach(scene::delete);
        if (clip.node() != null) {
            scene.delete(clip.node());
        }
        List<Clip> left = kept();
        if (wasActive && !left.isEmpty()) {
            activate(left.get(Math.min(index, left.size() - 1)));
        }
    }

    /** Whether any clip has a node, as the default one has not. */
    public boolean areKept() {
        return !ClipNodes.in(scene).isEmpty();
    }

    private <T> T withClip(Clip clip, Supplier<T> work) {
        History history = scene.history();
        CurveWiring preview = CurveWiring.of(scene);
        boolean stepped = preview.isStepped();
        boolean recording = history.isRecording();
        history.setRecording(true);
        History.Transaction visit = history.begin("Sample");
        try {
            preview.setStepped(false);
            connect(clip);
            return work.get();
        } finally {
            visit.cancel();
            preview.setStepped(stepped);
            history.setRecording(recording);
        }
    }

    private List<Clip> kept() {
        return ClipNodes.in(scene).stream().map(node -> new Clip(scene, node)).toList();
    }

    /** Gives the default clip a node. */
    private Clip keep(Clip clip) {
        if (clip.node() != null) {
            return clip;
        }
        Clip kept = Clip.create(scene, clip.name(), clip.range());
        kept.markActive(true);
        Keying.of(scene).acceptRestPose();
        return kept;
    }

    private void parkConnected() {
        List<Clip.Track> tracks = Clip.connectedIn(scene);
        List<Clip> active = kept().stream().filter(Clip::isActive).toList();
        active.forEach(clip -> clip.markActive(false));
        if (!tracks.isEmpty()) {
            Clip home = active.isEmpty()
                    ? Clip.create(scene, Clip.DEFAULT_NAME, scene.timeline().playbackRange())
                    : active.get(0);
            for (Clip.Track track : tracks) {
                scene.graph().unlink(track.target());
                home.add(track);
            }
        }
    }
}
