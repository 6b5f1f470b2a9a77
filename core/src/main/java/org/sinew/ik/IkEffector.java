package org.sinew.ik;

import java.util.Optional;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** The {@code ikEffector} node type: the point of a chain that a handle pulls on. */
public final class IkEffector {
    public static final Attribute HANDLE_PATH =
            Attribute.message("handlePath", "hp").array();
    public static final NodeType TYPE =
            Transform.TYPE.extend("ikEffector").attributes(HANDLE_PATH).build();

    private IkEffector() {}

    /** The joint whose translation an effector follows, if it follows one. */
    public static Optional<Node> endJoint(Node effector) {
        return Optional.ofNullable(effector.plug(Transform.TRANSLATE).child(0).driver())
                .map(Plug::node)
                .filter(node -> node.isA(Joint.TYPE));
    }

    /** Makes a hidden effector beside a joint, which follows that joint. */
    static Node createAt(Scene scene, Node joint) {
        Node effector = scene.create(TYPE, "effector#", Hierarchy.parentOf(joint));
        effector.plug(DagNode.VISIBILITY).store(0);
        for (Attribute channel : Transform.TRANSLATE.children()) {
            scene.graph().connect(joint.plug(channel), effector.plug(channel));
        }
        scene.graph()
                .connect(joint.plug(Transform.OFFSET_PARENT_MATRIX), effector.plug(Transform.OFFSET_PARENT_MATRIX));
        return effector;
    }
}
