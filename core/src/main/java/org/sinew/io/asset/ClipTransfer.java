package org.sinew.io.asset;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Messages;
import org.sinew.base.Progress;
import org.sinew.rigging.retarget.MotionTransfer;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;

/** Gives the clips of a file without meshes to the character that is open. */
final class ClipTransfer {
    private ClipTransfer() {}

    /** False, with nothing done, unless the asset is only animation and its joints are those of a character. */
    static boolean apply(Asset asset, Scene scene, Consumer<Scene> open, Progress progress) {
        List<AssetClip> moving = asset.movingClips();
        if (asset.hasMeshes()
                || moving.isEmpty()
                || scene.graph().nodes(Joint.TYPE).isEmpty()) {
            return false;
        }
        Scene from = new Scene(scene.registry(), new Messages());
        open.accept(from);
        List<Clip> added = new MotionTransfer(from, scene).importAll(progress);
        if (added.isEmpty()) {
            return false;
        }
        IntStream.range(0, added.size())
                .forEach(i -> added.get(i).setNameInFile(moving.get(i).nameInFile()));
        Clips.of(scene).activate(added.get(0));
        scene.messages()
                .info("The character has the new clip" + (added.size() > 1 ? "s " : " ")
                        + added.stream().map(Clip::name).collect(Collectors.joining(", ")) + ".");
        return true;
    }
}
