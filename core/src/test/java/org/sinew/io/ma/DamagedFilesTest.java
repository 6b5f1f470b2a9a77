package org.sinew.io.ma;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.command.Session;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.TextFile;
import org.sinew.mel.Mel;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.testing.MayaBinaryFile;
import org.sinew.testing.MayaFiles;
import org.sinew.testing.Mutations;

/** Damages a shot or its rig at random. Each must end in a clear error, or in a scene that plays, saves and reopens. */
class DamagedFilesTest {
    /** Raise it with {@code -Dsinew.mutations}. */
    private static final int COUNT = Integer.getInteger("sinew.mutations", 500);

    private static final String CHARACTER = """
            joint -n hip -p 0 9 0; joint -n knee -p 0 5 1; joint -n ankle -p 0 1 0;
            ikHandle -n leg -sj hip -ee ankle -sol ikRPsolver; circle -n ring; parentConstraint -mo ring leg;
            polyCube -n body; duplicate -n fat body; blendShape fat body; skinCluster hip body;
            addAttr -ln mode -at "enum" -en "a:b" ring; setKeyframe -t 1 -v 0 ring.ty; setKeyframe -t 9 -v 2 ring.ty;
            expression -s "fat.tx = sin(time)";
            """;

    private final Session session = BuiltIns.newSession(new Messages());

    @TempDir
    Path folder;

    @Test
    void endInASceneOrAClearError() throws IOException {
        Path file = folder.resolve("shot.ma");
        Files.writeString(folder.resolve("Rig.ma"), MayaFiles.HEADING + ReferenceTest.RIG);
        Mel.of(session).run(CHARACTER);
        List<String> sound = List.of(MayaFiles.spell(session.scene(), file), MayaFiles.HEADING + ReferenceTest.SHOT);
        List<Throwable> faults = new CopyOnWriteArrayList<>();
        session.messages().listenToFaults(faults::add);
        int opened = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            byte[] damaged =
                    Mutations.of(sound.get(seed % 2).getBytes(StandardCharsets.UTF_8), new Random(seed * 7919L));
            try {
                opened += opensAndSaves(() -> read(TextFile.decode(damaged), file), file) ? 1 : 0;
            } catch (RuntimeException raw) {
                faults.add(raw);
            }
            if (!faults.isEmpty()) {
                throw new AssertionError(
                        "Seed " + seed + " fails on:\n"
                                + TextFile.decode(damaged).text(),
                        faults.get(0));
            }
        }
        assertThat(opened).as("mutations that got past the parser").isBetween(1, COUNT - 1);
    }

    /** Most of the damage keeps the length, since a chunk that no longer fits ends the reading at once. */
    @Test
    void binaryOnesEndInASceneOrAClearError() throws IOException {
        BinaryScenes.rig(true, "cm").writeTo(folder.resolve("rig.mb"));
        List<byte[]> sound = Stream.of(false, true)
                .flatMap(wide -> Stream.of(
                        BinaryScenes.rig(wide, "m"), BinaryScenes.shot(wide, "cm", true), BinaryScenes.shapes(wide)))
                .map(MayaBinaryFile::bytes)
                .toList();
        List<Throwable> faults = new CopyOnWriteArrayList<>();
        session.messages().listenToFaults(faults::add);
        Path file = folder.resolve("shot.mb");
        int opened = 0;
        for (int seed = 0; seed < COUNT; seed++) {
            Random random = new Random(seed * 7919L);
            byte[] bytes = sound.get(seed % sound.size());
            Files.write(file, seed % 11 == 0 ? Mutations.of(bytes, random) : Mutations.inPlace(bytes, random));
            try {
                opened += opensAndSaves(() -> read(file), folder.resolve("shot.ma")) ? 1 : 0;
            } catch (RuntimeException | AssertionError raw) {
                faults.add(raw);
            }
            if (!faults.isEmpty()) {
                throw new AssertionError("Seed " + seed + " fails", faults.get(0));
            }
        }
        assertThat(opened).as("mutations that got past the parser").isBetween(COUNT / 10, COUNT - 1);
    }

    private Scene read(Path file) {
        Scene scene = session.newScene();
        SceneFiles.read(file, scene, new ReadOptions(false, null, Progress.SILENT));
        return scene;
    }

    private boolean opensAndSaves(Supplier<Scene> opening, Path file) {
        Scene scene;
        try {
            scene = opening.get();
        } catch (SinewException refusal) {
            return false;
        }
        scene.graph().evaluate();
        Shape.updatingAllMeshes(scene).run();
        Scene again = read(new TextFile(MayaFiles.spell(scene, file), StandardCharsets.UTF_8), file);
        assertThat(again.graph().nodes(Joint.TYPE)).hasSameSizeAs(scene.graph().nodes(Joint.TYPE));
        return true;
    }

    private Scene read(TextFile text, Path file) {
        Scene scene = session.newScene();
        MaReader.read(text, file, scene, new ReadOptions(false, null, Progress.SILENT), "");
        return scene;
    }
}
