package org.sinew.io.ma.statement;

import org.sinew.values.Words;

/** One command of a file. */
public interface Statement {
    /** The command of what stands for the side of an unresolved merge conflict that is not read. */
    String CONFLICT = "=======";

    String command();

    Words words();

    /** As a Maya ASCII file spells it, with its semicolon. */
    String source();

    /** Where it stands in its file, such as {@code line 12}. */
    String place();
}
