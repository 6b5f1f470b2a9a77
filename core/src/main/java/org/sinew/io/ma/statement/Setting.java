package org.sinew.io.ma.statement;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.graph.Plug;
import org.sinew.values.Literal;
import org.sinew.values.Words;

/**
 * What one {@code setAttr} says about one path of a node.
 *
 * @param value without type and words where only switches or a size are given
 */
public record Setting(String path, Literal value, Map<Plug.Switch, Boolean> switches) {
    private static final Literal NO_VALUE = new Literal(null, Words.NONE);

    /** Reads the words of a {@code setAttr}. Unless a path is given, the first word that is no flag is the path. */
    public static Setting read(Words words, @Nullable String givenPath) {
        String path = givenPath;
        String type = null;
        int size = 0;
        Map<Plug.Switch, Boolean> switches = new EnumMap<>(Plug.Switch.class);
        Words.Builder values = new Words.Builder();
        for (int i = 0; i < words.size(); i++) {
            switch (words.isFlag(i) && i + 1 < words.size() ? words.text(i) : "") {
                case "-type", "-typ" -> type = words.text(++i);
                case "-s", "-size" -> size = (int) words.number(++i);
                case "-ch", "-capacityHint", "-ca", "-caching" -> i++;
                case "-k", "-keyable" -> switches.put(Plug.Switch.KEYABLE, words.number(++i) != 0);
                case "-l", "-lock" -> switches.put(Plug.Switch.LOCKED, words.number(++i) != 0);
                case "-cb", "-channelBox" -> switches.put(Plug.Switch.CHANNEL_BOX, words.number(++i) != 0);
                default -> {
                    if (words.isFlag(i) && words.text(i).matches("-av|-alteredValue|-c|-clamp")) {
                        continue;
                    } else if (path == null) {
                        path = words.text(i);
                    } else {
                        values.add(words, i, i + 1);
                    }
                }
            }
        }
        if (path == null) {
            throw SinewException.invalid("Expected an attribute's name.");
        }
        return new Setting(path, new Literal(type, values.build(), size), switches);
    }

    public static Setting of(String path, Literal value) {
        return new Setting(path, value, Map.of());
    }

    /** The switches that were given to this very plug. */
    public static Setting switchesOf(Plug plug) {
        Map<Plug.Switch, Boolean> switches = new EnumMap<>(Plug.Switch.class);
        for (Plug.Switch which : Plug.Switch.values()) {
            Optional.ofNullable(plug.given(which)).ifPresent(on -> switches.put(which, on));
        }
        return new Setting(switches.isEmpty() ? "" : plug.shortPath(), NO_VALUE, switches);
    }

    boolean hasValue() {
        return value.type() != null || !value.words().isEmpty();
    }

    /** The switches and the size, each flag with a space before it. */
    public String flags() {
        StringBuilder flags = new StringBuilder(value.size() > 0 ? " -s " + value.size() : "");
        switches.forEach((which, on) -> flags.append(' ').append(flagOf(which)).append(on ? " on" : " off"));
        return flags.toString();
    }

    public static String flagOf(Plug.Switch which) {
        return switch (which) {
            case LOCKED -> "-l";
            case KEYABLE -> "-k";
            case CHANNEL_BOX -> "-cb";
        };
    }

    /** The type flag with a space before it, or nothing. */
    public String typeFlag() {
        return value.type() == null ? "" : " -type " + Words.quote(value.type());
    }
}
