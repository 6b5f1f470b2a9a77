package org.sinew.ik;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.sinew.base.Registry;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Transform;

/**
 * What a handle's connections say: the joints that it turns, from the start joint down, and how.
 *
 * @param slidesRoot whether the solver also places the start joint, on a curve
 */
record Chain(Node handle, List<Node> joints, Node effector, IkSolver solver, int priority, boolean slidesRoot) {
    /** By priority, then from the root down; names settle the rest, so that the order survives a save. */
    static final Comparator<Chain> SOLVING_ORDER = Comparator.comparingInt(Chain::priority)
            .thenComparingInt(chain -> DagPath.of(chain.joints.get(0)).depth())
            .thenComparing(chain -> chain.handle.name());

    /** Empty while a connection is missing, the solver is unknown, or the effector is not below the start joint. */
    static Optional<Chain> of(Node handle, Registry registry) {
        Optional<Node> start = connected(handle, IkHandle.START_JOINT);
        Optional<Node> effector = connected(handle, IkHandle.END_EFFECTOR).filter(node -> node.isA(Transform.TYPE));
        Optional<IkSolver> solver = solverOf(handle, registry);
        if (!handle.isAlive() || start.isEmpty() || effector.isEmpty() || solver.isEmpty()) {
            return Optional.empty();
        }
        List<Node> joints = jointsBetween(start.get(), effector.get());
        boolean onCurve = solver.get().name().equals(IkNodes.SPLINE) && stored(handle, IkHandle.ROOT_ON_CURVE) != 0;
        return joints.isEmpty()
                ? Optional.empty()
                : Optional.of(new Chain(
                        handle,
                        joints,
                        effector.get(),
                        solver.get(),
                        (int) stored(handle, IkHandle.PRIORITY),
                        onCurve));
    }

    static Optional<Node> connected(Node handle, Attribute input) {
        return Optional.ofNullable(handle.plug(input).source()).map(Plug::node);
    }

    /** A file may only select a solver node that Maya always has, which leaves its name to go by. */
    static Optional<IkSolver> solverOf(Node handle, Registry registry) {
        return connected(handle, IkHandle.SOLVER)
                .flatMap(node -> registry.find(IkSolver.class, node.type().name())
                        .or(() -> registry.find(IkSolver.class, node.name())));
    }

    /** The joints from {@code start} down to the one above {@code end}; none if {@code end} is not below a start joint. */
    static List<Node> jointsBetween(Node start, Node end) {
        Deque<Node> joints = new ArrayDeque<>();
        for (Node each = Hierarchy.parentOf(end);
                each != null && start.isA(Joint.TYPE);
                each = Hierarchy.parentOf(each)) {
            if (each.isA(Joint.TYPE)) {
                joints.push(each);
            }
            if (each == start) {
                return List.copyOf(joints);
            }
        }
        return List.of();
    }

    /** The effector and all above it up to the start joint, plain transforms too. */
    List<Node> members() {
        List<Node> members = new ArrayList<>();
        for (Node each = effector; each != null && each != joints.get(0); each = Hierarchy.parentOf(each)) {
            members.add(each);
        }
        members.add(joints.get(0));
        return members;
    }

    private static double stored(Node handle, Attribute attribute) {
        return handle.plug(attribute).storedNumber();
    }
}
