package org.sinew.editor.viewport;

import org.jspecify.annotations.Nullable;
import org.sinew.display.DisplayList;
import org.sinew.display.Picker;
import org.sinew.display.Viewpoints;
import org.sinew.editor.Editor;
import org.sinew.editor.render.SceneRenderer;
import org.sinew.graph.Node;
import org.sinew.view.Painter;
import org.sinew.view.View;
import org.sinew.view.ViewportTools;

/** What the panes share. */
final class ViewportState {
    final Editor editor;
    final Viewpoints viewpoints;
    final ViewportTools tools;
    final SceneRenderer renderer;
    final Selector selector;
    boolean showsFrameRate;
    private @Nullable Node hovered;

    ViewportState(Editor editor, Viewpoints viewpoints, ViewportTools tools, SceneRenderer renderer) {
        this.editor = editor;
        this.viewpoints = viewpoints;
        this.tools = tools;
        this.renderer = renderer;
        selector = new Selector(editor.session());
    }

    DisplayList list() {
        return DisplayList.of(editor.scene());
    }

    /** What a click would pick. */
    @Nullable
    Node hovered() {
        return hovered;
    }

    void hover(@Nullable Node node) {
        if (node != hovered) {
            hovered = node;
            editor.redraw();
        }
    }

    Picker picker(View view) {
        return new Picker(list(), view, viewpoints.options());
    }

    /** Draws what is no part of the scene: control points and tools. */
    void drawOverlays(Painter painter) {
        selector.points().draw(painter);
        tools.draw(painter);
    }
}
