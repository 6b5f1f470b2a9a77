package org.sinew.io.ma.statement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.io.SourceFolders;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Units;
import org.sinew.values.Words;

/** Carries out the statements of one file. It runs no script, and keeps each statement that it does not know. */
public final class StatementLoader {
    private static final Set<String> UNIT_FLAGS = Set.of("-l", "-linear", "-a", "-angle", "-t", "-time");
    /** Statements that Maya writes and that change nothing which Sinew shows. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "instanceable", "dataStructure", "applyMetadata", "addMetadata", "workspace", "namespace", "container");

    private static final int QUOTED_LETTERS = 40;

    private static final int STATEMENTS_PER_REPORT = 64;

    private final SceneReading reading;
    private final StatementSource statements;
    private final FileFacts facts;
    private final NodeStatements nodes;
    private final ReferencedFiles references;
    private final ConnectionStatements connections;
    private boolean hasConnections;

    public StatementLoader(SceneReading reading, StatementSource statements, ReferencedFiles references) {
        this.reading = reading;
        this.statements = statements;
        this.references = references;
        facts = FileFacts.of(reading.scene);
        nodes = new NodeStatements(reading, new NodeTypes(reading.scene, statements.clues()));
        connections = new ConnectionStatements(reading, references);
    }

    public void load(Progress progress) {
        reading.loading.enter(reading.file);
        SourceFolders.note(reading.scene, reading.file, reading.loading.options.project());
        try {

            int count = 0;
            for (Statement statement; (statement = statements.next()) != null; ) {
                if (count++ % STATEMENTS_PER_REPORT == 0) {
                    progress.reached(statements.fraction());
                }
                run(statement);
            }
            statements.finish(reading);
            nodes.leave();
            references.finish();
            nodes.finish();
        } finally {
            reading.loading.leave();
        }
    }

    private void run(Statement statement) {
        try {
            switch (statement.command()) {
                case "setAttr" -> nodes.setAttr(statement);
                case "addAttr" -> nodes.addAttr(statement);
                case "createNode" -> nodes.create(statement);
                case "select" -> nodes.select(statement);
                case "rename" -> nodes.rename(statement);
                case "lockNode" -> nodes.lock(statement);
                case "parent" -> nodes.parent(statement);
                case "connectAttr", "disconnectAttr", "relationship" -> link(statement);
                case "file" -> references.file(statement);
                case "requires" -> {
                    Requirements.honour(statement, reading.scene);
                    keepIfOpened(facts.requirements, statement);
                }
                case "currentUnit" -> setUnits(statement);
                case "fileInfo" -> noteInfo(statement);
                case "namespace" -> {
                    if (!EmptyNamespaces.read(statement, reading)) {
                        keepUnknown(statement);
                    }
                }
                case Statement.CONFLICT -> keepConflict(statement);
                default -> keepUnknown(statement);
            }
        } catch (SinewException failure) {
            if (failure.status() == Status.CANCELLED || failure instanceof OpeningRefusal) {
                throw failure;
            }
            String place = statement.place();
            throw new SinewException(
                    failure.status(),
                    Character.toUpperCase(place.charAt(0)) + place.substring(1) + ": " + failure.getMessage(),
                    failure);
        }
    }

    private void link(Statement statement) {
        hasConnections = true;
        nodes.leave();
        references.applyEdits();
        switch (statement.command()) {
            case "connectAttr" -> connections.connect(statement);
            case "disconnectAttr" -> connections.disconnect(statement);
            default -> reading.keepNaming(statement, 1);
        }
    }

    private void setUnits(Statement statement) {
        Options options = new Options(statement.words(), UNIT_FLAGS);
        Units now = reading.units();
        reading.setUnits(new Units(
                Optional.ofNullable(options.value("-l", "-linear"))
                        .map(Units.Linear::named)
                        .orElse(now.linear()),
                Optional.ofNullable(options.value("-a", "-angle"))
                        .map(Units.Angular::named)
                        .orElse(now.angular()),
                Optional.ofNullable(options.value("-t", "-time"))
                        .map(FrameRate::named)
                        .orElse(now.frameRate())));
    }

    private void noteInfo(Statement statement) {
        Words words = statement.words();
        reading.savedBySinew |= words.size() == 2 && words.text(0).equals(FileFacts.FORMAT_KEY);
        if (words.size() != 2) {
            keepIfOpened(facts.preamble, statement);
        } else if (!words.text(0).equals(FileFacts.FORMAT_KEY)) {
            if (reading.isOpened()) {
                facts.info.put(words.text(0), words.text(1));
            }
        } else if (words.number(1) > FileFacts.FORMAT) {
            reading.warn(
                    "format",
                    statement,
                    "A newer version of Sinew saved this file (format " + words.text(1) + "; this one knows "
                            + FileFacts.FORMAT + "). Some of it may not work here.");
        }
    }

    private void keepConflict(Statement statement) {
        reading.warn(
                "conflict",
                statement,
                "The file has an unresolved merge conflict. Its first side is read, and the other is kept as text.");
        if (reading.isOpened()) {
            facts.closing.add(KeptStatement.asText(statement));
        }
    }

    private void keepUnknown(Statement statement) {
        if (!WITHOUT_EFFECT.contains(statement.command())) {
            String word = statement
                    .command()
                    .substring(0, Math.min(statement.command().length(), QUOTED_LETTERS));
            reading.warn(
                    "statement",
                    statement,
                    Words.quote(word) + " is no part of a Maya scene. It is kept, and not run.");
        }
        if (!nodes.keep(statement) && reading.isOpened()) {
            if (nodes.haveBegun() || hasConnections) {
                facts.closing.add(KeptStatement.asText(statement));
            } else {
                facts.preamble.add(statement.source());
            }
        }
    }

    private void keepIfOpened(List<String> kept, Statement statement) {
        if (reading.isOpened()) {
            kept.add(statement.source());
        }
    }
}
