package org.sinew.io.asset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.base.Progress;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.io.asset.AssetClip.Channel;
import org.sinew.io.asset.AssetClip.Track;
import org.sinew.math.Decomposition;
import org.sinew.scene.DagPath;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;

/** Gives the clips of a file without meshes to the character that is open. */
final class ClipTransfer {
    private static final double SAME = 1e-6;

    /** Bones whose directions agree this well on average are taken to have the same local axes. */
    private static final double SAME_AXES_COSINE = 0.9;

    private final Map<AssetNode, Node> matches;
    private final Map<AssetNode, AssetNode> targets = new HashMap<>();
    private final Map<Node, AssetNode> rests = new HashMap<>();
    private final boolean sameAxes;

    private ClipTransfer(Map<AssetNode, Node> matches) {
        this.matches = matches;
        for (Node target : matches.values()) {
            for (Node node : DagPath.of(target).nodes()) {
                rests.computeIfAbsent(node, unused -> restOf(node));
            }
        }
        matches.forEach((source, node) -> targets.put(source, requireNonNull(rests.get(node))));
        sameAxes = matches.keySet().stream()
                        .filter(source -> isInner(source)
                                && source.translate.length() > SAME
                                && target(source).translate.length() > SAME)
                        .mapToDouble(source -> source.translate.angleCos(target(source).translate))
                        .average()
                        .orElse(1)
                >= SAME_AXES_COSINE;
    }

    /** False, with nothing done, unless the asset is only animation and its joints are those of a character. */
    static boolean apply(Asset asset, Scene scene, Progress progress) {
        List<AssetClip> moving = asset.movingClips();
        Map<AssetNode, Node> matches =
                asset.hasMeshes() || moving.isEmpty() ? Map.of() : NameMatching.match(asset, scene);
        if (matches.isEmpty()) {
            return false;
        }
        ClipTransfer transfer = new ClipTransfer(matches);
        Omissions omissions = new Omissions();
        Clips clips = Clips.of(scene);
        List<Clip> added = new ArrayList<>();
        for (AssetClip source : moving) {
            progress.reached((double) added.size() / moving.size());
            added.add(clips.create(clips.ownerOf(matches.values().iterator().next()), source.name(), source.range()));
            added.get(added.size() - 1).setNameInFile(source.nameInFile());
            transfer.fill(added.get(added.size() - 1), source, omissions);
        }
        clips.activate(added.get(0));
        scene.messages()
                .info("The character has the new clip" + (added.size() > 1 ? "s " : " ")
                        + added.stream().map(Clip::name).collect(Collectors.joining(", ")) + ".");
        omissions.report(scene.messages());
        return true;
    }

    private void fill(Clip clip, AssetClip source, Omissions omissions) {
        Map<AssetNode, List<Track>> byNode = source.tracks().stream()
                .collect(Collectors.groupingBy(Track::node, LinkedHashMap::new, Collectors.toList()));
        byNode.keySet().stream()
                .filter(node -> !matches.containsKey(node))
                .forEach(node -> omissions.add(
                        "The character has no joints of these names, so their animation is left out", node.name));
        List<TrackKeys> tracks = new ArrayList<>();
        matches.forEach((node, target) -> {
            for (Track track : convert(
                    node, byNode.getOrDefault(node, List.of()), source.range().start())) {
                Plug plug = AssetImporter.plugOf(target, track);
                if (plug.isSettable() && !plug.isTakenOver()) {
                    tracks.add(track.on(plug));
                } else {
                    omissions.add(
                            "These joints are locked or driven by the rig, and do not follow the new clip",
                            SourceName.of(target));
                }
            }
        });
        clip.add(tracks);
    }

    private List<Track> convert(AssetNode source, List<Track> own, double start) {
        AssetNode target = target(source);
        List<Track> tracks = new ArrayList<>(translation(source, channel(source, Channel.TRANSLATE, own, start)));
        tracks.addAll(rotation(source, channel(source, Channel.ROTATE, own, start)));
        if (sameAxes) {
            for (Track track : channel(source, Channel.SCALE, own, start)) {
                double factor = isInner(source) || source.scale.get(track.index()) == 0
                        ? 1
                        : target.scale.get(track.index()) / source.scale.get(track.index());
                tracks.add(new Track(target, Channel.SCALE, track.index(), Curves.mapped(track.keys(), factor, 0)));
            }
        }
        tracks.removeIf(track -> track.keys().size() == 1
                && !track.slerped()
                && Math.abs(track.keys().value(0)
                                - target.channel(track.channel()).get(track.index()))
                        < SAME);
        return tracks;
    }

