package org.sinew.io.ma.statement;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sinew.graph.Attribute;
import org.sinew.graph.Connection;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;
import org.sinew.scene.Units;
import org.sinew.values.Numbers;
import org.sinew.values.Words;

/**
 * The values that a user set over keys and has not keyed. They are the last statements of a file, each naming its node,
 * and hold after opening as they did before: until the time changes.
 */
public final class UnkeyedPose {
    private final Map<Plug, Double> values = new LinkedHashMap<>();

    public static List<String> spell(Scene scene, Collection<Connection> connections, Function<Node, String> naming) {
        return connections.stream()
                .filter(connection -> connection.source().node().type().yieldsToEdits()
                        && !connection.destination().isArray())
                .flatMap(connection -> connection.destination().leaves().stream())
                .distinct()
                .filter(plug -> plug.isHeld() && plug.isSettable())
                .map(plug -> "setAttr -av " + Words.quote(naming.apply(plug.node()) + "." + plug.shortPath()) + " "
                        + Words.spellNumber(
                                Numbers.shown(plug.attribute().kind(), plug.underlyingValue(), scene.units()))
                        + ";")
                .toList();
    }

    /** Takes a setting if it is a number for a keyed plug. */
    boolean take(Node node, Setting setting, Units units) {
        Plug plug = node.findPlug(setting.path());
        Words words = setting.value().words();
        boolean overKeys =
                plug != null && plug.driver() != null && plug.attribute().kind().isNumeric() && plug.isSettable();
        if (plug == null
                || !overKeys
                || words.size() != 1
                || !words.isNumber(0)
                || !setting.switches().isEmpty()) {
            return false;
        }
        Attribute attribute = plug.attribute();
        values.put(
                plug,
                Math.max(
                        attribute.min(),
                        Math.min(attribute.max(), units.toInternal(attribute.kind(), words.number(0)))));
        return true;
    }

    /** Call this once the time is set. */
    public void apply() {
        values.forEach((plug, value) -> {
            if (plug.isSettable() && Double.isFinite(value)) {
                plug.set(value);
            }
        });
    }
}
