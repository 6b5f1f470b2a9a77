package org.sinew.io.ma.statement;

import org.jspecify.annotations.Nullable;

/** The statements of one file, in order, however the file stores them. */
public interface StatementSource {
    /** The next statement, or null at the end. */
    @Nullable
    Statement next();

    /** The share of the file that is read. */
    double fraction();

    TypeClues clues();

    /** Called after the last statement: fails or warns if the file is cut short, and notes how an opened one is encoded. */
    void finish(SceneReading reading);
}
