package org.sinew.io.ma.text;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.io.TextFile;
import org.sinew.io.ma.statement.FileFacts;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.io.ma.statement.Statement;
import org.sinew.io.ma.statement.StatementSource;
import org.sinew.io.ma.statement.TypeClues;

/** A Maya ASCII file as a source of statements. */
public final class TextStatements implements StatementSource {
    private static final Pattern BEGINNING =
            Pattern.compile("\\s*+(//Maya|(//[^\n]*+\\s*+)*+(createNode|requires|currentUnit|file|fileInfo)\\s)");
    private static final Pattern CODESET = Pattern.compile("(?m)^//Codeset: *(\\S+)");
    private static final Set<String> LINKS = Set.of("connectAttr", "disconnectAttr", "relationship");
    private static final int MARGIN = 2048;

    private final TextFile content;
    private final StatementReader reader;
    private final TypeClues clues;
    private boolean hasStatements;
    private boolean hasConnections;

    public TextStatements(TextFile content) {
        String text = content.text();
        if (!BEGINNING.matcher(text).lookingAt()) {
            throw SinewException.invalid(
                    text.isBlank()
                            ? "The file is empty."
                            : "It is not a Maya ASCII file, which begins with \"//Maya ASCII\".");
        }
        this.content = content;
        reader = new StatementReader(text);
        clues = new TextClues(text, reader::position);
    }

    @Override
    public @Nullable Statement next() {
        Statement statement = reader.next();
        if (statement != null) {
            hasStatements = true;
            hasConnections = hasConnections || LINKS.contains(statement.command());
        }
        return statement;
    }

    @Override
    public double fraction() {
        return (double) reader.position() / content.text().length();
    }

    @Override
    public TypeClues clues() {
        return clues;
    }

    @Override
    public void finish(SceneReading reading) {
        checkEnding(reading);
        if (reading.isOpened()) {
            keepEncoding(FileFacts.of(reading.scene));
        }
    }

    /** Maya and Sinew name a file in its first comment and again in its last. Hand-made files have neither. */
    private void checkEnding(SceneReading reading) {
        String text = content.text();
        boolean lacksEnd =
                head().contains("\n//Name:") && text.indexOf("// End of", Math.max(0, text.length() - MARGIN)) < 0;
        if (!hasStatements || (lacksEnd && (!hasConnections || text.contains("\"" + FileFacts.FORMAT_KEY + "\"")))) {
            throw SinewException.invalid("The file is cut short: it ends on line "
                    + StatementReader.lineAt(text, text.length() - 1) + ", before its scene does.");
        } else if (lacksEnd) {
            reading.loading.warn(
                    "ending", () -> reading.file.getFileName() + " lacks its closing comment, so it may be cut short.");
        }
    }

    private void keepEncoding(FileFacts facts) {
        Matcher codeset = CODESET.matcher(head());
        if (codeset.find()) {
            boolean undecodable = content.charset().equals(StandardCharsets.ISO_8859_1);
            String declared = codeset.group(1);
            facts.setEncoding(
                    declared,
                    undecodable
                            ? content.charset()
                            : TextFile.codePage(declared).orElse(content.charset()));
        }
    }

    private String head() {
        return content.text().substring(0, Math.min(MARGIN, content.text().length()));
    }
}
