package org.sinew.io.ma.statement;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.graph.NodeType;
import org.sinew.scene.DefaultNode;
import org.sinew.scene.Scene;

/** The nodes that every Maya scene has, so that files name them without creating them. They are made when first named. */
final class DefaultNodes {
    private static final Map<String, String> TYPES = Map.ofEntries(
            Map.entry("time1", "time"),
            Map.entry("lambert1", "lambert"),
            Map.entry("standardSurface1", "standardSurface"),
            Map.entry("openPBR_shader1", "openPBRSurface"),
            Map.entry("initialShadingGroup", "shadingEngine"),
            Map.entry("initialParticleSE", "shadingEngine"),
            Map.entry("initialMaterialInfo", "materialInfo"),
            Map.entry("renderPartition", "partition"),
            Map.entry("characterPartition", "partition"),
            Map.entry("defaultLightSet", "objectSet"),
            Map.entry("defaultObjectSet", "objectSet"),
            Map.entry("defaultRenderGlobals", "renderGlobals"),
            Map.entry("defaultRenderQuality", "renderQuality"),
            Map.entry("defaultResolution", "resolution"),
            Map.entry("defaultColorMgtGlobals", "colorManagementGlobals"),
            Map.entry("defaultHardwareRenderGlobals", "hwRenderGlobals"),
            Map.entry("hardwareRenderGlobals", "hardwareRenderGlobals"),
            Map.entry("hardwareRenderingGlobals", "hardwareRenderingGlobals"),
            Map.entry("ikSystem", "ikSystem"),
            Map.entry("ikRPsolver", "ikRPsolver"),
            Map.entry("ikSCsolver", "ikSCsolver"),
            Map.entry("ikSplineSolver", "ikSplineSolver"));

    private DefaultNodes() {}

    /** The default node that a name stands for; null if it can be none. */
    static @Nullable Node find(Scene scene, String spelled) {
        String name = spelled.startsWith(":") ? spelled.substring(1) : spelled;
        if (!TYPES.containsKey(name) && !spelled.matches(":\\w+")) {
            return null;
        }
        return scene.graph().named(name).stream()
                .filter(node -> !NodeFacts.isReferenced(node))
                .findFirst()
                .orElseGet(() -> create(scene, name));
    }

    private static Node create(Scene scene, String name) {
        String type =
                TYPES.getOrDefault(name, name.endsWith("List1") ? name.substring(0, name.length() - 1) : "unknown");
        Node node = scene.createExactly(NodeTypes.named(scene, type, () -> NodeType.NODE), name, null);
        node.entity().add(new DefaultNode());
        return node;
    }
}