    /** All three tracks of a channel; an axis that the clip leaves alone gets one key at the file's value. */
    private static List<Track> channel(AssetNode source, Channel channel, List<Track> own, double start) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> own.stream()
                        .filter(track -> track.channel() == channel && track.index() == axis)
                        .findFirst()
                        .orElseGet(() -> new Track(
                                source,
                                channel,
                                axis,
                                Curves.constant(start, source.channel(channel).get(axis)))))
                .toList();
    }

    private List<Track> translation(AssetNode source, List<Track> own) {
        AssetNode target = target(source);
        Matrix4d toTarget =
                Decomposition.invert(target.parentMatrix(), new Matrix4d()).mul(source.parentMatrix());
        if (isInner(source) && sameAxes) {
            toTarget.scaling(Math.cbrt(Math.abs(toTarget.determinant3x3())));
        } else if (isInner(source)) {
            toTarget.setTranslation(target.translate.sub(
                    toTarget.transformDirection(source.translate, new Vector3d()), new Vector3d()));
        }
        List<Track> tracks = new ArrayList<>();
        for (int row = 0; row < 3; row++) {
            Vector4d mix = toTarget.getRow(row, new Vector4d());
            int main = new Vector3d(mix.x, mix.y, mix.z).maxComponent();
            Keys keys = Curves.mapped(own.get(main).keys(), mix.get(main), mix.w);
            if (Math.abs(mix.x) + Math.abs(mix.y) + Math.abs(mix.z) > Math.abs(mix.get(main)) * (1 + SAME)) {
                double[] times = Curves.keyTimes(own.stream().map(Track::keys));
                keys = Keys.of(
                        times,
                        Arrays.stream(times)
                                .map(time -> mix.dot(new Vector4d(valueAt(own, time), 1)))
                                .toArray(),
                        TangentType.LINEAR);
            }
            tracks.add(new Track(target, Channel.TRANSLATE, row, keys));
        }
        return tracks;
    }

    /** With other local axes, each joint turns in the world as far from its rest pose as the file's does from its own. */
    private List<Track> rotation(AssetNode source, List<Track> own) {
        AssetNode target = target(source);
        Quaterniond before = new Quaterniond();
        Quaterniond after = new Quaterniond();
        if (!sameAxes || !isInner(source)) {
            before.set(rotationOf(target.parentMatrix())).conjugate().mul(rotationOf(source.parentMatrix()));
        }
        if (!sameAxes) {
            after.set(source.orientation(source.rotate))
                    .premul(before)
                    .conjugate()
                    .mul(target.orientation(target.rotate));
        }
        Function<Vector3dc, Quaterniond> converted = angles ->
                target.rotatePart(source.orientation(angles).premul(before).mul(after));
        boolean sameAngles = Stream.of(new Vector3d(), new Vector3d(1, 0.5, 0), new Vector3d(0.3, -1, 2))
                .allMatch(angles -> Math.abs(
                                converted.apply(angles).dot(target.rotateOrder.toQuaternion(angles, new Quaterniond())))
                        > 1 - SAME * SAME);
        if (sameAngles) {
            return own;
        } else if (own.get(0).slerped()) {
            double[] times = Curves.keyTimes(own.stream().map(Track::keys));
            return Track.turning(
                    target, times, TangentType.LINEAR, target.rotate, key -> converted.apply(valueAt(own, times[key])));
        }
        return Track.all(
                target,
                Channel.ROTATE,
                CurveFitter.fitAngles(
                        Curves.keyTimes(own.stream().map(Track::keys)),
                        target,
                        time -> converted.apply(valueAt(own, time)),
                        new Allowance()));
    }

    /** Whether a joint hangs from another that has a match. */
    private boolean isInner(AssetNode source) {
        return source.parent != null
                && matches.containsKey(source.parent)
                && target(source.parent) == target(source).parent;
    }

    private AssetNode target(AssetNode source) {
        return requireNonNull(targets.get(source));
    }

    private AssetNode restOf(Node node) {
        Node parent = Hierarchy.parentOf(node);
        return AssetNode.atRest(node, parent == null ? null : rests.get(parent));
    }

    private static Vector3d valueAt(List<Track> tracks, double time) {
        return Curves.valueAt(tracks.stream().map(Track::keys).toList(), time);
    }

    private static Quaterniond rotationOf(Matrix4dc matrix) {
        return new Decomposition().set(matrix).rotation;
    }
}
