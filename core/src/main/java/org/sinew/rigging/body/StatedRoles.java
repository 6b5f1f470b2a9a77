package org.sinew.rigging.body;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.scene.Joint;

/** What a file itself says about its joints: HumanIK's character, or else Maya's joint labels. */
public final class StatedRoles {
    private static final String HUMAN_IK = "HIKCharacterNode";
    private static final int LEFT = 1;
    private static final int RIGHT = 2;

    private StatedRoles() {}

    /** Gives a joint the label of a role. This is how what an exchange file states is kept. */
    public static void label(Node joint, Role role) {
        joint.plug(Joint.SIDE).store(sideOf(role));
        joint.plug(Joint.LABEL).store(labelOf(role));
    }

    /** A label that several joints share, as the copies of a limb in a rig do, states nothing. */
    static Map<Role, Node> among(List<Node> joints) {
        Map<Role, Node> stated = new EnumMap<>(Role.class);
        for (Role role : Role.values()) {
            List<Node> linked =
                    joints.stream().filter(joint -> isLinkedAs(joint, role)).toList();
            List<Node> found = !linked.isEmpty()
                    ? linked
                    : joints.stream()
                            .filter(joint -> joint.plug(Joint.LABEL).asInt() == labelOf(role)
                                    && joint.plug(Joint.SIDE).asInt() == sideOf(role))
                            .toList();
            if (found.size() == 1) {
                stated.put(role, found.get(0));
            }
        }
        return stated;
    }

    private static boolean isLinkedAs(Node joint, Role role) {
        return joint.outgoing().stream()
                .map(Connection::destination)
                .anyMatch(plug -> plug.node().type().name().equals(HUMAN_IK)
                        && plug.attribute().name().equals(role.label()));
    }

    private static int sideOf(Role role) {
        return role == Role.HIPS || role == Role.HEAD ? 0 : role.label().startsWith("Left") ? LEFT : RIGHT;
    }

    private static int labelOf(Role role) {
        return switch (role) {
            case HIPS -> 1;
            case LEFT_UP_LEG, RIGHT_UP_LEG -> 2;
            case LEFT_LEG, RIGHT_LEG -> 3;
            case LEFT_FOOT, RIGHT_FOOT -> 4;
            case HEAD -> 8;
            case LEFT_ARM, RIGHT_ARM -> 10;
            case LEFT_FORE_ARM, RIGHT_FORE_ARM -> 11;
            case LEFT_HAND, RIGHT_HAND -> 12;
        };
    }
}
