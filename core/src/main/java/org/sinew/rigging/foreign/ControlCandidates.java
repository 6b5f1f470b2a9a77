package org.sinew.rigging.foreign;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sinew.character.Links;
import org.sinew.graph.Node;
import org.sinew.ik.IkHandle;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Follows the graph up from some joints, to the transforms that could be their controls. */
final class ControlCandidates {
    /** From what an animator is meant to hold, down to what serves only where the rig has nothing better. */
    enum Grade {
        SHOWN,
        HIDDEN,
        BARE
    }

    private static final Set<String> HANDLE_SHAPES = Set.of("nurbsCurve", "nurbsSurface", "bezierCurve");

    private final Map<Grade, List<Node>> graded = new EnumMap<>(Grade.class);

    ControlCandidates(Scene scene, List<Node> joints) {
        Set<Node> upstream = Links.upstreamOf(joints);
        for (Node node : scene.hierarchy().nodes()) {
            if (upstream.contains(node) && node.isA(Transform.TYPE)) {
                gradeOf(node).ifPresent(grade -> graded.computeIfAbsent(grade, unused -> new ArrayList<>())
                        .add(node));
            }
        }
    }

    /** In the order of the hierarchy. */
    List<Node> of(Grade grade) {
        return graded.getOrDefault(grade, List.of());
    }

    private static Optional<Grade> gradeOf(Node node) {
        List<Node> shapes = Hierarchy.shapesOf(node);
        List<Node> drawn = shapes.stream()
                .filter(shape -> HANDLE_SHAPES.contains(shape.type().name()))
                .toList();
        if (drawn.stream().anyMatch(DagNode::isShown)
                && DagPath.of(node).nodes().stream().allMatch(DagNode::isShown)) {
            return Optional.of(Grade.SHOWN);
        } else if (!drawn.isEmpty()) {
            return Optional.of(Grade.HIDDEN);
        }
        return !shapes.isEmpty() || node.isA(Joint.TYPE) || node.isA(IkHandle.TYPE)
                ? Optional.of(Grade.BARE)
                : Optional.empty();
    }
}
