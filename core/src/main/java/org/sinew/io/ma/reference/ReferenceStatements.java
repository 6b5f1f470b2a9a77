package org.sinew.io.ma.reference;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.base.Progress;
import org.sinew.graph.Node;
import org.sinew.io.ma.statement.FileFacts;
import org.sinew.io.ma.statement.FileNodes;
import org.sinew.io.ma.statement.NodeFacts;
import org.sinew.io.ma.statement.Options;
import org.sinew.io.ma.statement.ReferenceLine;
import org.sinew.io.ma.statement.ReferencedFiles;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.io.ma.statement.Statement;
import org.sinew.io.ma.statement.StatementLoader;
import org.sinew.io.ma.statement.StatementSource;
import org.sinew.values.Literal;

/** The references of one file: loads them where the file names them, and applies their edits once its nodes exist. */
public final class ReferenceStatements implements ReferencedFiles {
    private final SceneReading reading;
    private final EditPlayer player;
    private final List<Reference> references = new ArrayList<>();
    private int edited;

    private ReferenceStatements(SceneReading reading) {
        this.reading = reading;
        player = new EditPlayer(reading);
    }

    /** Carries out a file's statements, and returns the references that the file itself makes. */
    public static List<Reference> load(SceneReading reading, StatementSource statements, Progress progress) {
        ReferenceStatements own = new ReferenceStatements(reading);
        new StatementLoader(reading, statements, own).load(progress);
        return own.references;
    }

    @Override
    public void file(Statement statement) {
        Options options = new Options(statement.words(), ReferenceLine.VALUED);
        if (options.has("-rdi", "-referenceDepthInfo")) {
            ReferenceLine line = ReferenceLine.read(options);
            reading.loading.describe(reading.prefix + line.nodeName(), line);
        } else if (options.has("-r", "-reference")) {
            Reference reference = new Reference(ReferenceLine.read(options), reading.prefix);
            references.add(reference);
            reading.scope.adopt(
                    new ReferenceLoader(reading.loading).load(reference, reading.file, reading.prefix),
                    reference.line.prefix());
        } else if (reading.isOpened()) {
            FileFacts.of(reading.scene).addToPreamble(statement);
        }
    }

    @Override
    public boolean areAllLoaded() {
        return references.stream()
                .flatMap(Reference::withNested)
                .allMatch(each -> each.state == Reference.State.LOADED);
    }

    @Override
    public @Nullable Bound boundTo(Node referenceNode, String path) {
        return player.boundTo(referenceNode, path);
    }

    @Override
    public void applyEdits() {
        for (; edited < references.size(); edited++) {
            Reference reference = references.get(edited);
            Node node = reading.scope.find(
                    reference.line.nodeName(), each -> each.isA(FileNodes.REFERENCE) && !NodeFacts.isReferenced(each));
            reference.node =
                    node != null ? node : reading.scene.createExactly(FileNodes.REFERENCE, reference.name(), null);
            if (reference.node.plug(FileNodes.EDITS).stored() instanceof Literal edits) {
                reference.edits = ReferenceEdits.read(edits.words());
                if (!reference.edits.unread().isEmpty()) {
                    reading.loading.warn(
                            "edits",
                            () -> "Some edits of " + reference.name()
                                    + " are of an unknown kind. They are kept but have no effect.");
                }
                player.play(reference);
            }
        }
    }

    @Override
    public void finish() {
        applyEdits();
        references.forEach(player::move);
        player.dismissFosterParents();
        if (reading.loading.flattening) {
            ReferenceLoader.discard(
                    reading.scene,
                    references.stream().map(Reference::requireNode).toList());
        }
    }
}
