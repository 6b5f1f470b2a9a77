package org.sinew.command.rigging;

import java.util.List;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.graph.Node;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.foreign.DeformingSkeleton;
import org.sinew.rigging.pose.BindPose;
import org.sinew.scene.Scene;

/** What a command for whole characters acts on. */
final class RiggingSubjects {
    private RiggingSubjects() {}

    /** The named nodes, else the selected ones, which may be none. */
    static List<Node> given(Arguments arguments, Scene scene) {
        return arguments.objects().isEmpty() ? scene.selection().nodes() : arguments.nodes();
    }

    /** The skeleton that the first given node belongs to, else the scene's largest. */
    static HumanoidRoles skeleton(Arguments arguments, Scene scene) {
        return given(arguments, scene).stream()
                .findFirst()
                .map(node -> DeformingSkeleton.around(scene, node))
                .orElseGet(() -> DeformingSkeleton.in(scene));
    }

    /** The given nodes; with {@code whole} set or none given, all that can be posed of their characters. */
    static List<Node> posed(Arguments arguments, Scene scene, Flag whole) {
        List<Node> given = given(arguments, scene);
        return given.isEmpty() || arguments.has(whole) ? BindPose.character(scene, given) : given;
    }
}
