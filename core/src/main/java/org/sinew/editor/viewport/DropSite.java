package org.sinew.editor.viewport;

import com.badlogic.gdx.math.Vector2;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.editor.Editor;
import org.sinew.graph.Node;

/** The viewport, as a place to let go of something that is dragged from another panel. */
public final class DropSite {
    private final Editor editor;
    private final ViewportState state;

    DropSite(ViewportState state) {
        this.state = state;
        editor = state.editor;
    }

    public boolean isUnderPointer() {
        return paneUnderPointer().isPresent();
    }

    /** The transform of the surface under the pointer. */
    public Optional<Node> surface() {
        return paneUnderPointer().flatMap(pane -> {
            Vector2 at = pane.stageToLocalCoordinates(editor.pointer());
            return state.picker(pane.viewpoint().view()).surfaceAt(at.x, at.y);
        });
    }

    /** Lights an object up as if the pointer were about to pick it, or none. */
    public void highlight(@Nullable Node node) {
        state.hover(node);
    }

    private Optional<Pane> paneUnderPointer() {
        Vector2 at = editor.pointer();
        return editor.stage().hit(at.x, at.y, true) instanceof Pane pane ? Optional.of(pane) : Optional.empty();
    }
}
