package org.sinew.io.bake;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.io.SourceFolders;
import org.sinew.io.WriteOptions;
import org.sinew.io.asset.AssetCamera;
import org.sinew.io.asset.Curves;
import org.sinew.io.asset.Omissions;
import org.sinew.nodes.geometry.Bounds;
import org.sinew.nodes.shading.Materials;
import org.sinew.nodes.shading.Texture;
import org.sinew.scene.DagNode;
import org.sinew.scene.DagPath;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.view.UpAxis;

/** A scene as nodes that have only translation, rotation and scale, with its clips as keys on them. */
public final class Baker {
    static final String MOVED_SKIN = "glTF ignores the transform of a skinned mesh, so these may differ once they move";

    private final Scene scene;
    private final List<Take> takes;
    private final Omissions omissions;
    private final List<BakedNode> nodes = new ArrayList<>();
    private final List<BakedClip> clips = new ArrayList<>();
    private float[] rest = {};

    private Baker(Scene scene, List<Take> takes, Omissions omissions) {
        this.scene = scene;
        this.takes = takes;
        this.omissions = omissions;
    }

    /** Leaves the scene, its time, its selection and its undo as they were. */
    public static Baker bake(Scene scene, WriteOptions options, Omissions omissions) {
        Baker baker = new Baker(scene, Take.chosen(scene, options), omissions);
        Set<Plug> animated = baker.animatedPlugs();
        double size = Take.atRest(scene, () -> baker.collect(animated));
        PoseSampler sampler = baker.sample(size, options.progress());
        while (!sampler.uncompensated.isEmpty()) {
            sampler.uncompensated.forEach(baker::compensate);
            sampler = baker.sample(size, options.progress());
        }
        baker.noteLosses(sampler, animated);
        return baker;
    }

    /** Turns a scene's world into one whose Y is up. */
    public static Matrix4d toYUp(Scene scene) {
        return new Matrix4d().rotation(UpAxis.of(scene).fromYUp().conjugate());
    }

    /** Parents first. */
    public List<BakedNode> nodes() {
        return nodes;
    }

    public FrameRate frameRate() {
        return scene.units().frameRate();
    }

    public List<BakedClip> clips() {
        return clips;
    }

    public float[] rest(BakedNode node, Property property) {
        return property.of(node, rest);
    }

    private Set<Plug> animatedPlugs() {
        return takes.stream()
                .flatMap(take -> take.clips(scene).stream())
                .flatMap(clip -> clip.keys().stream())
                .filter(track -> Curves.changes(track.keys()))
                .map(TrackKeys::channel)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Gathers the nodes and what they hold, and returns how large they are together. */
    private double collect(Set<Plug> animated) {
        scene.graph().evaluate();
        Set<Node> blinking = animated.stream()
                .filter(plug -> plug.attribute() == DagNode.VISIBILITY)
                .map(Plug::node)
                .collect(Collectors.toSet());
        Outline outline = new Outline(scene, blinking, omissions);
        nodes.addAll(outline.nodes(scene));
        if (nodes.isEmpty()) {
            throw SinewException.invalid("The scene has no joints, visible meshes or cameras to export.");
        }
        MeshBaker meshes = new MeshBaker(nodes, SourceFolders.of(scene), omissions);
        Bounds bounds = new Bounds();
        for (BakedNode node : List.copyOf(nodes)) {
            DagPath path = requireNonNull(node.source);
            outline.surfaces(path).forEach(shape -> meshes.attach(node, shape));
            node.camera = Outline.camera(path.node()).map(AssetCamera::of).orElse(null);
            bounds.add(node.world(new Matrix4d()).getTranslation(new Vector3d()));
        }
        arrangeSkins();
        return bounds.isEmpty() ? 1 : Math.max(1, bounds.min().distance(bounds.max()));
    }

    /** glTF wants skinned meshes at the top, and the joints of a skin under one node. */
    private void arrangeSkins() {
        Set<BakedNode> parents =
                nodes.stream().map(node -> node.parent).filter(Objects::nonNull).collect(Collectors.toSet());
        nodes.stream()
                .filter(node -> node.binding() != null && !parents.contains(node))
                .forEach(node -> node.parent = null);
        BakedNode root = null;
        for (BakedNode node : nodes) {
            BakedMesh.Binding binding = node.binding();
            Set<BakedNode> tops = binding == null
                    ? Set.of()
                    : binding.joints().stream().map(BakedNode::top).collect(Collectors.toSet());
            if (tops.size() > 1) {
                root = root != null ? root : new BakedNode("skeleton", null, null, false);
                tops.remove(root);
                for (BakedNode top : tops) {
                    top.parent = root;
                }
            }
        }
        if (root != null) {
            nodes.add(0, root);
        }
    }

    private PoseSampler sample(double size, Progress progress) {
        PoseSampler sampler = new PoseSampler(scene, nodes);
        rest = Take.atRest(scene, sampler::sample);
        clips.clear();
        for (int i = 0; i < takes.size(); i++) {
            Take take = takes.get(i);
            Progress part = progress.part((double) i / takes.size(), (i + 1.0) / takes.size());
            BakedClip clip =
                    take.sample(scene, () -> new ClipBaker(scene, nodes, sampler, size).bake(take, rest, part));
            if (!clip.tracks().isEmpty()) {
                clips.add(clip);
            }
        }
        return sampler;
    }

    private void compensate(BakedNode node) {
        node.parent = new BakedNode(node.name + "_scaleCompensation", node.parent, node.source, true);
        nodes.add(nodes.indexOf(node), node.parent);
    }

    private void noteLosses(PoseSampler sampler, Set<Plug> animated) {
        sampler.sheared.forEach(node ->
                omissions.add("glTF has no shear, so these keep their positions but lose their slant", node.name));
        sampler.undefined.forEach(
                node -> omissions.add("These have no finite position, and are put at their parent's", node.name));
        clips.stream()
                .flatMap(clip -> clip.tracks().stream())
                .filter(track -> track.property() != Property.WEIGHTS && track.node().parent == null)
                .filter(track -> track.node().binding() != null)
                .forEach(track -> omissions.add(MOVED_SKIN, track.node().name));
        Set<Node> exported = nodes.stream()
                .flatMap(node -> Stream.ofNullable(node.source))
                .map(DagPath::node)
                .collect(Collectors.toSet());
        List<Node> shaders = Materials.shaders(scene);
        for (Plug plug : animated) {
            Node node = plug.node();
            boolean ofExported = node.isA(DagNode.SHAPE)
                    ? exported.contains(Hierarchy.parentOf(node))
                    : exported.contains(node) && plug.attribute() == DagNode.VISIBILITY;
            if (ofExported || shaders.contains(node) || node.isA(Texture.TYPE)) {
                omissions.add("glTF cannot hold the animation of these", scene.nameOf(plug));
            }
        }
    }
}
