package org.sinew.command.rigging;

import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;
import org.sinew.rigging.pose.BindPose;
import org.sinew.scene.Scene;

/** {@code gotoBindPose}. */
final class GotoBindPoseCommand implements Command {
    private static final Flag ONLY = Flag.of("only", "o");
    private static final Syntax SYNTAX = Syntax.of(
            "gotoBindPose",
            "Puts a character's joints back as they were bound and its controls at their defaults; or only the given ones.",
            ONLY);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        Scene scene = session.scene();
        BindPose.restore(
                scene,
                arguments.has(ONLY)
                        ? arguments.nodes()
                        : BindPose.character(scene, RiggingSubjects.given(arguments, scene)));
        return null;
    }
}
