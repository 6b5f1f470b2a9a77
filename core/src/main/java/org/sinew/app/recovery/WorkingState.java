package org.sinew.app.recovery;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sinew.anim.edit.KeySelection;
import org.sinew.command.Invocation;
import org.sinew.command.Session;
import org.sinew.command.Text;
import org.sinew.command.anim.AnimationSettings;
import org.sinew.command.anim.SelectingKeys;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** What commands depend on and a file does not hold, as MEL that restores it. */
record WorkingState(String timeAndHolds, String selections, boolean pointsSelected) {
    static WorkingState of(Session session) {
        Scene scene = session.scene();
        List<Node> selected = scene.selection().nodes();
        List<Invocation> commands = new ArrayList<>();
        String namespace = scene.namespaces().current();
        if (!namespace.isEmpty()) {
            commands.add(Invocation.of("namespace", "-setNamespace", new Text(":" + namespace)));
        }
        commands.add(Invocation.of("select", selected.isEmpty() ? "-clear" : "-noExpand", selected));
        commands.addAll(SelectingKeys.commands(KeySelection.of(scene).keys()));
        commands.add(Invocation.of(
                "autoKeyframe", "-state", AnimationSettings.of(session).isAutoKeyOn()));
        return new WorkingState(
                timeAndHolds(scene),
                spell(commands, scene),
                !scene.selection().points().isEmpty());
    }

    /** The same state at the scene's present time. */
    WorkingState atTimeOf(Scene scene) {
        return new WorkingState(timeAndHolds(scene), selections, pointsSelected);
    }

    /** One line. Auto key is off at first, so that the unkeyed changes stay unkeyed. */
    String mel() {
        return "autoKeyframe -state false; " + timeAndHolds + " " + selections;
    }

    private static String timeAndHolds(Scene scene) {
        List<Invocation> commands = new ArrayList<>();
        commands.add(Invocation.of("currentTime", scene.timeline().frame()));
        for (Plug held : scene.graph().heldPlugs()) {
            if (held.isSettable()) {
                commands.add(Invocation.of(
                        "setAttr", held, scene.units().toShown(held.attribute().kind(), held.asDouble())));
            }
        }
        return spell(commands, scene);
    }

    private static String spell(List<Invocation> commands, Scene scene) {
        return commands.stream()
                .map(command -> command.namedIn(scene).toString())
                .collect(Collectors.joining(" "));
    }
}
