package org.sinew.editor.viewport;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.Channel;
import org.sinew.command.Gesture;
import org.sinew.command.Invocation;
import org.sinew.command.Session;
import org.sinew.display.Picker;
import org.sinew.display.Trail;
import org.sinew.display.Trails;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.DagNode;
import org.sinew.scene.Scene;
import org.sinew.scene.Transform;
import org.sinew.view.Painter;
import org.sinew.view.Pointer;
import org.sinew.view.View;
import org.sinew.view.ViewportTool;

/** Draws the motion trails, and lets their keys be dragged across the view. */
final class TrailTool implements ViewportTool {
    private record Handle(Node node, Trail.Sample key) {}

    /**
     * A key at the press.
     *
     * @param toParent from the world into the space of the translation, at the key's time
     */
    private record Drag(Handle handle, Pointer from, Vector3dc translate, Matrix4dc toParent, Gesture gesture) {}

    private final Session session;
    private @Nullable Handle hovered;
    private @Nullable Drag drag;

    TrailTool(Session session) {
        this.session = session;
    }

    @Override
    public boolean hover(Pointer pointer) {
        hovered = handleAt(pointer).orElse(null);
        return hovered != null;
    }

    @Override
    public void leave() {
        hovered = null;
    }

    @Override
    public boolean press(Pointer pointer) {
        Handle handle =
                pointer.button() == Pointer.Button.LEFT ? handleAt(pointer).orElse(null) : null;
        if (handle == null) {
            return false;
        }
        Vector3d translate = new Vector3d();
        Matrix4d toParent = new Matrix4d();
        session.scene().graph().visitOtherTimes(() -> {
            session.scene().graph().setTime(handle.key().time());
            handle.node().plug(Transform.TRANSLATE).asVector(translate);
            toParent.set(handle.node().plug(DagNode.PARENT_INVERSE_MATRIX).asMatrix());
        });
        drag = new Drag(handle, pointer, translate, toParent, session.beginGesture("Move Key"));
        return true;
    }

    @Override
    public void drag(Pointer pointer) {
        if (drag == null) {
            return;
        }
        View view = drag.from().view();
        double depth = view.depthOf(drag.handle().key().position());
        Vector3d shift = view.unproject(pointer.x(), pointer.y(), depth)
                .sub(view.unproject(drag.from().x(), drag.from().y(), depth));
        drag.gesture().update(keying(drag, drag.toParent().transformDirection(shift)));
    }

    @Override
    public void release(Pointer pointer) {
        end(Gesture::commit);
    }

    @Override
    public void cancel() {
        end(Gesture::cancel);
    }

    @Override
    public void draw(Painter painter) {
        Scene scene = session.scene();
        for (Trail trail : Trails.of(scene).now()) {
            trail.draw(
                    painter,
                    scene.timeline().seconds(),
                    hovered != null && hovered.node() == trail.node() ? hovered.key() : null);
        }
    }

    private List<Invocation> keying(Drag held, Vector3dc shift) {
        Scene scene = session.scene();
        List<Invocation> keys = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Plug channel = held.handle().node().plug(Transform.TRANSLATE).child(axis);
            if (Math.abs(shift.get(axis)) > 1e-9 * shift.length() && new Channel(channel).canBeKeyed()) {
                double value = scene.units()
                        .toShown(ValueKind.DISTANCE, held.translate().get(axis) + shift.get(axis));
                keys.add(Invocation.of(
                        "setKeyframe",
                        "-t",
                        scene.timeline().toFrames(held.handle().key().time()),
                        "-v",
                        value,
                        channel));
            }
        }
        return keys;
    }

    private void end(Consumer<Gesture> ending) {
        Drag ended = drag;
        drag = null;
        hovered = null;
        if (ended != null) {
            ending.accept(ended.gesture());
        }
    }

    private Optional<Handle> handleAt(Pointer pointer) {
        ToDoubleFunction<Handle> distance = handle -> {
            Vector3d pixel = pointer.view().project(handle.key().position(), new Vector3d());
            return Math.hypot(pixel.x - pointer.x(), pixel.y - pointer.y());
        };
        return Trails.of(session.scene()).now().stream()
                .flatMap(trail -> trail.keys().stream().map(key -> new Handle(trail.node(), key)))
                .filter(handle -> pointer.view().isInFront(handle.key().position())
                        && distance.applyAsDouble(handle) <= Picker.REACH)
                .min(Comparator.comparingDouble(distance));
    }
}
