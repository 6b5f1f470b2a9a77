package org.sinew.io.ma.binary;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Reads the tables that lie beside these classes. */
final class FactTable {
    private FactTable() {}

    /** The second column by the first. */
    static Map<String, String> read(String name) {
        try (InputStream in = Objects.requireNonNull(FactTable.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split("\t", -1))
                    .collect(Collectors.toUnmodifiableMap(row -> row[0], row -> row[1]));
        } catch (IOException broken) {
            throw new UncheckedIOException(broken);
        }
    }
}
