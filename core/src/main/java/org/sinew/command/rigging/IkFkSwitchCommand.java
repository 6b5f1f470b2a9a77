package org.sinew.command.rigging;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clips;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.graph.Node;
import org.sinew.rigging.pose.LimbSwitch;
import org.sinew.scene.Scene;

/** {@code ikFkSwitch}. */
final class IkFkSwitchCommand implements Command {
    private static final Flag IK = Flag.of("toIk", "ik");
    private static final Flag FK = Flag.of("toFk", "fk");
    private static final Syntax SYNTAX = Syntax.of(
            "ikFkSwitch",
            "Switches the limb of a control, joint or handle between IK and FK, keeping its pose. A query returns whether it is in IK.",
            Syntax.QUERY,
            IK,
            FK);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        List<List<Node>> limbs = arguments.nodes().stream()
                .map(node -> LimbSwitch.handlesOf(scene, node))
                .distinct()
                .toList();
        if (arguments.isQuery()) {
            return LimbSwitch.isIk(limbs.get(0));
        }
        Clips.of(scene).channels().inActiveClip(() -> {
            for (List<Node> limb : limbs) {
                if (arguments.has(IK) || (!arguments.has(FK) && !LimbSwitch.isIk(limb))) {
                    LimbSwitch.toIk(scene, limb);
                } else {
                    LimbSwitch.toFk(scene, limb);
                }
            }
        });
        return null;
    }
}
