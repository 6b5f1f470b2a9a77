package org.sinew.io.ma.binary;

import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** A statement, and the offset of the chunk that stands for it. */
record BinaryStatement(String command, Words words, int offset) implements Statement {
    @Override
    public String source() {
        return command + " " + words + ";";
    }

    @Override
    public String place() {
        return "byte " + offset;
    }
}
