package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.Color;
import org.sinew.editor.ui.Palette;
import org.sinew.graph.Node;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.body.Sides;

/** The viewport's colours for the sides of a body. */
final class SideColors {
    static final Color LEFT = Color.valueOf("55a4ff");
    static final Color RIGHT = Color.valueOf("ff6b66");

    private SideColors() {}

    static Color of(Node joint) {
        int side = Sides.of(joint.name());
        return side > 0 ? LEFT : side < 0 ? RIGHT : Palette.TEXT;
    }

    static Color of(Role role) {
        return role.label().startsWith("Left") ? LEFT : role.label().startsWith("Right") ? RIGHT : Palette.TEXT;
    }
}
