package org.sinew.command.scene;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.clip.ClipChannels;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.edit.Keying;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.command.graph.Neighbours;
import org.sinew.command.graph.Wiring;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.nodes.geometry.Geometry;
import org.sinew.nodes.geometry.Shape;
import org.sinew.scene.DagNode;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;

/** {@code delete}. */
final class Delete implements Command {
    private static final Flag HISTORY = Flag.of("constructionHistory", "ch");
    private static final Flag CONSTRAINTS = Flag.of("constraints", "cn");
    private static final Flag CHANNELS = Flag.of("channels", "c");
    private static final Syntax SYNTAX = Syntax.of(
            "delete",
            "Deletes nodes, all below them, and the keys and history that served them alone.",
            HISTORY,
            CONSTRAINTS,
            CHANNELS);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        Targets targets = Targets.of(arguments, scene);
        if (!targets.points().isEmpty()) {
            throw SinewException.invalid("Points cannot be deleted; select whole objects.");
        }
        if (Stream.of(HISTORY, CONSTRAINTS, CHANNELS).noneMatch(arguments::has)) {
            // All at once, or undo would keep a copy of the selection for each node.
            scene.selection().remove(targets.nodes());
        }
        for (Node node : targets.nodes()) {
            if (arguments.has(HISTORY)) {
                Hierarchy.subtree(node).stream()
                        .filter(Shape::is)
                        .map(Shape::of)
                        .forEach(shape -> bake(scene, shape));
            } else if (arguments.has(CONSTRAINTS)) {
                List.copyOf(Hierarchy.childrenOf(node)).stream()
                        .filter(child -> child.type().name().endsWith("Constraint"))
                        .filter(child -> !ClipChannels.waitsInAnotherClip(child))
                        .forEach(child -> delete(scene, child, false));
            } else if (arguments.has(CHANNELS)) {
                Keying.of(scene)
                        .delete(Channel.animatedIn(node).stream()
                                .flatMap(channel -> Keying.of(scene).curvesOf(channel).stream())
                                .filter(Curve::isTimed)
                                .toList());
            } else {

                delete(scene, node, node.isA(DagNode.TYPE));
            }
        }
        return null;
    }

    /** Has a shape store what its history and deformers give now, and drops those. */
    private static void bake(Scene scene, Shape shape) {
        Plug source = shape.input().source();
        if (source == null || !shape.node().isAlive() || shape.isIntermediate()) {
            return;
        }
        Geometry geometry = Geometry.copyOf(shape.requireGeometry(), null);
        scene.graph().unlink(shape.input());
        shape.store(geometry);
        if (isSpent(source.node())) {
            delete(scene, source.node(), true);
        }
    }

    /** Deleting a link in the middle of a chain leaves what comes before it, so that is up to the caller. */
    private static void delete(Scene scene, Node top, boolean withHistory) {
        Deque<Node> pending = new ArrayDeque<>(List.of(top));
        while (!pending.isEmpty()) {
            Node node = pending.remove();
            if (node.isAlive() && (node == top || isSpent(node))) {
                List<Node> doomed = Hierarchy.subtree(node);
                List<Node> neighbours = doomed.stream()
                        .flatMap(each -> Neighbours.of(each).stream())
                        .toList();
                if (withHistory) {
                    doomed.stream()
                            .flatMap(each -> each.incoming().stream())
                            .filter(Delete::serves)
                            .forEach(link -> pending.add(link.source().node()));
                }
                scene.delete(node);
                neighbours.forEach(each -> Wiring.deleteIfIdle(scene, each));
            }
        }
    }

    /** Whether a link comes from keys or from construction history. */
    private static boolean serves(Connection link) {
        return link.source().node().type().yieldsToEdits()
                || link.source().attribute().kind() == ValueKind.DATA;
    }

    private static boolean isSpent(Node node) {
        boolean feedsNothing = node.outgoing().stream()
                .allMatch(link -> link.source().attribute().kind() == ValueKind.MESSAGE
                        && !node.type().yieldsToEdits());
        return feedsNothing
                && (!node.isA(DagNode.TYPE) || NodeFilter.isIntermediate(node))
                && !node.isLocked()
                && !DefaultNode.is(node);
    }
}
