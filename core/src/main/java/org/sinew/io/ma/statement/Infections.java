package org.sinew.io.ma.statement;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sinew.graph.Node;
import org.sinew.scene.Scene;

/** Recognises the script nodes by which known Maya viruses spread. They are harmless here, but travel with the file. */
public final class Infections {
    private static final Pattern NAMES =
            Pattern.compile("(.*[:_])?(vaccine_gene|breed_gene|MayaMelUIConfigurationFile)\\d*");
    private static final Pattern TRACES = Pattern.compile(
            "vaccine\\.phage|leukocyte\\.(occupation|antivirus)|fuckVirus|autoUpdatcAttrEd|autoUpdatoAttrEnd");

    private Infections() {}

    public static List<Node> in(Scene scene) {
        return scene.graph().nodes(FileNodes.SCRIPT).stream()
                .filter(node -> NAMES.matcher(node.name()).matches()
                        || TRACES.matcher(node.plug(FileNodes.SCRIPT_BEFORE).asString())
                                .find())
                .toList();
    }

    /** Those that can be deleted here, which is all but the ones in referenced files. */
    public static List<Node> removable(Scene scene) {
        return in(scene).stream().filter(node -> !NodeFacts.isReferenced(node)).toList();
    }

    public static void warn(Scene scene) {
        List<Node> found = in(scene);
        if (!found.isEmpty()) {
            scene.messages()
                    .warning("The scene carries a known Maya virus in the script nodes "
                            + found.stream().map(Node::name).collect(Collectors.joining(", "))
                            + ". Sinew never runs them, but Maya would. "
                            + (removable(scene).size() == found.size()
                                    ? "The command removeInfections deletes them."
                                    : "Open the file that holds them and run removeInfections."));
        }
    }
}
