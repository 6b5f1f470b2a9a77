package org.sinew.io.asset;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.RotationMode;
import org.sinew.anim.curve.TangentType;
import org.sinew.graph.Plug;
import org.sinew.scene.Timeline;

/**
 * A named animation. Channels that it has no track for are at rest.
 *
 * @param nameInFile differs from the name where the file's says nothing, as Mixamo's do
 */
public record AssetClip(String name, String nameInFile, Timeline.Range range, List<Track> tracks) {
    public AssetClip(String name, Timeline.Range range, List<Track> tracks) {
        this(name, name, range, tracks);
    }

    public AssetClip renamed(String newName) {
        return new AssetClip(newName, nameInFile, range, tracks);
    }
    /** What a key costs of an {@link Allowance}. */
    public static final int NUMBERS_PER_KEY = 4;

    /** What of a node a curve drives. */
    public enum Channel {
        TRANSLATE,
        ROTATE,
        SCALE,
        SHEAR,
        VISIBILITY,
        MORPH
    }

    /** The curve of one number of a node.
     *
     * @param index the axis, or the morph's position in its mesh
     * @param slerped whether this and the node's other two rotate tracks turn the shortest way from key to key
     */
    public record Track(AssetNode node, Channel channel, int index, Keys keys, boolean slerped) {
        public Track(AssetNode node, Channel channel, int index, Keys keys) {
            this(node, channel, index, keys, false);
        }

        /** These keys for a channel of the scene. */
        TrackKeys on(Plug plug) {
            return new TrackKeys(plug, keys, slerped ? RotationMode.SLERP : RotationMode.EULER);
        }

        /** One track for each of a channel's curves. */
        public static List<Track> all(AssetNode node, Channel channel, List<Keys> curves) {
            return IntStream.range(0, curves.size())
                    .mapToObj(i -> new Track(node, channel, i, curves.get(i)))
                    .toList();
        }

        /** Rotate tracks through one rotation a key. Each key's angles are those nearest to the key's before. */
        public static List<Track> turning(
                AssetNode node,
                double[] times,
                TangentType type,
                Vector3dc start,
                IntFunction<Quaterniondc> rotations) {
            double[][] angles = new double[3][times.length];
            Vector3d near = new Vector3d(start);
            for (int key = 0; key < times.length; key++) {
                node.rotateOrder.toAnglesNear(rotations.apply(key), near, near);
                for (int axis = 0; axis < 3; axis++) {
                    angles[axis][key] = near.get(axis);
                }
            }
            return IntStream.range(0, 3)
                    .mapToObj(axis -> new Track(
                            node, Channel.ROTATE, axis, Keys.of(times, angles[axis], type), !type.isStepped()))
                    .toList();
        }
    }

    /** A clip that lasts from its first key to its last. */
    public static AssetClip spanning(String name, List<Track> tracks) {
        double[] ends = tracks.stream()
                .map(Track::keys)
                .flatMapToDouble(keys -> DoubleStream.of(keys.time(0), keys.time(keys.size() - 1)))
                .sorted()
                .toArray();
        return new AssetClip(
                name,
                ends.length == 0 ? new Timeline.Range(0, 0) : new Timeline.Range(ends[0], ends[ends.length - 1]),
                tracks);
    }
}
