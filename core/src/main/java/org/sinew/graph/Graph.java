package org.sinew.graph;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.STABLE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.sinew.base.Listeners;
import org.sinew.base.Memory;
import org.sinew.base.Messages;
import org.sinew.base.SinewException;
import org.sinew.base.Subscription;
import org.sinew.base.Workers;

/** Nodes, their connections and the time that they are evaluated at. It belongs to one thread at a time. */
@API(status = STABLE)
public final class Graph {
    final Evaluator evaluator;
    final PlugEdits edits = new PlugEdits(this);
    final Connections connections = new Connections(this);

    private final History history = new History();
    private final NavigableSet<Node> nodes = new TreeSet<>(Comparator.comparingLong(node -> node.serial));
    private final Map<String, List<Node>> byName = new HashMap<>();
    private final Listeners<GraphListener> listeners = new Listeners<>();
    private Workers workers = Workers.onAllCores();
    private long nextSerial;
    private long revision;
    private double time;

    @API(status = API.Status.INTERNAL)
    public Graph(Messages messages) {
        evaluator = new Evaluator(messages);
    }

    public History history() {
        return history;
    }

    /** The living nodes, oldest first. */
    public Collection<Node> nodes() {
        return Collections.unmodifiableCollection(nodes);
    }

    /** The living nodes of a type or its subtypes, oldest first. */
    public List<Node> nodes(NodeType type) {
        return nodes.stream().filter(node -> node.isA(type)).toList();
    }

    /** The living nodes with exactly this name. Nodes under different parents may share one. */
    public List<Node> named(String name) {
        return List.copyOf(byName.getOrDefault(name, List.of()));
    }

    /** Adds a node under exactly this name. The scene's {@code create} also keeps names unique and places the node. */
    @API(status = API.Status.INTERNAL)
    public Node add(NodeType type, String name, Consumer<Node> placement) {
        if (type.isAbstract()) {
            throw SinewException.invalid("\"" + type + "\" is an abstract node type.");
        }
        Memory.requireRoom(0, "so many nodes");
        Node node = new Node(this, type, name, nextSerial++);
        history.inOneStep("createNode", () -> {
            history.apply(() -> enlist(node), () -> retire(node));
            placement.accept(node);
            type.postConstructors.forEach(action -> action.accept(node));
        });
        return node;
    }

    /** Removes a node and its connections. The scene's {@code delete} also takes it out of the hierarchy. */
    @API(status = API.Status.INTERNAL)
    public void remove(Node node, Runnable displacement) {
        history.inOneStep("delete", () -> {
            listeners.tell(listener -> listener.aboutToDelete(node));
            if (node.alive) {
                connections.breakAll(node.usedPlugs());
                displacement.run();
                history.apply(() -> retire(node), () -> enlist(node));
            }
        });
    }

    @API(status = API.Status.INTERNAL)
    public void rename(Node node, String name) {
        history.change(node.name, name, value -> {
            String before = node.name;
            forgetName(node);
            node.name = value;
            rememberName(node);
            evaluator.cycles.reorder();
            announce(listener -> listener.nodeRenamed(node, before));
        });
    }

    /** Connects two plugs whose types fit. The value flows unconverted, in internal units. */
    public Connection connect(Plug source, Plug destination) {
        return connections.connect(source, destination, true);
    }

    /** Whether the first plug can be a source, the second a destination, and their types fit. */
    @API(status = API.Status.INTERNAL)
    public static boolean fit(Plug source, Plug destination) {
        return source != destination
                && source.attribute().is(Attribute.Trait.READABLE)
                && destination.attribute().is(Attribute.Trait.WRITABLE)
                && Transfers.canConnect(source, destination);
    }

    /** Connects whatever a file says is connected. Where the types do not fit, no value flows. */
    @API(status = API.Status.INTERNAL)
    public Connection connectUnchecked(Plug source, Plug destination) {
        return connections.connect(source, destination, false);
    }

    /** Breaks the connection into a plug, which then does as its {@link Attribute#onDisconnect} says. */
    public void disconnect(Plug destination) {
        connections.disconnect(incoming(destination));
    }

    /** Breaks the connection into a plug, which returns to its stored value. */
    @API(status = API.Status.INTERNAL)
    public void unlink(Plug destination) {
        connections.unlink(incoming(destination));
    }

    /** Every connection, oldest first. */
    public List<Connection> connections() {
        return Connections.below(
                nodes.stream().flatMap(node -> node.usedPlugs().stream()).toList(), true, false);
    }

    /** Seconds. */
    public double time() {
        return time;
    }

