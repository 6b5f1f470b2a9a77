package org.sinew.command.graph;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.PlugTree;
import org.sinew.graph.Table;
import org.sinew.scene.Scene;

/** {@code removeMultiInstance}. */
final class RemoveMultiInstance implements Command {
    private static final Flag BREAK = Flag.of("break", "b", Flag.Type.BOOLEAN);
    private static final Syntax SYNTAX = Syntax.of(
            "removeMultiInstance",
            "Removes an element of an array attribute; a connected one only with -break.",
            BREAK);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        PlugRange range = PlugRange.of(scene, arguments.name(0, "an array element, such as choice1.input[4]"));
        if (range instanceof PlugRange.Plugs elements) {
            elements.plugs().forEach(element -> remove(scene, element, arguments.flag(BREAK, false)));
        } else if (range instanceof PlugRange.Rows rows) {
            Table.Builder table = rows.table().asTable().toBuilder();
            rows.indices().forEach(table::remove);
            rows.table().setData(table.build());
        }
        return null;
    }

    private static void remove(Scene scene, Plug element, boolean breaks) {
        if (!element.isElement()) {
            throw SinewException.invalid("\"" + element + "\" is not an array element.");
        } else if (element.is(Plug.Switch.LOCKED)) {
            throw SinewException.failure("\"" + element + "\" is locked.");
        }
        List<Node> linked = PlugTree.below(element)
                .flatMap(plug -> Stream.concat(Stream.ofNullable(plug.source()), plug.destinations().stream()))
                .map(Plug::node)
                .toList();
        if (!linked.isEmpty() && !breaks) {
            throw SinewException.failure("\"" + element + "\" is connected; -break true removes it all the same.");
        }
        if (element.exists()) {
            element.remove();
        }
        linked.forEach(node -> Wiring.deleteIfIdle(scene, node));
    }
}
