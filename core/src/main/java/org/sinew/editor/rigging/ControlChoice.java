package org.sinew.editor.rigging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sinew.command.Invocation;
import org.sinew.command.Text;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.AssignedControls;
import org.sinew.rigging.foreign.ForeignRig;
import org.sinew.rigging.foreign.RigPart;
import org.sinew.scene.Scene;

/** The controls that a user has chosen in a dialog for a foreign rig's parts, in place of all that the scene has assigned. */
record ControlChoice(Map<RigPart, List<Node>> controls) {
    static ControlChoice savedOn(Humanoid body) {
        return new ControlChoice(new AssignedControls(body).all());
    }

    /** An empty choice leaves the part to be found. */
    ControlChoice with(RigPart part, Optional<List<Node>> chosen) {
        Map<RigPart, List<Node>> changed = new HashMap<>(controls);
        chosen.ifPresentOrElse(list -> changed.put(part, list), () -> changed.remove(part));
        return new ControlChoice(changed);
    }

    /** Looks at the rig as it would be with these controls. */
    <T> T look(Scene scene, Humanoid body, Function<ForeignRig, T> question) {
        return scene.history().tentatively(() -> {
            AssignedControls assigned = new AssignedControls(body);
            assigned.reset();
            controls.forEach(assigned::assign);
            return question.apply(new ForeignRig(scene, body));
        });
    }

    List<Invocation> commands(Humanoid body) {
        List<Object> flags = new ArrayList<>();
        for (RigPart part : RigPart.all().stream().filter(controls::containsKey).toList()) {
            List<Node> chosen = controls.getOrDefault(part, List.of());
            (chosen.isEmpty() ? List.of(new Text("")) : chosen)
                    .forEach(control -> flags.addAll(List.of("-assign", part.label(), control)));
        }
        return equals(savedOn(body))
                ? List.of()
                : List.of(Invocation.of("rigControls", "-reset", flags, body.joint(Role.HIPS)));
    }
}
