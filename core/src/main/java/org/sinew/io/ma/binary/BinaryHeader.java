package org.sinew.io.ma.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.io.ma.statement.Statement;
import org.sinew.values.Words;

/** What a file's {@code HEAD} group says: versions, plug-ins, units and {@code fileInfo}. */
final class BinaryHeader {
    private static final Pattern PLUGIN_TYPE = Pattern.compile("(-nodeType|-dataType) \"([^\"]*)\"");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\\"nrt])");
    private static final int OLD_TICKS = 6000;

    private final List<Statement> statements = new ArrayList<>();
    private final Map<String, String> nodeTypes = new HashMap<>();
    private final Map<String, String> dataTypes = new HashMap<>();
    private long ticks;
    private int year = Integer.MAX_VALUE;

    BinaryHeader(MayaChunk head) {
        Words.Builder units = new Words.Builder();
        for (MayaChunk chunk : head.children()) {
            ChunkBytes in = chunk.bytes();
            switch (chunk.tag()) {
                case "VERS" -> {
                    String version = in.lastString();
                    Matcher number = Pattern.compile("\\d{1,4}").matcher(version);
                    year = number.lookingAt() ? Integer.parseInt(number.group()) : year;
                    statements.add(chunk.says(
                            "requires", new Words.Builder().bare("maya").string(version)));
                }
                case "PLUG" -> statements.add(chunk.says("requires", plugin(in)));
                case "FINF" ->
                    statements.add(chunk.says(
                            "fileInfo", new Words.Builder().string(in.string()).string(unescape(in.lastString()))));
                case "LUNI" -> units.bare("-l").string(in.lastString());
                case "AUNI" -> units.bare("-a").string(in.lastString());
                case "TUNI" -> units.bare("-t").string(in.lastString());
                case "TDUR" -> {
                    String digits = in.lastString();
                    if (!digits.matches("[1-9]\\d{0,17}")) {
                        throw ChunkBytes.damage(chunk.offset(), "The ticks of a second are no positive number.");
                    }
                    ticks = Long.parseLong(digits);
                }
                default -> {}
            }
        }
        statements.add(head.says("currentUnit", units));
    }

    List<Statement> statements() {
        return List.copyOf(statements);
    }

    /** The version of Maya, which is its year from 2008 on. */
    int year() {
        return year;
    }

    /** The name of a node type that one of the file's plug-ins declares. */
    Optional<String> nodeType(String id) {
        return Optional.ofNullable(nodeTypes.get(id));
    }

    Optional<String> dataType(String id) {
        return Optional.ofNullable(dataTypes.get(id));
    }

    /** Whether a time takes 4 bytes, and not 8. */
    boolean hasShortTimes() {
        return ticks == 0;
    }

    double seconds(long time) {
        return (double) time / (hasShortTimes() ? OLD_TICKS : ticks);
    }

    private Words.Builder plugin(ChunkBytes in) {
        String name = in.string();
        String version = in.lastString();
        Words.Builder words = new Words.Builder();
        Set<String> data = new HashSet<>();
        for (Matcher type = PLUGIN_TYPE.matcher(in.lastString()); type.find(); ) {
            words.bare(type.group(1)).string(type.group(2));
            if (type.group(1).equals("-dataType")) {
                data.add(type.group(2));
            }
        }
        while (in.remaining() > 4) {
            String type = in.string();
            (data.contains(type) ? dataTypes : nodeTypes).put(in.tag(), type);
        }
        return words.string(name).string(version);
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
    }
}
