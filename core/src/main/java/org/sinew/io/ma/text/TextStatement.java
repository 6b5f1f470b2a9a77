package org.sinew.io.ma.text;

import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** A statement, and where in its file's text it stands. */
record TextStatement(String command, Words words, String text, int start, int end) implements Statement {
    @Override
    public String source() {
        return text.substring(start, end);
    }

    @Override
    public String place() {
        return "line " + StatementReader.lineAt(text, start);
    }
}
