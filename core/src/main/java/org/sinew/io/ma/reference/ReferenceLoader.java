package org.sinew.io.ma.reference;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.base.Subscription;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.io.ReadOptions;
import org.sinew.io.SceneFiles;
import org.sinew.io.TexturePaths;
import org.sinew.io.ma.statement.FileScope;
import org.sinew.io.ma.statement.Loading;
import org.sinew.io.ma.statement.NodeFacts;
import org.sinew.io.ma.statement.OpeningRefusal;
import org.sinew.io.ma.statement.ReferenceLine;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Protected;
import org.sinew.scene.Scene;
import org.sinew.values.Words;

/** Finds a referenced file and reads it into the scene. A file that fails leaves nothing behind but a warning. */
final class ReferenceLoader {
    private final Loading loading;
    private final Scene scene;

    ReferenceLoader(Loading loading) {
        this.loading = loading;
        scene = loading.scene;
    }

    /**
     * Loads a reference, unless it is deferred.
     *
     * @param from the file that makes the reference
     * @param prefix what the scene puts before that file's own names
     * @return the loaded nodes, by the names that their own file gives them
     */
    FileScope load(Reference reference, Path from, String prefix) {
        ReferenceLine described = loading.descriptionOf(reference.name()).orElse(reference.line);
        reference.line = reference.line.deferring(described.deferred());
        loading.countReference();
        Path file =
                locate(reference.line, from).or(() -> locate(described, from)).orElse(null);
        reference.file = file;
        if (described.deferred()) {
            return new FileScope();
        } else if (file == null) {
            return missing(reference, "The file was not found.");
        }
        checkForLoop(file);
        try (Subscription unused = scene.graph().listen(new Collector(reference))) {
            FileScope scope = read(reference, file, prefix + reference.line.prefix());
            claim(reference);
            return scope;
        } catch (SinewException failure) {
            if (failure.getCause() instanceof OpeningRefusal refusal) {
                throw refusal;
            } else if (failure.status() == Status.CANCELLED) {
                throw failure;
            }
            discard(reference);
            return missing(reference, failure.getMessage());
        }
    }

    /** Deletes what a reference brought. */
    static void discard(Scene scene, List<Node> nodes) {
        for (Node node : nodes) {
            Protected mark = node.entity().getComponent(Protected.class);
            if (mark != null) {
                scene.history().apply(() -> node.entity().remove(Protected.class), () -> node.entity()
                        .add(mark));
            }
            node.setLocked(false);
        }
        nodes.stream()
                .filter(node -> !DefaultNode.is(node))
                .filter(Node::isAlive)
                .forEach(scene::delete);
    }

    private void discard(Reference reference) {
        discard(scene, reference.nodes);
        reference.nodes.clear();
        reference.inherited.clear();
        reference.children.clear();
    }

    /** A binary scene that is not there may have been saved as text. */
    private Optional<Path> locate(ReferenceLine line, Path from) {
        String path = line.plainPath();
        return Stream.of(path, path.replaceFirst("(?i)\\.mb$", ".ma"))
                .distinct()
                .flatMap(each -> Stream.concat(Stream.of(from), loading.openFiles().stream())
                        .distinct()
                        .flatMap(near -> loading.search.find(each, near).stream()))
                .filter(found -> !SceneFiles.isSame(found, from)
                        || path.equals(found.toString())
                        || !path.matches(".*[/\\\\].*"))
                .findFirst();
    }

    private FileScope read(Reference reference, Path file, String prefix) {
        Progress progress = loading.options.progress().part(0, 0);
        Optional<MayaFormat> format = MayaFormat.of(file);
        if (format.isEmpty()) {
            FileScope scope = new FileScope();
            ForeignFiles.read(
                    file, scene, new ReadOptions(true, loading.options.project(), progress, true), prefix, scope::add);
            return scope;
        }
        SceneReading reading = new SceneReading(loading, file, SceneReading.Role.REFERENCED, prefix);
        SceneFiles.reading(file, () -> {
            reference.children.addAll(
                    ReferenceStatements.load(reading, format.get().statements(reading), progress));
            reading.finishClips(List.copyOf(reference.nodes));
            if (loading.flattening) {
                TexturePaths.pin(scene, reference.nodes, file, loading.options.project());
            }
        });
        reference.children.forEach(child -> child.parent = reference);
        return reading.scope;
    }

    private void claim(Reference reference) {
        reference.state = Reference.State.LOADED;
        reference.nodes.removeIf(node -> !node.isAlive() || DefaultNode.is(node));
        for (Node node : loading.flattening ? List.<Node>of() : reference.nodes) {
            if (!NodeFacts.isReferenced(node)) {
                ReferenceMark.set(node, reference);
            }
        }
    }

    private FileScope missing(Reference reference, String problem) {
        reference.state = Reference.State.MISSING;
        reference.problem = problem;
        String advice = loading.flattening
                ? ""
                : " Its edits are kept; to locate it: file -loadReference " + Words.quote(reference.name())
                        + " \"PATH\";";
        loading.warn(
                "reference " + reference.writtenPath(),
                () -> "The reference " + reference.writtenPath() + " is missing. " + problem + advice);
        return new FileScope();
    }

    private void checkForLoop(Path file) {
        if (loading.openFiles().stream().anyMatch(open -> SceneFiles.isSame(open, file))) {
            List<String> names = new ArrayList<>(List.of(String.valueOf(file.getFileName())));
            loading.openFiles().forEach(open -> names.add(0, String.valueOf(open.getFileName())));
            throw new OpeningRefusal("Its references form a loop: " + String.join(" > ", names) + ".");
        }
    }

    private record Collector(Reference reference) implements GraphListener {
        @Override
        public void nodeAdded(Node node) {
            reference.nodes.add(node);
        }

        @Override
        public void connectionChanged(Connection connection, boolean made) {
            if (made) {
                reference.inherited.add(connection);
            }
        }
    }
}
