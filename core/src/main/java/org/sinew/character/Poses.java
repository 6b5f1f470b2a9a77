package org.sinew.character;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.Plug;
import org.sinew.math.RotateOrder;
import org.sinew.scene.DagNode;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.SceneNodes;
import org.sinew.scene.Transform;

/** The poses that a scene keeps, each in a {@code network} node. Links to the objects let a pose outlast renaming. */
public final class Poses {
    /** The string attribute that holds a pose's name. */
    public static final String NAME = "sinewPoseName";

    /** The string attribute that holds a pose's group. */
    public static final String GROUP = "sinewPoseGroup";

    private static final String VALUES = "sinewPoseValues";
    private static final String OBJECTS = "sinewPoseObjects";

    private final Scene scene;

    public Poses(Scene scene) {
        this.scene = scene;
    }

    public static boolean isPose(Node node) {
        return node.findAttribute(VALUES) != null
                && node.findAttribute(NAME) != null
                && node.findAttribute(GROUP) != null
                && node.findAttribute(OBJECTS) != null;
    }

    public List<Node> all() {
        return scene.graph().nodes().stream().filter(Poses::isPose).toList();
    }

    /** The pose with this name, or the one whose node has it. */
    public Node find(String name) {
        return Stream.concat(
                        scene.matching(name).stream().filter(Poses::isPose),
                        all().stream().filter(node -> node.plug(NAME).asString().equals(name)))
                .findFirst()
                .orElseThrow(() -> SinewException.notFound("No pose has the name \"" + name + "\"."));
    }

    /** The present values of the channels that a user can set on some objects. */
    public Pose capture(String name, String group, Collection<Node> objects) {
        Map<String, Map<String, Double>> values = new LinkedHashMap<>();
        for (Node object : objects) {
            channelsOf(object)
                    .forEach(channel -> values.computeIfAbsent(scene.nameOf(object), unused -> new LinkedHashMap<>())
                            .put(channel.path(), channel.underlyingValue()));
        }
        if (values.isEmpty()) {
            throw SinewException.invalid("These objects have no free, keyable channel to store.");
        }
        return new Pose(name, group, values);
    }

    /** Keeps a pose in the scene, and returns its node. */
    public Node add(Pose pose) {
        Node node = scene.create(SceneNodes.NETWORK, "pose#");
        node.addAttribute(Attribute.string(NAME, NAME)).store(pose.name());
        node.addAttribute(Attribute.string(GROUP, GROUP)).store(pose.group());
        node.addAttribute(Attribute.string(VALUES, VALUES).hidden()).store(pose.rows());
        Plug links =
                node.addAttribute(Attribute.message(OBJECTS, OBJECTS).array().hidden());
        int index = 0;
        for (String name : pose.values().keySet()) {
            Plug link = links.element(index++);
            named(name).ifPresent(object -> scene.graph().connect(object.plug(NodeType.MESSAGE), link));
        }
        return node;
    }

    /** The pose that a node holds, with its objects under their present names. */
    public Pose get(Node node) {
        Map<String, Map<String, Double>> values = new LinkedHashMap<>();
        int index = 0;
        for (var entry :
                Pose.parseRows(node.plug(VALUES).asString().lines().toList()).entrySet()) {
            Plug link = node.plug(OBJECTS).element(index++).source();
            values.put(link == null ? entry.getKey() : scene.nameOf(link.node()), entry.getValue());
        }
        return new Pose(node.plug(NAME).asString(), node.plug(GROUP).asString(), values);
    }

    /** The objects of this scene that a pose has values for. */
    public List<Node> objectsOf(Pose pose) {
        return pose.values().keySet().stream()
                .flatMap(name -> named(name).stream())
                .toList();
    }

    /**
     * Moves the accepted objects a share of the way to a pose. Channels that are locked or driven stay as they are.
     *
     * @return how many objects the pose had values for
     */
    public int apply(Pose pose, double weight, Predicate<Node> accepted) {
        int count = 0;
        for (var entry : pose.values().entrySet()) {
            Optional<Node> object = named(entry.getKey()).filter(accepted);
            if (object.isPresent()) {
                blend(object.get(), entry.getValue(), weight);
                count++;
            }
        }
        return count;
    }

    private static void blend(Node object, Map<String, Double> wanted, double weight) {
        Map<Plug, Double> blended = new LinkedHashMap<>();
        wanted.forEach((path, value) -> {
            Plug channel = object.findPlug(path);
            if (channel != null && isFree(channel)) {
                blended.put(channel, between(channel, value, weight));
            }
        });
        if (weight > 0 && weight < 1 && object.isA(Transform.TYPE)) {
            turnTheShortWay(object, wanted, weight, blended);
        }
        blended.forEach((channel, value) -> {
            if (value != channel.underlyingValue()) {
                channel.set(Math.max(
                        channel.attribute().min(), Math.min(channel.attribute().max(), value)));
            }
        });
    }

    private static double between(Plug channel, double wanted, double weight) {
        double present = channel.underlyingValue();
        return switch (channel.attribute().kind()) {
            case NUMBER, DISTANCE, ANGLE -> weight == 1 ? wanted : present + (wanted - present) * weight;
            default -> weight < 0.5 ? present : wanted;
        };
    }

    /** Blending three angles one by one makes a limb swing wide, so a whole rotation takes the shortest arc. */
    private static void turnTheShortWay(
            Node object, Map<String, Double> wanted, double weight, Map<Plug, Double> blended) {
        List<Plug> axes = object.plug(Transform.ROTATE).children();
        if (!axes.stream().allMatch(axis -> blended.containsKey(axis) && wanted.containsKey(axis.path()))) {
            return;
        }
        Vector3d present =
                new Vector3d(axes.stream().mapToDouble(Plug::underlyingValue).toArray());
        Vector3d goal = new Vector3d(axes.stream()
                .mapToDouble(axis -> requireNonNull(wanted.get(axis.path())))
                .toArray());
        RotateOrder order = Placement.of(object).rotateOrder();
        Quaterniond rotation = order.toQuaternion(present, new Quaterniond())
                .slerp(order.toQuaternion(goal, new Quaterniond()), weight);
        Vector3d angles = order.toAnglesNear(rotation.normalize(), present, new Vector3d());
        for (int axis = 0; axis < 3; axis++) {
            blended.put(axes.get(axis), angles.get(axis));
        }
    }

    private static Stream<Plug> channelsOf(Node object) {
        return object.attributes().stream()
                .flatMap(attribute -> object.plug(attribute).leaves().stream())
                .filter(leaf -> leaf.is(Plug.Switch.KEYABLE) && leaf.attribute() != DagNode.VISIBILITY && isFree(leaf));
    }

    private static boolean isFree(Plug channel) {
        return !channel.isArray() && channel.attribute().kind().isNumeric() && channel.isSettable();
    }

    /** The object of that name; failing that, the only one that has it in another namespace. */
    private Optional<Node> named(String name) {
        List<Node> found = scene.matching(name);
        if (found.isEmpty()) {
            String bare = bare(name);
            found = scene.graph().nodes().stream()
                    .filter(node -> bare(node.name()).equals(bare))
                    .toList();
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static String bare(String name) {
        return name.substring(Math.max(name.lastIndexOf(':'), name.lastIndexOf('|')) + 1);
    }
}
