package org.sinew.io.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.command.Session;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.bvh.BvhTest;
import org.sinew.io.fbx.FbxReaderTest;
import org.sinew.io.fbx.FbxText;
import org.sinew.io.gltf.GltfText;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.scene.Scene;
import org.sinew.testing.Mutations;

/** Damages sound files at random. Each must end in a scene that plays or in a clear error. */
class MutatedFilesTest {
    /** For each kind of file; raise it with {@code -Dsinew.mutations}. */
    private static final int COUNT = Integer.getInteger("sinew.mutations", 300);

    @TempDir
    Path folder;

    private static byte[] sound(String name) throws IOException {
        return switch (name) {
            case "binary.fbx" -> FbxText.leg("y", 1).binary(7400);
            case "ascii.fbx" -> bytesOf(FbxText.leg("y", 1).ascii());
            case "legacy.fbx" -> bytesOf(FbxReaderTest.LEGACY);
            case "motion.bvh" -> bytesOf(BvhTest.ARM);
            default -> bytesOf(GltfText.skinnedTriangle());
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"binary.fbx", "ascii.fbx", "legacy.fbx", "motion.bvh", "model.gltf"})
    void endInASceneOrAClearError(String name) throws IOException {
        byte[] sound = sound(name);
        Session session = BuiltIns.newSession(new Messages());
        List<Throwable> faults = new CopyOnWriteArrayList<>();
        session.messages().listenToFaults(faults::add);
        int opened = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            Path file = Files.write(folder.resolve(name), Mutations.of(sound, new Random(seed)));
            Scene scene = session.newScene();
            try {
                SceneFiles.read(file, scene, new ReadOptions(false, null, Progress.SILENT));
                scene.timeline().setSeconds(0.5);
                scene.graph().evaluate();
                Bounds unused = Bounds.ofMeshes(scene);
                opened++;
            } catch (SinewException refusal) {
                assertThat(refusal).as("seed %d", seed).hasMessageStartingWith("Cannot open");
            } catch (RuntimeException raw) {
                faults.add(raw);
            }
            if (!faults.isEmpty()) {
                throw new AssertionError("Seed " + seed + " meets a raw exception.", faults.get(0));
            }
        }
        assertThat(opened).as("mutations that got past the parser").isBetween(1, COUNT - 1);
    }

    private static byte[] bytesOf(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }
}
