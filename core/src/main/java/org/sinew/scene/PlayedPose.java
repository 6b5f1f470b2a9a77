package org.sinew.scene;

import static org.sinew.scene.TransformComponent.ROTATE;
import static org.sinew.scene.TransformComponent.SCALE;
import static org.sinew.scene.TransformComponent.TRANSLATE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.Signal;

/** The keyed channels of a transform that nothing but keys moves, each with its place in the pose. */
record PlayedPose(List<Keyed> numbers, Playable.@Nullable Rotation rotation, Plug rotate) {
    /** One channel's keys. */
    record Keyed(Plug plug, int place, Signal signal) {}

    private static final List<Attribute> CHANNELS = List.of(Transform.TRANSLATE, Transform.ROTATE, Transform.SCALE);
    /** Only the channels, and a joint's inverse scale, may change from frame to frame. */
    private static final List<Attribute> STEADY = Stream.of(
                    Transform.OFFSETS,
                    Transform.PIVOTS,
                    Transform.INHERITANCE,
                    List.of(Transform.ROTATE_ORDER, Joint.JOINT_ORIENT, Joint.SEGMENT_SCALE_COMPENSATE))
            .flatMap(List::stream)
            .toList();

    /** Null if the transform has no keys, or more than keys moves it. */
    static @Nullable PlayedPose bind(DataBlock data) {
        Node node = data.node();
        if (!node.isDriven(CHANNELS) || node.isDriven(STEADY)) {
            return null;
        }
        Plug rotate = node.plug(Transform.ROTATE);
        Playable first = Playable.behind(rotate.child(0));
        boolean whole =
                first != null && Playable.behind(rotate.child(1)) != null && Playable.behind(rotate.child(2)) != null;
        Playable.Rotation rotation = first != null && whole ? first.bindRotation(data, rotate) : null;
        List<Keyed> numbers = new ArrayList<>();
        boolean playable = add(data, node.plug(Transform.TRANSLATE), TRANSLATE, numbers)
                && (rotation != null || add(data, rotate, ROTATE, numbers))
                && add(data, node.plug(Transform.SCALE), SCALE, numbers);
        return playable ? new PlayedPose(List.copyOf(numbers), rotation, rotate) : null;
    }

    /** Adds the keyed axes of a channel. Says whether the others are all left alone. */
    private static boolean add(DataBlock data, Plug channel, int place, List<Keyed> numbers) {
        for (int axis = 0; axis < 3; axis++) {
            Plug leaf = channel.child(axis);
            Playable source = Playable.behind(leaf);
            Signal signal = source == null ? null : source.bindNumber(data);
            if (signal != null) {
                numbers.add(new Keyed(leaf, place + axis, signal));
            } else if (leaf.driver() != null || leaf.isTakenOver()) {
                return false;
            }
        }
        return true;
    }
}
