package org.sinew.editor.gallery;

import com.kotcrab.vis.ui.widget.VisTable;
import org.sinew.display.Viewpoints;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;
import org.sinew.editor.Slot;
import org.sinew.editor.render.SceneRenderer;
import org.sinew.editor.viewport.DropSite;

/** The Poses, Shots and Materials panels. */
public record GalleryModule(SceneRenderer renderer, DropSite viewport, Viewpoints viewpoints) implements EditorModule {
    @Override
    public void install(Editor editor) {
        add(editor, 10, "Poses", editor.own(new PoseGallery(editor, renderer)));
        add(editor, 20, "Shots", editor.own(new ShotGallery(editor, renderer, viewport, viewpoints)));
        add(editor, 30, "Materials", editor.own(new MaterialGallery(editor, renderer, viewport)));
    }

    private static void add(Editor editor, int order, String title, Gallery gallery) {
        VisTable buttons = new VisTable();
        for (Action action : gallery.buttons()) {
            buttons.add(editor.button(editor.actions().add(action))).padRight(2);
        }
        VisTable panel = new VisTable();
        panel.add(buttons).left().pad(4, 4, 0, 4).row();
        panel.add(gallery.view()).grow();
        editor.panels().add(Slot.LEFT_TABS, order, title, panel);
    }
}
