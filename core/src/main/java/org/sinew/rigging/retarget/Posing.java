package org.sinew.rigging.retarget;

import java.util.HashMap;
import java.util.Map;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyPose;

/** A pose in the making. A node turns from a rest pose as it is told to, or else goes with the one that carries it. */
final class Posing {
    private final BodyPose rest;
    private final Map<Node, Node> carriers;
    private final Map<Node, Quaterniond> turns = new HashMap<>();
    private final Map<Node, Vector3dc> places = new HashMap<>();

    Posing(BodyPose rest, Map<Node, Node> carriers) {
        this.rest = rest;
        this.carriers = carriers;
    }

    /** How a node has turned in the world. */
    Quaterniond turn(Node node) {
        Quaterniond own = turns.get(node);
        return own != null ? new Quaterniond(own) : carrierTurn(node);
    }

    Quaterniond carrierTurn(Node node) {
        Node carrier = carriers.get(node);
        return carrier == null ? new Quaterniond() : turn(carrier);
    }

    void setTurn(Node node, Quaterniondc turn) {
        turns.put(node, new Quaterniond(turn).normalize());
    }

    /** Turns a node further, and with it all that it carries. */
    void turnBy(Node node, Quaterniondc turn) {
        setTurn(node, turn(node));
        turns.forEach((other, own) -> {
            if (carries(node, other)) {
                own.premul(turn);
            }
        });
    }

    Vector3d position(Node node) {
        Vector3dc place = places.get(node);
        Node carrier = carriers.get(node);
        if (place != null) {
            return new Vector3d(place);
        }
        return carrier == null ? rest.position(node) : carried(carrier, rest.position(node));
    }

    /** Where a node has taken a point of the rest pose. */
    Vector3d carried(Node node, Vector3dc point) {
        return point.sub(rest.position(node), new Vector3d()).rotate(turn(node)).add(position(node));
    }

    void place(Node node, Vector3dc position) {
        places.put(node, new Vector3d(position));
    }

    BodyPose toPose() {
        BodyPose pose = rest.copy();
        for (Node node : rest.nodes()) {
            place(node, position(node));
            pose.place(
                    node,
                    new Matrix4d().rotation(turn(node)).mul(rest.world(node)).setTranslation(position(node)));
        }
        return pose;
    }

    private boolean carries(Node node, Node other) {
        Node carrier = carriers.get(other);
        return node == other || (carrier != null && carries(node, carrier));
    }
}
