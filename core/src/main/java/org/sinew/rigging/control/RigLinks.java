package org.sinew.rigging.control;

import java.util.List;
import java.util.Optional;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.scene.DynamicPlugs;

/** The message attributes by which the parts of a rig find each other, whatever they are renamed to. */
enum RigLinks {
    /** From each control to {@code root_ctl}. */
    ROOT("sinewRig"),
    /** From an FK control to its joint. */
    JOINT("sinewFkOf"),
    /** From an FK control, or as a list from a pole, to the products that turn joints. */
    TURNS("sinewTurns"),
    /** From an FK control to the group between it and its rest place, which curls or rolls it. */
    OFFSET("sinewOffset"),
    /** From an IK control to its handle, its pole and the transform that the limb's end follows. */
    HANDLE("sinewHandle"),
    POLE("sinewPole"),
    ANKLE("sinewAnkle"),
    /** From an IK control to the joint that ends its limb. */
    END("sinewIkOf"),
    /** From a pole to the joints that bend, in the order of its turns. */
    BENDERS("sinewBenders"),
    /** From a control to that of the other side, where their names do not say so. */
    OPPOSITE("sinewOpposite");

    private final String attribute;

    RigLinks(String attribute) {
        this.attribute = attribute;
    }

    void link(Node holder, Node linked) {
        DynamicPlugs.link(holder, attribute, linked);
    }

    List<Node> all(Node holder) {
        return DynamicPlugs.linked(holder, attribute);
    }

    Optional<Node> find(Node holder) {
        return all(holder).stream().findFirst();
    }

    Node require(Node holder) {
        return find(holder)
                .orElseThrow(() ->
                        SinewException.failure("A part of the rig that \"" + holder + "\" needs has been deleted."));
    }

    List<Node> holdersOf(Node linked) {
        return DynamicPlugs.holdersOf(linked, attribute);
    }
}
