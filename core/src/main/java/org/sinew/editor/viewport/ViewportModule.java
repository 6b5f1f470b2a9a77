package org.sinew.editor.viewport;

import org.sinew.editor.Editor;
import org.sinew.editor.EditorModule;
import org.sinew.editor.Slot;
import org.sinew.io.picture.Studio;

/** Puts the viewport into the window, and lends its renderer to the commands that make pictures. */
public final class ViewportModule implements EditorModule {
    @Override
    public void install(Editor editor) {
        ViewportState state = editor.service(ViewportState.class, ViewportState::new);
        ViewportPanel panel = editor.service(ViewportPanel.class, unused -> new ViewportPanel(state));
        editor.panels().add(Slot.VIEWPORT, 0, "Viewport", panel);
        new ViewMenu(state, panel).install();
        state.tools.add(new TrailTool(editor.session()));
        state.viewpoints.showOnScreen();
        editor.session().service(Studio.class, unused -> new Studio()).setProvider(job -> job.accept(state.renderer));
        editor.followScene(scene -> {
            state.hover(null);
            state.selector.reset();
            state.renderer.forgetScene();
            panel.frameNewScene();
            return () -> {};
        });
    }
}
