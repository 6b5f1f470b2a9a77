package org.sinew.benchmarks;

import com.jme3.anim.AnimComposer;
import com.jme3.anim.Armature;
import com.jme3.anim.SkinningControl;
import com.jme3.asset.DesktopAssetManager;
import com.jme3.asset.plugins.ClasspathLocator;
import com.jme3.asset.plugins.FileLocator;
import com.jme3.material.plugins.J3MLoader;
import com.jme3.scene.Spatial;
import com.jme3.scene.plugins.gltf.GlbLoader;
import com.jme3.shader.plugins.GLSLLoader;
import com.jme3.texture.plugins.AWTLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sinew.anim.clip.Clips;
import org.sinew.app.BuiltIns;
import org.sinew.base.Messages;
import org.sinew.base.Progress;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** Plays a GLB's first clip on 200 characters, in Sinew and in jMonkeyEngine, up to the joints' world transforms. */
public final class ClipBenchmark {
    private static final int CHARACTERS = 200;
    private static final double FRAME_SECONDS = 1 / 60.0;

    private ClipBenchmark() {}

    public static void main(String[] args) {
        Path file = Path.of(args[0]).toAbsolutePath();
        double[] costs = Bench.medians(inSinew(file), inJMonkey(file));
        Bench.print(
                "clip on %d characters: %.3f ms, jMonkeyEngine %.3f ms: %.2f times as fast (at least 1)",
                CHARACTERS, costs[0], costs[1], costs[1] / costs[0]);
    }

    private static Runnable inSinew(Path file) {
        Scene scene = BuiltIns.newSession(new Messages()).newScene();
        Clips clips = Clips.of(scene);

        for (int i = 0; i < CHARACTERS; i++) {
            SceneFiles.read(file, scene, new ReadOptions(i > 0, null, Progress.SILENT));
        }
        Timeline.Range range = clips.all().get(0).range();
        double[] time = {0};
        return () -> {
            time[0] = (time[0] + FRAME_SECONDS) % (range.end() - range.start());
            scene.graph().setTime(range.start() + time[0]);
            scene.graph().evaluate();
        };
    }

    private static Runnable inJMonkey(Path file) {
        Logger.getLogger("").setLevel(Level.SEVERE);
        DesktopAssetManager assets = new DesktopAssetManager(false);
        assets.registerLocator(file.getParent().toString(), FileLocator.class);
        assets.registerLocator("/", ClasspathLocator.class);
        assets.registerLoader(AWTLoader.class, "png", "jpg", "jpeg");
        assets.registerLoader(GlbLoader.class, "glb");
        assets.registerLoader(J3MLoader.class, "j3md", "j3m");
        assets.registerLoader(GLSLLoader.class, "vert", "frag", "glsllib", "glsl");
        List<AnimComposer> composers = new ArrayList<>();
        Set<Armature> armatures = new LinkedHashSet<>();
        for (int i = 0; i < CHARACTERS; i++) {
            Spatial model = assets.loadModel(file.getFileName().toString());
            model.depthFirstTraversal(part -> {
                Optional.ofNullable(part.getControl(AnimComposer.class)).ifPresent(composers::add);
                Optional.ofNullable(part.getControl(SkinningControl.class))
                        .map(SkinningControl::getArmature)
                        .ifPresent(armatures::add);
            });
        }
        composers.forEach(composer -> composer.setCurrentAction(
                composer.getAnimClipsNames().iterator().next()));
        return () -> {
            composers.forEach(composer -> composer.update((float) FRAME_SECONDS));
            armatures.forEach(Armature::update);
        };
    }
}
