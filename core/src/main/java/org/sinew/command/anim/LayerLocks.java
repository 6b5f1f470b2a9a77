package org.sinew.command.anim;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.anim.blend.AnimLayer;
import org.sinew.anim.blend.Layer;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.clip.Track;
import org.sinew.anim.curve.Curve;
import org.sinew.base.SinewException;
import org.sinew.scene.Scene;

/** Keeps the key commands off locked layers. */
final class LayerLocks {
    private LayerLocks() {}

    static void requireUnlocked(Scene scene, Collection<Curve> curves) {
        List<Layer> locked = scene.graph().nodes(AnimLayer.TYPE).stream()
                .map(Layer::new)
                .filter(Layer::isLocked)
                .toList();
        for (Layer layer : locked) {
            if (curvesOn(layer, Clips.of(scene)).anyMatch(curves::contains)) {
                throw SinewException.failure("The layer \"" + layer + "\" is locked. Unlock it to change its keys.");
            }
        }
    }

    private static Stream<Curve> curvesOn(Layer layer, Clips clips) {
        return layer.isBase()
                ? clips.layers().clipsOf(layer).stream()
                        .flatMap(clip -> clip.tracks().stream())
                        .filter(track -> track.layer() == null)
                        .map(Track::curve)
                : layer.curves().stream();
    }
}
