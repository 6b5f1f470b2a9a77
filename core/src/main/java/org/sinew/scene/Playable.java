package org.sinew.scene;

import com.badlogic.ashley.core.Component;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Attribute;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Plug;
import org.sinew.graph.Signal;

/**
 * The component of a node whose output may depend on time alone. A transform that only such nodes drive plays them
 * itself, so that a frame computes neither their outputs nor its channels unless something reads them.
 */
public interface Playable extends Component {
    /** A rotation that is interpolated as a whole. */
    interface Rotation extends Signal {
        /** What its three channels show. */
        Vector3d anglesAt(double time, Vector3d dest);
    }

    /** Has a step depend on the signal that the node puts out; null if it is none, or a part of a rotation. */
    @Nullable
    Signal bindNumber(DataBlock data);

    /** The same for a compound of three angles, of which the node drives the first. */
    @Nullable
    Rotation bindRotation(DataBlock data, Plug angles);

    /** The component of what drives a plug, if that has one. */
    static @Nullable Playable behind(Plug leaf) {
        Plug driver = leaf.driver();
        if (driver != null && !driver.attribute().is(Attribute.Trait.WRITABLE) && !leaf.isTakenOver()) {
            for (Component component : driver.node().entity().getComponents()) {
                if (component instanceof Playable playable && playable.output() == driver) {
                    return playable;
                }
            }
        }
        return null;
    }

    Plug output();
}
