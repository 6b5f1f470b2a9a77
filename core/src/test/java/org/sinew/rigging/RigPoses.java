package org.sinew.rigging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.testing.Near.assertNear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.sinew.anim.clip.Clips;
import org.sinew.graph.Node;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;

/** What tests of rigs compare: the world matrices of all joints. */
final class RigPoses {
    private RigPoses() {}

    static List<Matrix4d> now(Scene scene) {
        return scene.graph().nodes(Joint.TYPE).stream()
                .sorted(Comparator.comparing(Node::name))
                .map(joint -> Placement.of(joint).worldMatrix())
                .toList();
    }

    /** At some frames of a clip, one pose after another. */
    static List<Matrix4d> during(Scene scene, String clip, int... frames) {
        Clips clips = Clips.of(scene);
        return clips.sampler().during(clips.find(clip), () -> Arrays.stream(frames)
                .boxed()
                .flatMap(frame -> {
                    scene.timeline().setFrame(frame);
                    return now(scene).stream();
                })
                .toList());
    }

    static void assertSame(List<Matrix4d> actual, List<Matrix4d> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        IntStream.range(0, expected.size()).forEach(i -> assertNear(actual.get(i), expected.get(i), 1e-4));
    }
}
