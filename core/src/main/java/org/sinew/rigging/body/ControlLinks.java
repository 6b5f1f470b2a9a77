package org.sinew.rigging.body;

import java.util.Optional;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.scene.DynamicPlugs;

/** Ties each control of the one-click rig to the joint that it is for. */
public final class ControlLinks {
    private static final String JOINT = "sinewControlOf";

    private ControlLinks() {}

    public static void link(Node control, Node joint) {
        control.graph()
                .connect(
                        joint.plug(NodeType.MESSAGE),
                        control.addAttribute(Attribute.message(JOINT, JOINT).hidden()));
    }

    public static Optional<Node> jointOf(Node control) {
        return Optional.ofNullable(control.findPlug(JOINT)).map(Plug::source).map(Plug::node);
    }

    public static Optional<Node> controlOf(Node joint) {
        return DynamicPlugs.holdersOf(joint, JOINT).stream().findFirst();
    }
}
