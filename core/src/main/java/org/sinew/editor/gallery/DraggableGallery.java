package org.sinew.editor.gallery;

import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Touchable;
import com.badlogic.gdx.scenes.scene2d.ui.Image;
import com.badlogic.gdx.scenes.scene2d.utils.TextureRegionDrawable;
import com.badlogic.gdx.utils.Align;
import org.sinew.editor.Editor;
import org.sinew.editor.render.SceneRenderer;
import org.sinew.editor.viewport.DropSite;
import org.sinew.listui.Control;
import org.sinew.listui.ControlType;
import org.sinew.listui.Orientation;
import org.sinew.listui.Point;
import org.sinew.listui.Size;

/** A gallery whose entries are dragged into the viewport, with their picture beside the pointer. */
abstract class DraggableGallery extends Gallery {
    private static final float BESIDE_POINTER = 10;
    private static final float CARRIED_HEIGHT = 40;
    private static final float REFUSED_OPACITY = 0.4f;

    final DropSite viewport;
    private final Image carried = new Image();

    DraggableGallery(Editor editor, SceneRenderer renderer, DropSite viewport, Orientation orientation, Size picture) {
        super(editor, renderer, orientation, picture);
        this.viewport = viewport;
        carried.setName("Carried picture");
        carried.setTouchable(Touchable.disabled);
        carried.setSize(CARRIED_HEIGHT * picture.width() / picture.height(), CARRIED_HEIGHT);
    }

    /** Shows where an entry would land now, and tells whether it would. */
    abstract boolean aim();

    /** An entry was let go where {@link #aim} accepts it. */
    abstract void drop(Object data);

    @Override
    protected final void dragged(Control control, Point from, Point to) {
        if (control.type() == ControlType.ITEM) {
            Vector2 at = editor.pointer();
            carried.setDrawable(pictureOf(control.item().data())
                    .map(TextureRegionDrawable::new)
                    .orElse(null));
            carried.setPosition(at.x + BESIDE_POINTER, at.y - BESIDE_POINTER, Align.topLeft);
            carried.getColor().a = aim() ? 1 : REFUSED_OPACITY;
            editor.stage().addActor(carried);
        }
    }

    @Override
    protected final void endDrag(Control control, boolean keep) {
        boolean lands = carried.remove() && keep && aim();
        viewport.highlight(null);
        if (lands) {
            drop(control.item().data());
        }
    }
}
