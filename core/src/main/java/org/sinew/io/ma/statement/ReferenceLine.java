package org.sinew.io.ma.statement;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.scene.SourceName;
import org.sinew.values.Words;

/**
 * What a {@code file} statement says about a reference.
 *
 * @param namespace {@code :} for none
 * @param prefixed whether names get {@code namespace_} before them, as in old files, and not {@code namespace:}
 * @param nodeName of the reference node, as the file that makes the reference calls it
 * @param otherFlags those that are only written back, each with a space before it
 */
public record ReferenceLine(
        String path, String namespace, boolean prefixed, String nodeName, boolean deferred, String otherFlags) {
    public static final Set<String> VALUED = Set.of(
            "-rdi",
            "-referenceDepthInfo",
            "-ns",
            "-namespace",
            "-rpr",
            "-renamingPrefix",
            "-rfn",
            "-referenceNode",
            "-dr",
            "-deferReference",
            "-op",
            "-options",
            "-typ",
            "-type",
            "-shd",
            "-sharedNodes",
            "-gn",
            "-groupName",
            "-mnc",
            "-mergeNamespacesOnClash");

    public static ReferenceLine read(Options options) {
        String path = options.object(0, "a file to reference");
        String prefix = options.value("-rpr", "-renamingPrefix");
        String given = Optional.ofNullable(options.value("-ns", "-namespace"))
                .or(() -> Optional.ofNullable(prefix))
                .orElse(stem(path));
        String others = Stream.of(List.of("-shd", "-sharedNodes"), List.of("-op", "-options"), List.of("-typ", "-type"))
                .flatMap(flag -> Stream.ofNullable(options.value(flag.get(0), flag.get(1)))
                        .map(value -> " " + flag.get(0) + " " + Words.quote(value)))
                .collect(Collectors.joining());
        String nodeName =
                Objects.requireNonNullElse(options.value("-rfn", "-referenceNode"), given.replace(":", "") + "RN");
        return new ReferenceLine(
                path,
                given,
                prefix != null && !options.has("-ns", "-namespace"),
                nodeName,
                options.isOn("-dr", "-deferReference", false),
                others);
    }

    /** A legal name made from a path's file name. */
    public static String stem(String path) {
        return SourceName.legalize(
                path.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.[^.]*$", "").replace(':', '_'));
    }

    /** What stands before each of the referenced file's names. */
    public String prefix() {
        String name = namespace.startsWith(":") ? namespace.substring(1) : namespace;
        return name.isEmpty() ? "" : name + (prefixed ? "_" : ":");
    }

    /** The path without the number that Maya gives a second copy, as in {@code rig.ma{1}}. */
    public String plainPath() {
        return path.replaceFirst("\\{\\d+}$", "");
    }

    /** The type goes with the path, since Maya would read a scene by it. */
    public ReferenceLine at(String otherPath) {
        String type = otherPath.matches("(?is).*\\.mb")
                ? "mayaBinary"
                : otherPath.matches("(?is).*\\.ma") ? "mayaAscii" : "$1";
        String flags = otherFlags.replaceFirst("(?<= -typ \")(mayaAscii|mayaBinary)(?=\")", type);
        return new ReferenceLine(otherPath, namespace, prefixed, nodeName, deferred, flags);
    }

    public ReferenceLine deferring(boolean on) {
        return new ReferenceLine(path, namespace, prefixed, nodeName, on, otherFlags);
    }

    /** The statement, after {@code file} and its first flag. */
    public String spell(String fullNodeName) {
        return (prefixed ? " -rpr " : " -ns ") + Words.quote(namespace) + (deferred ? " -dr 1" : "") + " -rfn "
                + Words.quote(fullNodeName) + otherFlags + " " + Words.quote(path) + ";";
    }
}
