package org.sinew.io.ma.statement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.values.WordReader;
import org.sinew.values.Words;

/** A statement's words, sorted into flags and the rest. */
public final class Options {
    private final Map<String, String> flags = new LinkedHashMap<>();
    private final List<String> objects = new ArrayList<>(2);

    /** {@code valued} holds each spelling of the flags that a value follows. */
    public Options(Words words, Set<String> valued) {
        for (WordReader reader = new WordReader(words); reader.hasNext(); ) {
            if (reader.nextIsFlag()) {
                String flag = reader.text();
                flags.put(flag, valued.contains(flag) ? reader.text() : "");
            } else {
                objects.add(reader.text());
            }
        }
    }

    @Nullable
    String value(String shortFlag, String longFlag) {
        return flags.getOrDefault(shortFlag, flags.get(longFlag));
    }

    public boolean has(String shortFlag, String longFlag) {
        return value(shortFlag, longFlag) != null;
    }

    boolean isOn(String shortFlag, String longFlag, boolean fallback) {
        String value = value(shortFlag, longFlag);
        return value == null ? fallback : !value.matches("0|no|off|false");
    }

    int flagCount() {
        return flags.size();
    }

    List<String> objects() {
        return objects;
    }

    /** The word at a position among those that belong to no flag; {@code what} words the error if it is missing. */
    String object(int position, String what) {
        if (position >= objects.size() || objects.get(position).isEmpty()) {
            throw SinewException.invalid("Expected " + what + ".");
        }
        return objects.get(position);
    }
}
