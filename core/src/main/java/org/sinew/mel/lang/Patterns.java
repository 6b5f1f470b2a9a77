package org.sinew.mel.lang;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.sinew.base.SinewException;

/** MEL's two kinds of pattern: the regular expressions of {@code match}, and the wildcards of {@code gmatch}. */
final class Patterns {
    private static final Pattern POSIX_CLASS =
            Pattern.compile("\\[:(alpha|digit|alnum|upper|lower|space|blank|punct):\\]");

    /** Text that counts each look at it as work, so that a pattern that backtracks without end can be stopped. */
    private record Metered(String text, ScriptHost host) implements CharSequence {
        @Override
        public int length() {
            return text.length();
        }

        @Override
        public char charAt(int index) {
            host.spend(1);
            return text.charAt(index);
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    private Patterns() {}

    static Matcher regex(String pattern, String text, Call call) {
        return matcher(pattern, false, new Metered(text, call.machine().host()));
    }

    static boolean fitsWildcards(String pattern, String text, Call call) {
        return matcher(pattern, true, new Metered(text, call.machine().host())).matches();
    }

    private static Matcher matcher(String pattern, boolean wildcards, CharSequence text) {
        try {
            return Pattern.compile(translate(pattern, wildcards), Pattern.DOTALL)
                    .matcher(text);
        } catch (PatternSyntaxException wrong) {
            throw SinewException.invalid("\"" + pattern + "\" is not a valid pattern: " + wrong.getDescription() + ".");
        }
    }

    private static String translate(String pattern, boolean wildcards) {
        StringBuilder java = new StringBuilder();
        for (int i = 0; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            if (c == '[') {
                i = appendClass(pattern, i, wildcards, java);
            } else if (c == '\\' && i + 1 < pattern.length()) {
                appendLiteral(pattern.charAt(++i), java);
            } else if (wildcards && (c == '*' || c == '?')) {
                java.append(c == '*' ? ".*" : ".");
            } else if (!wildcards && c == '$') {
                java.append("\\z");
            } else if (!wildcards && (".^()".indexOf(c) >= 0 || (i > 0 && "*+?".indexOf(c) >= 0))) {
                java.append(c);
            }
            // A bar is the separator of paths far more often than it is a choice, which it is only within brackets.
            else if (!wildcards && c == '|' && pattern.lastIndexOf('(', i) > pattern.lastIndexOf(')', i)) {
                java.append(c);
            } else {
                appendLiteral(c, java);
            }
        }
        return java.toString();
    }

    /** Appends the class that opens at a position, and returns where it closes. */
    private static int appendClass(String pattern, int opening, boolean wildcards, StringBuilder java) {
        boolean negated = pattern.startsWith("^", opening + 1) || (wildcards && pattern.startsWith("!", opening + 1));
        java.append(negated ? "[^" : "[");
        int first = opening + (negated ? 2 : 1);
        for (int i = first; i < pattern.length(); i++) {
            char c = pattern.charAt(i);
            Matcher named = POSIX_CLASS.matcher(pattern).region(i, pattern.length());
            if (c == ']' && i > first) {
                java.append(c);
                return i;
            } else if (named.lookingAt()) {
                java.append("\\p{")
                        .append(StringFunctions.capitalize(named.group(1)))
                        .append('}');
                i = named.end() - 1;
            } else if (c == '-') {
                java.append(c);
            } else {
                appendLiteral(c, java);
            }
        }
        return pattern.length();
    }

    private static void appendLiteral(char c, StringBuilder java) {
        java.append(c < 128 && !Character.isLetterOrDigit(c) ? "\\" : "").append(c);
    }
}
