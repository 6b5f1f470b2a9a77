package org.sinew.io.ma.reference;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.TexturePaths;
import org.sinew.io.ma.statement.FileNodes;
import org.sinew.io.ma.statement.Loading;
import org.sinew.io.ma.statement.NodeFacts;
import org.sinew.io.ma.statement.ReferenceLine;
import org.sinew.scene.DagNode;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Protected;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;
import org.sinew.values.Words;

/** The references of a scene. */
public final class References {
    private final Scene scene;
    private final List<Reference> own = new ArrayList<>();

    private References(Scene scene) {
        this.scene = scene;
    }

    public static References of(Scene scene) {
        return scene.attachment(References.class, References::new);
    }

    /** The reference that brought a node in. */
    public static Optional<Reference> ownerOf(Node node) {
        return Optional.ofNullable(ReferenceMark.of(node));
    }

    /** Those that the scene's own file makes. */
    public List<Reference> own() {
        return Collections.unmodifiableList(own);
    }

    /** Nested ones too, each after the one that it is in. */
    public List<Reference> all() {
        return own.stream().flatMap(Reference::withNested).toList();
    }

    /** The reference that a reference node's name or a file's path stands for. */
    public Reference find(String nameOrPath) {
        return all().stream()
                .filter(each -> each.name().equals(nameOrPath)
                        || each.writtenPath().equals(nameOrPath)
                        || each.file()
                                .filter(file ->
                                        file.toString().replace('\\', '/').equals(nameOrPath.replace('\\', '/')))
                                .isPresent())
                .findFirst()
                .orElseThrow(() -> SinewException.notFound("The scene has no reference \"" + nameOrPath + "\"."));
    }

    /**
     * References a file.
     *
     * @param namespace null for one made from the file's name; a number is added if it is taken
     * @param sceneFile the scene's own file, which must not be referenced
     */
    public Reference add(Path file, @Nullable String namespace, Path sceneFile, ReadOptions options) {
        String wanted = namespace == null
                ? ReferenceLine.stem(file.toString())
                : namespace.equals(":") ? namespace : SourceName.legalize(namespace);
        String free = wanted.equals(":")
                ? wanted
                : firstFree(
                        wanted,
                        name -> scene.graph().nodes().stream()
                                        .anyMatch(node -> node.name().startsWith(name + ":"))
                                || all().stream()
                                        .anyMatch(each -> each.namespace().equals(name)));
        String base = (free.equals(":") ? ReferenceLine.stem(file.toString()) : free.replace(':', '_')) + "RN";
        Node node = scene.create(FileNodes.REFERENCE, base);
        String type = MayaFormat.of(file)
                .map(format -> " -typ " + Words.quote(format.typeName()))
                .orElse("");
        Reference reference = new Reference(new ReferenceLine(spell(file), free, false, node.name(), false, type), "");
        reference.node = node;
        Loading loading = new Loading(scene, options, false);
        loading.enter(sceneFile);
        SceneFiles.reading(file, () -> new ReferenceLoader(loading).load(reference, sceneFile, ""));
        if (reference.state == Reference.State.MISSING) {
            throw SinewException.failure(reference.problem);
        }
        adopt(reference);
        loading.sendWarnings();
        return reference;
    }

    /** Deletes a reference with its nodes and edits. The scene's own nodes below them move to the top. */
    public void remove(Reference reference) {
        checkOwn(reference);
        reference.nodes.stream()
                .flatMap(node -> Hierarchy.childrenOf(node).stream())
                .filter(child -> !NodeFacts.isReferenced(child) || !reference.nodes.contains(child))
                .toList()
                .forEach(child -> scene.reparent(child, null));
        ReferenceLoader.discard(scene, reference.nodes);
        forget(reference);
    }

    /** Makes a reference's nodes the scene's own, as they are now. Those of nested references come too. */
    public void makeOwn(Reference reference) {
        checkOwn(reference);
        if (reference.state != Reference.State.LOADED) {
            throw SinewException.invalid("Load " + reference.name() + " before importing it.");
        }
        reference.withNested().forEach(each -> each.file()
                .ifPresent(file -> TexturePaths.pin(scene, each.ownNodes(), file, null)));
        for (Node node : reference.nodes) {
            Reference owner = ReferenceMark.of(node);
            scene.history().apply(() -> ReferenceMark.set(node, null), () -> ReferenceMark.set(node, owner));
        }
        ReferenceLoader.discard(
                scene,
                reference.children.stream()
                        .flatMap(Reference::withNested)
                        .map(Reference::requireNode)
                        .toList());
        forget(reference);
    }

    /**
     * Does some work, such as spelling the scene, while a reference is described as loaded, unloaded or at another file.
     *
     * @param file null for where the reference points now
     */
    public static <T> T describing(Reference reference, boolean loaded, @Nullable Path file, Supplier<T> work) {
        ReferenceLine before = reference.line;
        Path found = reference.file;
        try {
            reference.line = (file == null ? before : before.at(spell(file))).deferring(!loaded);
            reference.file = file == null ? found : file;
            return work.get();
        } finally {
            reference.line = before;
            reference.file = found;
        }
    }

    /** A path as files spell it on every system. */
    public static String spell(Path file) {
        return file.toAbsolutePath().normalize().toString().replace(File.separatorChar, '/');
    }

    /** Starts following the changes to a loaded reference. */
    public void adopt(Reference reference) {
        reference.requireNode().entity().add(new Protected("holds a reference"));
        reference.nodes.forEach(this::avoidClash);
        reference.baseline = new Baseline(reference, scene.units());
        scene.history().apply(() -> own.add(reference), () -> own.remove(reference));
    }

    private void forget(Reference reference) {
        ReferenceLoader.discard(scene, List.of(reference.requireNode()));
        int place = own.indexOf(reference);
        scene.history().apply(() -> own.remove(reference), () -> own.add(place, reference));
    }

    /** Without a namespace, a referenced node may come with a name that is taken. */
    private void avoidClash(Node node) {
        boolean clashes = scene.graph().named(node.name()).stream()
                .anyMatch(other -> other != node
                        && (!node.isA(DagNode.TYPE)
                                || !other.isA(DagNode.TYPE)
                                || Hierarchy.parentOf(other) == Hierarchy.parentOf(node)));
        if (clashes) {
            NodeFacts.of(node).setNameInFile(node.name());
            scene.graph().rename(node, firstFree(node.name(), name -> !scene.graph()
                    .named(name)
                    .isEmpty()));
        }
    }

    private static String firstFree(String wanted, Predicate<String> taken) {
        return IntStream.iterate(0, i -> i + 1)
                .mapToObj(i -> i == 0 ? wanted : wanted + i)
                .filter(taken.negate())
                .findFirst()
                .orElseThrow();
    }

    private static void checkOwn(Reference reference) {
        if (reference.parent != null) {
            throw SinewException.invalid(reference.name() + " belongs to a referenced file; change it there.");
        }
    }
}