    /** Moves to a time, and drops values that were set over keys. Not an edit: it records no undo. */
    public void setTime(double seconds) {
        time = seconds;
        revision++;
        edits.timeChanged();
        evaluator.timeChanged();
    }

    /** The plugs that show a value which was set over their keys. */
    @API(status = API.Status.INTERNAL)
    public List<Plug> heldPlugs() {
        return edits.held();
    }

    /** Runs work that moves to other times, then returns to the present with the values that were set over keys. */
    public void visitOtherTimes(Runnable work) {
        double present = time;
        Runnable restoreHolds = edits.rememberHolds();
        try {
            work.run();
        } finally {
            setTime(present);
            restoreHolds.run();
        }
    }

    /** Brings every eager output up to date, which is every world matrix. Costs only what has changed. */
    public void evaluate() {
        evaluator.evaluate(workers);
    }

    /** The nodes of each cycle that does not settle at the present time. Evaluates all that is connected. */
    @API(status = API.Status.INTERNAL)
    public List<List<Node>> unsettledCycles() {
        evaluate();
        connections().forEach(connection -> connection.step.written().forEach(evaluator::pull));
        return evaluator.cycles.unsettled();
    }

    /** Says how to tell nodes of one name apart, since a cycle runs in the order of its nodes' names. */
    @API(status = API.Status.INTERNAL)
    public void setPaths(Function<Node, String> paths) {
        evaluator.cycles.paths = paths;
    }

    /** Says that some of those paths may have changed. */
    @API(status = API.Status.INTERNAL)
    public void pathsChanged() {
        evaluator.cycles.reorder();
    }

    /** A number that rises with every edit and change of time. */
    @API(status = API.Status.INTERNAL)
    public long revision() {
        return revision;
    }

    @API(status = API.Status.INTERNAL)
    public Subscription listen(GraphListener listener) {
        return listeners.add(listener);
    }

    /**
     * Has a solver compute some leaf plugs, until the result is closed. The solver reads their stored or keyed values
     * with {@link Plug#underlyingValue}, if it depends on them; all other readers get what it writes. Not an edit: it
     * records no undo.
     */
    @API(status = API.Status.INTERNAL)
    public Subscription takeOver(Node owner, List<Plug> leaves, Binder solver) {
        return new TakeOver(owner, leaves, solver);
    }

    /** Has the computations that write a plug bound again, because something that their binder looked at changed. */
    @API(status = API.Status.INTERNAL)
    public void rebind(Plug output) {
        revision++;
        Dependencies.forEachBoundWriter(output, evaluator::unbind);
    }

    /** The same for the computations that read a plug. */
    @API(status = API.Status.INTERNAL)
    public void rebindReaders(Plug input) {
        revision++;
        Dependencies.forEachReader(input, evaluator::unbind);
    }

    /** Runs some rewiring once before the next value is read, so that a burst of edits pays for it once. */
    @API(status = API.Status.INTERNAL)
    public void beforeEvaluation(Runnable rewiring) {
        evaluator.defer(rewiring);
    }

    @API(status = API.Status.INTERNAL)
    public Workers workers() {
        return workers;
    }

    @API(status = API.Status.INTERNAL)
    public void setWorkers(Workers workers) {
        this.workers = workers;
    }

    @API(status = API.Status.INTERNAL)
    public Subscription observe(EvaluationObserver observer) {
        evaluator.observer = observer;
        return () -> evaluator.observer = null;
    }

    void announce(Consumer<GraphListener> event) {
        revision++;
        listeners.tell(event);
    }

    private static Connection incoming(Plug destination) {
        if (destination.incoming == null) {
            throw SinewException.notFound("Nothing is connected into \"" + destination + "\".");
        }
        return destination.incoming;
    }

    private void enlist(Node node) {
        node.alive = true;
        nodes.add(node);
        rememberName(node);
        for (int i = 0; i < node.steps.length; i++) {
            if (node.type().computations().get(i).eager) {
                evaluator.enqueue(node.step(i));
            }
        }
        announce(listener -> listener.nodeAdded(node));
    }

    private void retire(Node node) {
        node.alive = false;
        nodes.remove(node);
        forgetName(node);
        for (Step step : node.steps) {
            if (step != null) {
                evaluator.unbind(step);
            }
        }
        announce(listener -> listener.nodeRemoved(node));
    }

    private void rememberName(Node node) {
        byName.computeIfAbsent(node.name, unused -> new ArrayList<>(1)).add(node);
    }

    private void forgetName(Node node) {
        List<Node> namesakes = requireNonNull(byName.get(node.name));
        namesakes.remove(node);
        if (namesakes.isEmpty()) {
            byName.remove(node.name);
        }
    }
}
