package org.sinew.ik;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sinew.base.Islands;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneBehaviour;
import org.sinew.scene.Transform;

/**
 * Keeps a solver step in the graph for each set of handles that share joints. A file holds no connection from a handle
 * to the rotations that it drives, so these steps are derived, and only those that an edit concerns are made anew.
 */
final class IkSystem implements GraphListener {
    private final Scene scene;
    private final Set<Node> changedHandles = new LinkedHashSet<>();
    /** Handles without a chain, which any change of the hierarchy may complete. */
    private final Set<Node> idleHandles = new LinkedHashSet<>();
    /** The groups that a handle, a joint or another node on a chain has a part in. */
    private final Map<Node, List<IkGroup>> groups = new HashMap<>();

    /** Gives each scene its system. */
    static final class Behaviour implements SceneBehaviour {
        @Override
        public String name() {
            return "ik";
        }

        @Override
        public void attach(Scene scene) {
            IkSystem system = new IkSystem(scene);
            scene.graph().listen(system);
            scene.hierarchy().listen(system::placeChanged);
        }
    }

    private IkSystem(Scene scene) {
        this.scene = scene;
    }

    /** As in Maya, the joints stay posed, and an effector goes with its last handle. */
    @Override
    public void aboutToDelete(Node node) {
        Plug effector =
                node.isA(IkHandle.TYPE) ? node.plug(IkHandle.END_EFFECTOR).source() : null;
        if (effector != null) {
            IkHandleFunctions handle = IkHandleFunctions.of(scene, node);
            handle.keepSolvedPose();
            scene.graph().unlink(node.plug(IkHandle.END_EFFECTOR));
            handle.deleteIfUnused(effector.node());
        }
    }

    @Override
    public void connectionChanged(Connection connection, boolean made) {
        if (connection.destination().attribute().kind() == ValueKind.MESSAGE) {
            handleChanged(connection.destination().node());
        }
        shapeMayHaveChanged(connection.destination());
    }

    @Override
    public void valueChanged(Plug plug) {
        Attribute changed = plug.attribute();
        if (changed == IkHandle.PRIORITY
                || changed == IkHandle.ROOT_ON_CURVE
                || changed.name().equals(IkHandle.TRUE_HINGE)) {
            handleChanged(plug.node());
        } else if (changed == IkHandle.IK_BLEND && plug.driver() == null) {
            // The blend decides whether the solver reads the angles underneath.
            scene.graph().rebindReaders(plug);
        }
        shapeMayHaveChanged(plug);
    }

    /** Locking a rotate channel takes that axis from the solver. */
    @Override
    public void nodeChanged(Node node) {
        if (node.isA(Joint.TYPE)) {
            memberChanged(node);
        }
    }

    private void shapeMayHaveChanged(Plug plug) {
        if (Transform.INHERITANCE.contains(plug.attribute()) || Joint.DEGREES_OF_FREEDOM.contains(plug.attribute())) {
            memberChanged(plug.node());
        }
    }

    private void placeChanged(Node node) {
        memberChanged(node);
        if (!idleHandles.isEmpty()) {
            List.copyOf(idleHandles).forEach(this::handleChanged);
        }
    }

    private void memberChanged(Node node) {
        for (IkGroup group : groups.getOrDefault(node, List.of())) {
            group.chains().forEach(chain -> handleChanged(chain.handle()));
        }
    }

    private void handleChanged(Node node) {
        if (node.isA(IkHandle.TYPE)) {
            if (changedHandles.isEmpty()) {
                scene.graph().beforeEvaluation(this::regroup);
            }
            changedHandles.add(node);
            idleHandles.remove(node);
        }
    }

    private void regroup() {
        Deque<Node> pending = new ArrayDeque<>(changedHandles);
        List<Chain> chains = new ArrayList<>();
        while (!pending.isEmpty()) {
            Node handle = pending.remove();
            dissolveGroupsOf(handle, pending);
            Optional<Chain> chain = Chain.of(handle, scene.registry());
            if (chain.isPresent()) {
                chains.add(chain.get());
                chain.get().joints().forEach(joint -> dissolveGroupsOf(joint, pending));
            } else if (handle.isAlive()) {
                idleHandles.add(handle);
            }
        }
        changedHandles.clear();

        Set<Node> claimed = new HashSet<>();
        List<List<Chain>> formed = gather(chains);
        for (int i = formed.size() - 1; i >= 0; i--) {
            IkGroup group = new IkGroup(formed.get(i), claimed::add);
            group.members().forEach(member -> groups.computeIfAbsent(member, unused -> new ArrayList<>(1))
                    .add(group));
        }
    }

    /**
     * Handles become one step where they start at the same joint, or are solved together on shared joints. Others that
     * overlap stay apart, so that one may depend on the other, and the last to solve gets the joints that they share.
     */
    private static List<List<Chain>> gather(List<Chain> chains) {
        Islands<Object> islands = new Islands<>();
        Map<List<Object>, Chain> sharers = new HashMap<>();
        for (Chain chain : chains) {
            islands.join(chain, chain.joints().get(0));
            for (Node joint : chain.solver().solvesTogether() ? chain.joints() : List.<Node>of()) {
                islands.join(
                        chain,
                        sharers.computeIfAbsent(List.of(joint, chain.solver(), chain.priority()), unused -> chain));
            }
        }
        Map<Object, List<Chain>> gathered = new LinkedHashMap<>();
        for (Chain chain : chains.stream().sorted(Chain.SOLVING_ORDER).toList()) {
            Object island = islands.representative(chain);
            List<Chain> group = Objects.requireNonNullElseGet(gathered.remove(island), ArrayList::new);
            group.add(chain);
            gathered.put(island, group);
        }
        return List.copyOf(gathered.values());
    }

    private void dissolveGroupsOf(Node member, Deque<Node> pending) {
        for (IkGroup group : List.copyOf(groups.getOrDefault(member, List.of()))) {
            group.close();
            for (Node each : group.members()) {
                groups.computeIfPresent(each, (unused, all) -> all.remove(group) && all.isEmpty() ? null : all);
            }
            group.chains().stream()
                    .map(Chain::handle)
                    .filter(changedHandles::add)
                    .forEach(pending::add);
        }
    }
}
