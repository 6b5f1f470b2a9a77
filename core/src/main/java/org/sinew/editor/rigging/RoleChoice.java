package org.sinew.editor.rigging;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.graph.Node;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Scene;

/**
 * A skeleton, and the roles that a user has chosen for it in a dialog but that the scene does not have yet.
 *
 * @param joints an empty one takes the role away
 */
record RoleChoice(HumanoidRoles skeleton, Map<Role, Optional<Node>> joints) {
    static RoleChoice of(HumanoidRoles skeleton) {
        return new RoleChoice(skeleton, Map.of());
    }

    RoleChoice with(Role role, Optional<Node> joint) {
        Map<Role, Optional<Node>> more = new TreeMap<>(joints);
        more.put(role, joint);
        return new RoleChoice(skeleton, more);
    }

    /** Looks at the skeleton as it would be with these roles. */
    <T> T look(Function<HumanoidRoles, T> question) {
        return skeleton.top().graph().history().tentatively(() -> {
            joints.forEach((role, joint) ->
                    joint.ifPresentOrElse(chosen -> skeleton.assign(role, chosen), () -> skeleton.assignNone(role)));
            return question.apply(skeleton);
        });
    }

    /** A flag for each role, with the role and its joint's name in a scene. */
    List<Object> flags(String flag, Scene scene) {
        List<Object> words = new ArrayList<>();
        joints.forEach((role, joint) -> words.addAll(
                List.of(flag, role.label(), new Text(joint.map(scene::nameOf).orElse("")))));
        return words;
    }

    List<Invocation> commands(Scene scene) {
        return joints.isEmpty()
                ? List.of()
                : List.of(Invocation.of("humanoid", flags("-assign", scene), skeleton.top()));
    }
}
