package org.sinew.values;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.base.Status;

/** An immutable run of numbers, bare words and strings. Numbers are unboxed, since a mesh has millions. */
public final class Words {
    public static final Words NONE = new Builder().build();

    private final double[] numbers;
    /** Null for a number, a {@link Bare} for a bare word, else the string. The array is null if all are numbers. */
    private final @Nullable Object @Nullable [] texts;

    private record Bare(String text) {}

    private Words(double[] numbers, @Nullable Object @Nullable [] texts) {
        this.numbers = numbers;
        this.texts = texts;
    }

    /** The words of a command: numbers, booleans, and anything else as a string. */
    public static Words of(List<?> values) {
        Builder builder = new Builder();
        for (Object value : values) {
            if (value instanceof Number number) {
                builder.number(number.doubleValue());
            } else if (value instanceof Boolean on) {
                builder.flag(on);
            } else {
                builder.string(value.toString());
            }
        }
        return builder.build();
    }

    /** A string literal on one line. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '"', '\\' -> quoted.append('\\').append(c);
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '\t' -> quoted.append("\\t");
                default -> quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** A spelling that reads back as exactly this number. */
    public static String spellNumber(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return whole ? Long.toString((long) number) : Double.toString(number).replace('E', 'e');
    }

    public int size() {
        return numbers.length;
    }

    public boolean isEmpty() {
        return numbers.length == 0;
    }

    public boolean isNumber(int index) {
        return texts == null || texts[index] == null;
    }

    public boolean isString(int index) {
        return texts != null && texts[index] instanceof String;
    }

    /** Whether the word is a dash and a name, outside quotes. */
    public boolean isFlag(int index) {
        return texts != null
                && texts[index] instanceof Bare bare
                && bare.text.length() > 1
                && bare.text.charAt(0) == '-'
                && Character.isLetter(bare.text.charAt(1));
    }

    /** A number, or the 1 or 0 of a word such as {@code yes} or {@code off}. */
    public double number(int index) {
        if (isNumber(index)) {
            return numbers[index];
        }
        String text = text(index);
        return switch (text) {
            case "on", "yes", "true" -> 1;
            case "off", "no", "false" -> 0;
            default -> parse(text);
        };
    }

    /** The word without quotes. */
    public String text(int index) {
        Object text = texts == null ? null : texts[index];
        return text == null ? spellNumber(numbers[index]) : text instanceof Bare bare ? bare.text : (String) text;
    }

    /** The word as source text. */
    public String spell(int index) {
        return isString(index) ? quote(text(index)) : text(index);
    }

    /** The words from one position up to another. */
    public Words slice(int from, int to) {
        return new Builder().add(this, from, to).build();
    }

    /** All words as one line of source text. */
    @Override
    public String toString() {
        return IntStream.range(0, size()).mapToObj(this::spell).collect(Collectors.joining(" "));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Words words
                && Arrays.equals(numbers, words.numbers)
                && Arrays.equals(texts, words.texts);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(numbers) * 31 + Arrays.hashCode(texts);
    }

    private static double parse(String text) {
        try {
            return new BigDecimal(text).doubleValue();
        } catch (NumberFormatException other) {
            throw new SinewException(
                    Status.INVALID_PARAMETER, "Expected a number, not \"%.60s\".".formatted(text), other);
        }
    }

    /** Collects words. */
    public static final class Builder {
        private double[] numbers = new double[16];
        private @Nullable Object @Nullable [] texts;
        private int size;

        public Builder number(double number) {
            return append(number, null);
        }

        public Builder numbers(double... all) {
            for (double number : all) {
                number(number);
            }
            return this;
        }

        public Builder flag(boolean on) {
            return bare(on ? "yes" : "no");
        }

        public Builder bare(String word) {
            return append(0, new Bare(word));
        }

        public Builder string(String text) {
            return append(0, text);
        }

        public Builder add(Words words, int from, int to) {
            for (int i = from; i < to; i++) {
                append(words.numbers[i], words.texts == null ? null : words.texts[i]);
            }
            return this;
        }

        public int size() {
            return size;
        }

        public Words build() {
            return new Words(Arrays.copyOf(numbers, size), texts == null ? null : Arrays.copyOf(texts, size));
        }

        private Builder append(double number, @Nullable Object text) {
            if (size == numbers.length) {
                numbers = Arrays.copyOf(numbers, size * 2);
                texts = texts == null ? null : Arrays.copyOf(texts, size * 2);
            }
            if (text != null) {
                texts = texts == null ? new Object[numbers.length] : texts;
                texts[size] = text;
            }
            numbers[size++] = number;
            return this;
        }
    }
}
