package org.sinew.ik;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.sinew.base.Subscription;
import org.sinew.graph.DataBlock;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Joint;
import org.sinew.scene.Transform;

/**
 * The handles that share joints, as two steps of the graph: one measures the bones, and one solves. So a frame that
 * only moves handles does not measure again.
 */
final class IkGroup {

    private final List<Chain> chains;
    private final Set<Node> members = new LinkedHashSet<>();
    private final Skeleton skeleton;
    private final List<IkGoal> goals;
    private final List<Vector3d> pivots;
    /** Those that no later group has claimed. */
    private final List<IkJoint> turned;

    private final boolean slidesRoot;
    private final Subscription measuring;
    private final Subscription solving;

    /** The chains come in solving order. {@code claim} says whether a joint is still free for this group to turn. */
    IkGroup(List<Chain> chains, Predicate<Node> claim) {
        this.chains = List.copyOf(chains);
        skeleton = new Skeleton(
                chains.stream().flatMap(chain -> chain.joints().stream()).toList());
        goals = chains.stream()
                .map(chain -> skeleton.addGoal(chain.handle(), chain.joints(), chain.effector()))
                .toList();
        pivots = Stream.generate(Vector3d::new).limit(goals.size()).toList();
        turned = skeleton.joints().stream()
                .filter(joint -> claim.test(joint.node))
                .toList();
        slidesRoot = !turned.isEmpty()
                && turned.get(0).parent == null
                && chains.stream()
                        .anyMatch(chain -> chain.slidesRoot() && chain.joints().get(0) == skeleton.root());
        for (Chain chain : chains) {
            members.add(chain.handle());
            members.addAll(chain.members());
        }

        Node owner = chains.get(0).handle();
        List<Plug> solved = new ArrayList<>();
        turned.forEach(joint -> solved.addAll(joint.node.plug(Transform.ROTATE).children()));
        if (slidesRoot) {
            solved.addAll(skeleton.root().plug(Transform.TRANSLATE).children());
        }
        measuring = owner.graph().takeOver(owner, List.of(owner.plug(IkHandle.REST_MEASURED)), this::bindMeasuring);
        solving = owner.graph().takeOver(owner, solved, this::bindSolving);
    }

    List<Chain> chains() {
        return chains;
    }

    /** The handles, and every node on their chains. */
    Set<Node> members() {
        return members;
    }

    void close() {
        solving.close();
        measuring.close();
    }

    private Runnable bindMeasuring(DataBlock data) {
        skeleton.forEachMeasuredPlug(data::dependOn);
        List<Plug> pivotPlugs = goals.stream()
                .map(goal -> data.dependOn(goal.handle().plug(Transform.ROTATE_PIVOT)))
                .toList();
        return () -> {
            skeleton.measure(Joint.PREFERRED_ANGLE);
            for (int i = 0; i < pivots.size(); i++) {
                pivotPlugs.get(i).asVector(pivots.get(i));
            }
        };
    }

    private Runnable bindSolving(DataBlock data) {
        data.dependOn(data.plug(IkHandle.REST_MEASURED));
        List<Pull> pulls = IntStream.range(0, chains.size())
                .mapToObj(i -> Pull.bind(data, chains.get(i), goals.get(i), pivots.get(i)))
                .toList();
        return new GroupSolve(data, skeleton, pulls, turned, slidesRoot);
    }
}
