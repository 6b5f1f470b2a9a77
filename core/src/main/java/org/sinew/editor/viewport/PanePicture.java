package org.sinew.editor.viewport;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.Timer;
import java.util.List;
import org.joml.Quaterniondc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.display.DisplayList;
import org.sinew.display.Ghost;
import org.sinew.display.ViewOptions;
import org.sinew.editor.Editor;
import org.sinew.editor.render.Offscreen;
import org.sinew.editor.render.PictureContents;
import org.sinew.editor.render.RenderTarget;
import org.sinew.editor.render.SceneRenderer;
import org.sinew.graph.Node;
import org.sinew.view.Lens;
import org.sinew.view.View;

/**
 * A pane's picture, drawn again only when it would differ. Software GL draws without multisampling while things
 * move, and once more, with it, when they have come to rest.
 */
final class PanePicture implements Disposable {
    private static final float REST_SECONDS = 0.2f;

    /** All that decides how the scene looks, apart from the pointer. */
    private record Subject(
            DisplayList list, long version, Vector3dc eye, Quaterniondc rotation, Lens lens, int width, int height) {}

    /** The rest that decides the picture. */
    private record Dressing(ViewOptions options, @Nullable Node hovered, List<Ghost> ghosts, int overlays) {}

    private final Editor editor;
    private final SceneRenderer renderer;
    private final Timer.Task rest = new Timer.Task() {
        @Override
        public void run() {
            editor.redraw();
        }
    };
    private @Nullable RenderTarget canvas;
    private @Nullable Subject subject;
    private @Nullable Dressing dressing;
    private boolean smooth;

    PanePicture(Editor editor, SceneRenderer renderer) {
        this.editor = editor;
        this.renderer = renderer;
    }

    /** The picture of a frame, in so many pixels. The batch is ended meanwhile, if anything has to be drawn. */
    TextureRegion of(PictureContents frame, int width, int height) {
        View view = frame.view();
        Subject newSubject = new Subject(
                frame.list(), frame.list().version(), view.eye(), view.rotation(), view.lens(), width, height);
        Dressing newDressing = new Dressing(
                frame.options(), frame.hovered(), frame.ghosts(), renderer.fingerprint(view, frame.overlays()));
        boolean moved = !newSubject.equals(subject);
        boolean wantsSmooth = !renderer.isSoftware() || (!moved && !rest.isScheduled());
        if (canvas == null || canvas.width() != width || canvas.height() != height) {
            dispose();
            canvas = new RenderTarget(width, height);
        }
        if (moved || !newDressing.equals(dressing) || (wantsSmooth && !smooth)) {
            RenderTarget target = canvas;
            Offscreen.run(editor, () -> renderer.render(frame, target, wantsSmooth));
            subject = newSubject;
            dressing = newDressing;
            smooth = wantsSmooth;
            if (!smooth) {
                rest.cancel();
                Timer.schedule(rest, REST_SECONDS);
            }
        }
        return canvas.region();
    }

    @Override
    public void dispose() {
        if (canvas != null) {
            canvas.dispose();
        }
        canvas = null;
        subject = null;
        dressing = null;
    }
}
