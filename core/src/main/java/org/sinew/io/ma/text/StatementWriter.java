package org.sinew.io.ma.text;

import org.sinew.io.ma.statement.Setting;
import org.sinew.values.Words;

/** Lays statements out as text. */
public final class StatementWriter {
    private static final int LINE_LENGTH = 100;
    private static final int STRING_PIECE = 500;

    private final StringBuilder text = new StringBuilder(1 << 16);
    private int lineStart;

    public void line(String line) {
        text.append(line).append('\n');
        lineStart = text.length();
    }

    /** A statement of a beginning and then words, broken into lines. */
    public void statement(String beginning, Words words) {
        text.append(beginning);
        for (int i = 0; i < words.size(); i++) {
            if (text.length() - lineStart > LINE_LENGTH) {
                lineStart = text.append('\n').length();
                text.append("\t\t");
            } else {
                text.append(' ');
            }
            if (words.isString(i) && words.text(i).length() > STRING_PIECE) {
                longString(words.text(i));
            } else {
                text.append(words.spell(i));
            }
        }
        line(";");
    }

    public void setAttr(Setting setting) {
        statement(
                "\tsetAttr" + setting.flags() + " " + Words.quote("." + setting.path()) + setting.typeFlag(),
                setting.value().words());
    }

    public String text() {
        return text.toString();
    }

    /** Breaks only between plain letters or after a line end, so that no escape or surrogate pair is split. */
    private void longString(String string) {
        text.append('(');
        for (int start = 0, end; start < string.length(); start = end) {
            end = Math.min(string.length(), start + STRING_PIECE);
            while (end < string.length()
                    && string.charAt(end - 1) != '\n'
                    && !Character.isLetterOrDigit(string.charAt(end - 1))) {
                end++;
            }
            text.append(start == 0 ? "" : "\n\t\t+ ").append(Words.quote(string.substring(start, end)));
        }
        text.append(')');
    }
}
