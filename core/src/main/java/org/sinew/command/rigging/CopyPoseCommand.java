package org.sinew.command.rigging;

import org.jspecify.annotations.Nullable;
import org.sinew.command.Arguments;
import org.sinew.command.Command;
import org.sinew.command.Flag;
import org.sinew.command.Session;
import org.sinew.command.Syntax;

/** {@code copyPose}. */
final class CopyPoseCommand implements Command {
    private static final Flag CHARACTER = Flag.of("character", "ch");
    private static final Syntax SYNTAX =
            Syntax.of("copyPose", "Copies the keyable values of some controls or joints, or of all.", CHARACTER);

    @Override
    public Syntax syntax() {
        return SYNTAX;
    }

    @Override
    public @Nullable Object run(Arguments arguments, Session session) {
        PoseClipboard.of(session).copy(session.scene(), RiggingSubjects.posed(arguments, session.scene(), CHARACTER));
        return null;
    }
}
