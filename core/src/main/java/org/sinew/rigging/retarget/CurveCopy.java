package org.sinew.rigging.retarget;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4dc;
import org.joml.Quaterniondc;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.recording.JointWriter;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Placement;
import org.sinew.scene.Transform;

/** Between twin skeletons a clip needs no sampling, and keeps its keys and tangents. */
final class CurveCopy {
    private static final double SAME = 1e-5;
    private static final List<Attribute> CHANNELS = List.of(Transform.TRANSLATE, Transform.ROTATE, Transform.SCALE);

    private CurveCopy() {}

    /** Whether equal values mean the same to each node and its partner. */
    static boolean fits(Map<Node, Node> pairs, BodyPose sourceRest, BodyPose rest) {
        return pairs.entrySet().stream().allMatch(pair -> {
            Placement source = Placement.of(pair.getKey());
            Placement target = Placement.of(pair.getValue());
            Node parent = pairs.get(Hierarchy.parentOf(pair.getKey()));
            boolean sameSpace = parent != null
                    ? parent == Hierarchy.parentOf(pair.getValue())
                    : sourceRest.parentWorld(pair.getKey()).equals(rest.parentWorld(pair.getValue()), SAME);
            return sameSpace
                    && offsetOf(pair.getKey()).equals(offsetOf(pair.getValue()), SAME)
                    && source.rotateOrder() == target.rotateOrder()
                    && isSame(source.jointOrient(), target.jointOrient())
                    && isSame(source.rotateAxis(), target.rotateAxis());
        });
    }

    /** A channel that the clip leaves alone gets one key, if the source rests at another value. */
    static List<TrackKeys> keysOf(Clip clip, Map<Node, Node> pairs) {
        Map<Plug, TrackKeys> animated = new HashMap<>();
        clip.keys().forEach(track -> animated.putIfAbsent(track.channel(), track));
        List<TrackKeys> copies = new ArrayList<>();
        pairs.forEach((source, target) -> CHANNELS.stream()
                .filter(channel -> JointWriter.isFree(target, channel))
                .forEach(channel -> {
                    for (int axis = 0; axis < 3; axis++) {
                        Plug own = source.plug(channel).child(axis);
                        Plug plug = target.plug(channel).child(axis);
                        TrackKeys track = animated.get(own);
                        if (track != null) {
                            copies.add(new TrackKeys(plug, track.keys(), track.mode()));
                        } else if (Math.abs(own.storedNumber() - plug.storedNumber()) > SAME) {
                            copies.add(new TrackKeys(
                                    plug,
                                    Keys.of(List.of(
                                            Key.of(clip.range().start(), own.storedNumber(), TangentType.LINEAR)))));
                        }
                    }
                }));
        return copies;
    }

    private static Matrix4dc offsetOf(Node node) {
        return node.plug(Transform.OFFSET_PARENT_MATRIX).asMatrix();
    }

    private static boolean isSame(Quaterniondc one, Quaterniondc other) {
        return Math.abs(one.dot(other)) > 1 - SAME * SAME;
    }
}
