package org.sinew.camera;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Camera;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;

/** The {@code shot} node type: a camera, and the stretch of time that it films. */
public final class Shot {
    public static final Attribute START = Attribute.of(ValueKind.TIME, "startFrame", "sf");
    public static final Attribute END = Attribute.of(ValueKind.TIME, "endFrame", "ef");
    public static final Attribute CAMERA = Attribute.message("currentCamera", "ccm");
    public static final NodeType TYPE =
            NodeType.named("shot").attributes(START, END, CAMERA).build();

    private static final Set<String> PANE_CAMERAS = Set.of("perspShape", "topShape", "frontShape", "sideShape");

    private Shot() {}

    /** The camera shape that a node stands for: itself, the shape of a transform, or the camera of a shot. */
    public static Optional<Node> cameraOf(Node node) {
        if (node.isA(TYPE)) {
            return Optional.ofNullable(node.plug(CAMERA).source()).flatMap(source -> shapeOf(source.node()));
        }
        return shapeOf(node);
    }

    /** The shots that have a camera, then the transforms of the other cameras, apart from the four of Maya's panes. */
    public static List<Node> viewsIn(Scene scene) {
        List<Node> shots = scene.graph().nodes(TYPE).stream()
                .filter(shot -> cameraOf(shot).isPresent())
                .toList();
        Set<Node> used = shots.stream().map(Shot::requireCamera).collect(Collectors.toSet());
        Stream<Node> others = scene.graph().nodes(Camera.TYPE).stream()
                .filter(camera -> !used.contains(camera) && !PANE_CAMERAS.contains(camera.name()))
                .map(Hierarchy::parentOf)
                .filter(Objects::nonNull);
        return Stream.concat(shots.stream(), others).toList();
    }

    public static Node requireCamera(Node node) {
        return cameraOf(node)
                .orElseThrow(() -> SinewException.invalid(
                        "\"" + node + (node.isA(TYPE) ? "\" has no camera." : "\" is neither a camera nor a shot.")));
    }

    public static Timeline.Range rangeOf(Node shot) {
        double start = shot.plug(START).asDouble();
        return new Timeline.Range(start, Math.max(start, shot.plug(END).asDouble()));
    }

    private static Optional<Node> shapeOf(Node node) {
        return Stream.concat(Stream.of(node), Hierarchy.shapesOf(node).stream())
                .filter(each -> each.isA(Camera.TYPE))
                .findFirst();
    }
}
