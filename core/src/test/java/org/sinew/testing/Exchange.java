package org.sinew.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.joml.Vector3d;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.WriteOptions;
import org.sinew.mel.Mel;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;
import org.sinew.scene.Transform;

/** Opens, imports and exports files in a test's session. */
public record Exchange(TestSession test) {
    public Scene open(Path file) {
        Scene scene = test.session().newScene();
        SceneFiles.read(file, scene, new ReadOptions(false, null, Progress.SILENT));
        test.session().replaceScene(scene);
        return scene;
    }

    public Scene open(Path file, String text) throws IOException {
        return open(Files.writeString(file, text));
    }

    public void add(Path file) {
        SceneFiles.read(file, test.scene(), new ReadOptions(true, null, Progress.SILENT));
    }

    public Path export(Path file, String... clips) {
        SceneFiles.write(test.scene(), file, new WriteOptions(null, List.of(clips), Progress.SILENT));
        return file;
    }

    public void mel(String script) {
        Mel.of(test.session()).run(script);
    }

    public void activate(String clip) {
        Clips clips = Clips.of(test.scene());
        clips.activate(clips.find(clip));
    }

    public Vector3d positionAt(double seconds, String node) {
        test.scene().timeline().setSeconds(seconds);
        return test.worldPosition(node);
    }

    public Bounds boundsAt(double seconds) {
        test.scene().timeline().setSeconds(seconds);
        return Bounds.ofMeshes(test.scene());
    }

    public List<String> clipNames() {
        return Clips.of(test.scene()).all().stream().map(Clip::name).toList();
    }

    /** The source spellings of all transforms and joints, depth first. */
    public List<String> transformNames() {
        return test.scene().hierarchy().nodes().stream()
                .filter(node -> node.isA(Transform.TYPE))
                .map(SourceName::of)
                .toList();
    }
}
