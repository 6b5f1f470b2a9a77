package org.sinew.io.ma;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneReader;
import org.sinew.io.TextFile;
import org.sinew.io.TexturePaths;
import org.sinew.io.ma.reference.MayaFormat;
import org.sinew.io.ma.reference.Reference;
import org.sinew.io.ma.reference.ReferenceStatements;
import org.sinew.io.ma.reference.References;
import org.sinew.io.ma.statement.Infections;
import org.sinew.io.ma.statement.Loading;
import org.sinew.io.ma.statement.PlaybackScript;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.io.ma.statement.StatementSource;
import org.sinew.io.ma.text.TextStatements;
import org.sinew.scene.NewNodes;
import org.sinew.scene.Scene;
import org.sinew.scene.TimeNode;

/** Opens and imports Maya scenes of one format. */
public final class MaReader implements SceneReader {
    private final MayaFormat format;

    MaReader(MayaFormat format) {
        this.format = format;
    }

    @Override
    public String name() {
        return format.typeName();
    }

    @Override
    public List<String> extensions() {
        return List.of(format.extension());
    }

    @Override
    public void read(Path file, Scene scene, ReadOptions options) throws IOException {
        read(file, scene, options, "");
    }

    void read(Path file, Scene scene, ReadOptions options, String prefix) throws IOException {
        SceneReading reading = begin(file, scene, options, prefix);
        load(format.statements(reading), reading);
    }

    /**
     * Reads a text as the contents of a file, which need not exist; references are looked for near it.
     *
     * @param prefix what an import puts before each name, such as {@code rig:}
     */
    public static void read(TextFile content, Path file, Scene scene, ReadOptions options, String prefix) {
        load(new TextStatements(content), begin(file, scene, options, prefix));
    }

    private static SceneReading begin(Path file, Scene scene, ReadOptions options, String prefix) {
        return new SceneReading(
                new Loading(scene, options, options.importing()),
                file,
                options.importing() ? SceneReading.Role.IMPORTED : SceneReading.Role.OPENED,
                prefix);
    }

    private static void load(StatementSource statements, SceneReading reading) {
        Scene scene = reading.scene;
        ReadOptions options = reading.loading.options;
        List<Reference> references = new ArrayList<>();
        List<Node> made = NewNodes.of(
                scene.graph(),
                () -> references.addAll(ReferenceStatements.load(reading, statements, options.progress())));
        if (reading.isOpened()) {
            scene.setUnits(reading.units());
            PlaybackScript.apply(scene);
            takeTime(scene);
            references.forEach(References.of(scene)::adopt);
        }
        // After the references' baselines are taken, so that what changes in them is saved as edits.
        reading.finishClips(made);
        if (reading.isOpened()) {
            reading.unkeyedPose.apply();
        } else {
            TexturePaths.pin(scene, made, reading.file, options.project());
        }
        reading.loading.sendWarnings();
        Infections.warn(scene);
    }

    /** The saved time becomes the timeline's, and is no longer a stored value. */
    private static void takeTime(Scene scene) {
        Plug time = scene.timeNode().plug(TimeNode.OUT_TIME);
        Plug unwarped = scene.timeNode().plug(TimeNode.UNWARPED_TIME);
        scene.timeline()
                .setSeconds(
                        time.stored() instanceof Double saved && Double.isFinite(saved)
                                ? saved
                                : scene.timeline().playbackRange().start());
        if (Objects.equals(unwarped.stored(), time.stored())) {
            unwarped.store(null);
        }
        time.store(null);
    }
}
