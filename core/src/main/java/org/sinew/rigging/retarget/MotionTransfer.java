package org.sinew.rigging.retarget;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyPose;
import org.sinew.rigging.body.ControlLinks;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.HumanoidRoles;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.recording.JointWriter;
import org.sinew.scene.Joint;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;

/** Gives a character the clips of another skeleton: by the parts of the body if both are humanoids, or else by names. */
public final class MotionTransfer {
    private final Scene from;
    private final Scene scene;

    /** The two may be one scene. */
    public MotionTransfer(Scene from, Scene scene) {
        this.from = from;
        this.scene = scene;
    }

    /** Adds a clip that starts where the character stands, faces as it does, and keeps to its floor. */
    public Clip retarget(
            Clip clip,
            HumanoidRoles source,
            HumanoidRoles target,
            RetargetOptions options,
            String name,
            Progress progress) {
        ClipFrames frames = ClipFrames.retargeting(from, clip, scene, target.top());
        Map<Node, Node> pairs = namesakes(source, target, options);
        return pairs.isEmpty()
                ? byBody(new SourceMotion(from, humanoidOf(source), clip, frames), target, options, name, progress)
                : byNames(pairs, warningsOf(name)).addTo(clip, frames, name, progress, warningsOf(name));
    }

    /** The poses that {@link #retarget} would give the target's joints, if it would go by their names. Changes nothing. */
    public Optional<List<BodyPose>> previewByNames(
            Clip clip,
            HumanoidRoles source,
            HumanoidRoles target,
            RetargetOptions options,
            double[] times,
            Consumer<String> warnings) {
        return Optional.of(namesakes(source, target, options))
                .filter(pairs -> !pairs.isEmpty())
                .map(pairs -> scene.history().tentatively(() -> {
                    Clip trial = byNames(pairs, warnings)
                            .addTo(
                                    clip,
                                    ClipFrames.retargeting(from, clip, scene),
                                    clip.name(),
                                    Progress.SILENT,
                                    warnings);
                    return BodyPose.during(scene, target.allJoints(), trial, times);
                }));
    }

    /**
     * Gives all clips to the character whose joints have the source's names; returns none if there is no such character.
     * One that is built as the source is moves exactly as that does.
     */
    public List<Clip> importAll(Progress progress) {
        List<Node> nodes = from.hierarchy().nodes().stream()
                .filter(node -> node.isA(Transform.TYPE))
                .toList();
        Map<Node, Node> pairs = NameMatching.inScene(nodes, scene);
        if (pairs.isEmpty()) {
            return List.of();
        }
        NamedMotion named = new NamedMotion(from, scene, pairs);
        Optional<Node> joint =
                pairs.keySet().stream().filter(node -> node.isA(Joint.TYPE)).findFirst();
        Optional<HumanoidRoles> source = joint.map(HumanoidRoles::around);
        Optional<HumanoidRoles> target = joint.map(pairs::get).map(HumanoidRoles::around);
        boolean byBody = source.isPresent()
                && target.isPresent()
                && !(named.isSameBuild() && isBare(pairs.values()))
                && areSureHumanoids(source.get(), target.get());
        List<Clip> clips = Clips.of(from).all();
        List<Clip> added = new ArrayList<>();
        for (Clip clip : clips) {
            Progress part = progress.part((double) added.size() / clips.size(), (added.size() + 1.0) / clips.size());
            ClipFrames frames = ClipFrames.importing(from, clip);
            added.add(
                    byBody
                            ? byBody(
                                    new SourceMotion(from, source.orElseThrow().humanoid(), clip, frames),
                                    target.orElseThrow(),
                                    RetargetOptions.NONE,
                                    clip.name(),
                                    part)
                            : named.addTo(clip, frames, clip.name(), part, warningsOf(clip.name())));
        }
        return added;
    }

    private Clip byBody(
            SourceMotion motion, HumanoidRoles target, RetargetOptions options, String name, Progress progress) {
        return RetargetedMotion.of(motion, scene, target.humanoid(), options)
                .addTo(scene, name, progress, warningsOf(name));
    }

    private NamedMotion byNames(Map<Node, Node> pairs, Consumer<String> warnings) {
        NamedMotion named = new NamedMotion(from, scene, pairs);
        if (!named.isSameBuild()) {
            warnings.accept(
                    "\"" + pairs.values().iterator().next()
                            + "\" is built differently from the motion's skeleton, and they are not surely humanoids, so their joints are matched by name alone.");
        }
        return named;
    }

    private Consumer<String> warningsOf(String clip) {
        return text -> scene.messages().warning(clip + ": " + text);
    }

    private Humanoid humanoidOf(HumanoidRoles source) {
        try {
            return source.humanoid();
        } catch (SinewException failure) {
            throw new SinewException(
                    failure.status(),
                    "The motion's skeleton, \"" + source.top() + "\", is no humanoid that Sinew can make out"
                            + (from == scene ? ". " : "; -sourceRole assigns its roles. ") + failure.getMessage(),
                    failure);
        }
    }

    /** None where the motion has to go by the parts of the body. */
    private static Map<Node, Node> namesakes(HumanoidRoles source, HumanoidRoles target, RetargetOptions options) {
        Map<Node, Node> pairs = !options.equals(RetargetOptions.NONE) || areSureHumanoids(source, target)
                ? Map.of()
                : NameMatching.pairs(source.allJoints(), target.allJoints());
        return isBare(pairs.values()) || PoseWriters.rigOf(pairs.values()).isPresent() ? pairs : Map.of();
    }

    private static boolean areSureHumanoids(HumanoidRoles source, HumanoidRoles target) {
        Set<Role> needed = Set.of(Role.HIPS, Role.LEFT_UP_LEG, Role.RIGHT_UP_LEG, Role.LEFT_ARM, Role.RIGHT_ARM);
        return Collections.disjoint(source.doubts(), needed) && Collections.disjoint(target.doubts(), needed);
    }

    private static boolean isBare(Collection<Node> nodes) {
        return nodes.stream()
                .allMatch(node -> JointWriter.isFree(node, Transform.ROTATE)
                        && ControlLinks.controlOf(node).isEmpty());
    }
}
