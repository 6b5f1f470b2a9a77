package org.sinew.io.ma.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** Splits the text of a file into statements, one at a time. It evaluates nothing but {@code ("a" + "b")}. */
public final class StatementReader {
    private static final int EXACT_DIGITS = 15;
    private static final double[] POWERS_OF_TEN =
            DoubleStream.iterate(1, power -> power * 10).limit(EXACT_DIGITS + 1).toArray();
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final String text;
    private final Matcher number;
    private int at;

    public StatementReader(String text) {
        this.text = text;
        number = NUMBER.matcher(text);
    }

    /** The words of a text that is no whole statement, such as the arguments of a reference edit. */
    public static Words wordsOf(String text) {
        return new StatementReader(text + "\n;").words();
    }

    static int lineAt(String text, int offset) {
        return 1 + (int) text.chars().limit(offset).filter(c -> c == '\n').count();
    }

    /** How much of the text is read. */
    int position() {
        return at;
    }

    /** The next statement, or null at the end. */
    @Nullable
    Statement next() {
        while (skipBlanks() && (text.charAt(at) == ';' || text.startsWith("<<<<<<<", at))) {
            at = text.charAt(at) == ';' ? at + 1 : endOfLine(at);
        }
        if (at == text.length()) {
            return null;
        }
        int start = at;
        if (text.startsWith(Statement.CONFLICT, at)) {
            int close = text.indexOf("\n>>>>>>>", at);
            at = close < 0 ? text.length() : endOfLine(close + 1);
            return new TextStatement(Statement.CONFLICT, Words.NONE, text, start, at);
        }
        at = endOfWord();
        String command = text.substring(start, at);
        return new TextStatement(command, words(), text, start, at);
    }

    private Words words() {
        int start = at;
        Words.Builder words = new Words.Builder();
        while (skipBlanks()) {
            char c = text.charAt(at);
            if (c == ';') {
                at++;
                return words.build();
            } else if (c == '"') {
                words.string(string(new StringBuilder()).toString());
            } else if (c != '(' || !joinedString(words)) {
                word(words);
            }
        }
        throw cutShort(start);
    }

    private void word(Words.Builder words) {
        int start = at;
        at = endOfWord();
        double value = parseNumber(start, at);
        if (Double.isFinite(value)) {
            words.number(value);
        } else {
            words.bare(text.substring(start, at));
        }
    }

    /** NaN for a word that is no number, or an integer with more digits than a double keeps. */
    private double parseNumber(int start, int end) {
        boolean negative = text.charAt(start) == '-';
        long mantissa = 0;
        int digits = 0;
        int point = -1;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                mantissa = mantissa * 10 + (c - '0');
                digits++;
            } else if (c == '.' && point < 0) {
                point = digits;
            } else {
                boolean numeric =
                        (digits > 0 || c == '+') && number.region(start, end).matches();
                return numeric ? Double.parseDouble(text.substring(start, end)) : Double.NaN;
            }
        }
        if (digits == 0 || digits > EXACT_DIGITS) {
            return digits == 0 || point < 0 ? Double.NaN : Double.parseDouble(text.substring(start, end));
        }
        // Both operands are exact, so the one division rounds correctly.
        double value = (double) mantissa / POWERS_OF_TEN[point < 0 ? 0 : digits - point];
        return negative ? -value : value;
    }

    /** Reads {@code ("a" + "b")}; false, with nothing read, if the bracket opens something else. */
    private boolean joinedString(Words.Builder words) {
        int start = at;
        StringBuilder joined = new StringBuilder();
        for (at++; skipBlanks() && text.charAt(at) == '"'; ) {
            string(joined);
            char after = skipBlanks() ? text.charAt(at++) : ';';
            if (after == ')') {
                words.string(joined.toString());
                return true;
            } else if (after != '+') {
                break;
            }
        }
        at = start;
        return false;
    }

    private StringBuilder string(StringBuilder out) {
        int start = at++;
        for (int run = at; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '"') {
                return out.append(text, run, at++);
            } else if (c == '\\' && at + 1 < text.length()) {
                int escape = "ntr\"\\".indexOf(text.charAt(at + 1));
                if (escape >= 0) {
                    out.append(text, run, at++).append("\n\t\r\"\\".charAt(escape));
                    run = at + 1;
                }
            }
        }
        throw cutShort(start);
    }

    /** Passes blanks and comments; false at the end of the text. */
    private boolean skipBlanks() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (isBlank(c)) {
                at++;
            } else if (c == '/' && text.startsWith("//", at)) {
                at = endOfLine(at);
            } else if (c == '/' && text.startsWith("/*", at)) {
                int close = text.indexOf("*/", at + 2);
                at = close < 0 ? text.length() : close + 2;
            } else {
                return true;
            }
        }
        return false;
    }

    private int endOfWord() {
        int end = at;
        while (end < text.length()
                && !isBlank(text.charAt(end))
                && text.charAt(end) != ';'
                && text.charAt(end) != '"') {
            end++;
        }
        return end;
    }

    /** Text that was pasted from a web page has no-break spaces. */
    private static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00a0';
    }

    private int endOfLine(int from) {
        int end = text.indexOf('\n', from);
        return end < 0 ? text.length() : end;
    }

    private SinewException cutShort(int start) {
        return SinewException.invalid(
                "The file is cut short: it ends inside the statement on line " + lineAt(text, start) + ".");
    }
}
