package org.sinew.editor.rigging;

import java.util.List;
import java.util.Optional;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.scene.Scene;

/** The motion's skeleton or the character's, with the roles chosen for it so far. */
final class PreviewSide {
    final RoleChoice roles;
    final List<Node> joints;
    final ClayModel clay;

    /** Empty if the roles make no body. */
    final Optional<Humanoid> body;

    /** Why they make none. */
    final String problem;

    PreviewSide(Scene scene, RoleChoice roles) {
        this.roles = roles;
        joints = roles.skeleton().allJoints();
        clay = new ClayModel(scene, joints);
        Humanoid found = null;
        String why = "";
        try {
            found = roles.look(HumanoidRoles::humanoid);
        } catch (SinewException fault) {
            why = String.valueOf(fault.getMessage());
        }
        body = Optional.ofNullable(found);
        problem = why;
    }
}
