package org.sinew.editor.app;

import org.sinew.editor.Editor;
import org.sinew.editor.file.FileFlow;
import org.sinew.editor.file.Recovery;
import org.sinew.editor.render.SceneRenderer;

/** The editor, and the parts that several of its modules and its window share. Each is made once, here. */
public record EditorParts(Editor editor, FileFlow files, Recovery recovery, SceneRenderer renderer) {
    static EditorParts of(Editor editor) {
        FileFlow files = new FileFlow(editor);
        return new EditorParts(editor, files, editor.own(new Recovery(editor, files)), editor.own(new SceneRenderer()));
    }
}
