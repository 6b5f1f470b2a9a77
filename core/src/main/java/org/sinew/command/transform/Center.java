package org.sinew.command.transform;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Flag;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Units;

/** The point in the world that {@code rotate} and {@code scale} work about, when it is not each object's own pivot. */
final class Center {
    static final Flag PIVOT = Flag.numbers("pivot", "p", 3);
    static final Flag OF_ALL = Flag.of("centerPivot", "cp");
    static final Flag OF_EACH = Flag.of("objectCenterPivot", "ocp");

    private final @Nullable Vector3dc shared;
    private final boolean ofEach;
    private final Arguments arguments;
    private final TransformSubjects subjects;

    Center(Arguments arguments, Units units, TransformSubjects subjects) {
        this.arguments = arguments;
        this.subjects = subjects;
        ofEach = arguments.has(OF_EACH);
        shared = Amount.vector(arguments, PIVOT, units, ValueKind.DISTANCE)
                .orElseGet(() ->
                        arguments.has(OF_ALL) ? subjects.bounds(true, false).center() : null);
    }

    /** Edits the subjects: each in place, or if a centre is given, the topmost ones about it. */
    void edit(Attribute ownPivot, Consumer<Node> inPlace, BiConsumer<Vector3dc, Node> about) {
        if (shared == null && !ofEach) {
            subjects.edit(arguments, inPlace);
        } else {
            subjects.editTopmost(arguments, node -> about.accept(of(node, ownPivot), node));
        }
    }

    /** The centre for a transform, or for a shape whose points are meant; {@code ownPivot} serves if none is given. */
    Vector3d of(Node node, Attribute ownPivot) {
        if (shared != null) {
            return new Vector3d(shared);
        }
        return ofEach ? subjects.centerOf(node) : new Pivots(TransformSubjects.transformOf(node)).inWorld(ownPivot);
    }
}
