package org.sinew.io.ma;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.base.Progress;
import org.sinew.base.SinewException;
import org.sinew.base.Status;
import org.sinew.io.SourceFolders;
import org.sinew.io.TextFile;
import org.sinew.scene.FrameRate;
import org.sinew.scene.Units;
import org.sinew.values.Words;

/** Carries out the statements of one file. It runs no script, and keeps each statement that it does not know. */
final class FileReader {
    private static final Pattern BEGINNING =
            Pattern.compile("\\s*+(//Maya|(//[^\n]*+\\s*+)*+(createNode|requires|currentUnit|file|fileInfo)\\s)");
    private static final Pattern CODESET = Pattern.compile("(?m)^//Codeset: *(\\S+)");
    private static final Set<String> UNIT_FLAGS = Set.of("-l", "-linear", "-a", "-angle", "-t", "-time");
    /** Statements that Maya writes and that change nothing which Sinew shows. */
    private static final Set<String> WITHOUT_EFFECT = Set.of(
            "instanceable", "dataStructure", "applyMetadata", "addMetadata", "workspace", "namespace", "container");

    private static final int QUOTED_LETTERS = 40;
    private static final int MARGIN = 2048;
    private static final int STATEMENTS_PER_REPORT = 64;

    private final SceneReading reading;
    private final TextFile content;
    private final FileFacts facts;
    private final NodeStatements nodes;
    private final ReferenceStatements references;
    private final ConnectionStatements connections;
    private boolean hasConnections;

    FileReader(SceneReading reading, TextFile content) {
        String text = content.text();
        if (!BEGINNING.matcher(text).lookingAt()) {
            throw SinewException.invalid(
                    text.isBlank()
                            ? "The file is empty."
                            : "It is not a Maya ASCII file, which begins with \"//Maya ASCII\".");
        }
        this.reading = reading;
        this.content = content;
        facts = FileFacts.of(reading.scene);
        nodes = new NodeStatements(reading, new NodeTypes(reading.scene, text));
        references = new ReferenceStatements(reading);
        connections = new ConnectionStatements(reading, references);
    }

    /** Returns the references that the file itself makes. */
    List<Reference> read(Progress progress) {
        reading.loading.open.push(reading.file);
        SourceFolders.note(reading.scene, reading.file, reading.loading.options.project());
        try {
            StatementReader statements = new StatementReader(content.text());
            int count = 0;
            for (Statement statement; (statement = statements.next()) != null; ) {
                if (count++ % STATEMENTS_PER_REPORT == 0) {
                    progress.reached(statements.fraction());
                }
                run(statement);
            }
            checkEnding(count);
            nodes.leave();
            List<Reference> made = references.finish();
            nodes.finish();
            if (reading.isOpened()) {
                keepEncoding();
            }
            return made;
        } finally {
            reading.loading.open.pop();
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
                case StatementReader.CONFLICT -> keepConflict(statement);
                default -> keepUnknown(statement);
            }
        } catch (SinewException failure) {
            throw failure.status() == Status.CANCELLED || failure instanceof ReferenceLoader.Refusal
                    ? failure
                    : new SinewException(
                            failure.status(), "Line " + statement.line() + ": " + failure.getMessage(), failure);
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

    /** Maya and Sinew name a file in its first comment and again in its last. Hand-made files have neither. */
    private void checkEnding(int statementCount) {
        String text = content.text();
        boolean lacksEnd =
                head().contains("\n//Name:") && text.indexOf("// End of", Math.max(0, text.length() - MARGIN)) < 0;
        if (statementCount == 0
                || (lacksEnd && (!hasConnections || text.contains("\"" + FileFacts.FORMAT_KEY + "\"")))) {
            throw SinewException.invalid("The file is cut short: it ends on line "
                    + StatementReader.lineAt(text, text.length() - 1) + ", before its scene does.");
        } else if (lacksEnd) {
            reading.loading.warn(
                    "ending", () -> reading.file.getFileName() + " lacks its closing comment, so it may be cut short.");
        }
    }

    private void keepEncoding() {
        Matcher codeset = CODESET.matcher(head());
        if (codeset.find()) {
            boolean undecodable = content.charset().equals(StandardCharsets.ISO_8859_1);
            facts.codeset = codeset.group(1);
            facts.charset = undecodable
                    ? content.charset()
                    : TextFile.codePage(facts.codeset).orElse(content.charset());
        }
    }

    private String head() {
        return content.text().substring(0, Math.min(MARGIN, content.text().length()));
    }
}
