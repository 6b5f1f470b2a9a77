package org.sinew.tool;

import static org.apiguardian.api.API.Status.STABLE;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.sinew.command.Session;
import org.sinew.manip.Drag;
import org.sinew.manip.Manipulator;
import org.sinew.manip.Sketch;
import org.sinew.scene.Scene;
import org.sinew.view.Painter;
import org.sinew.view.Pointer;
import org.sinew.view.ViewportTool;

/** A session's current tool. It passes the viewport's mouse on to it, and makes each drag one undo step. */
@API(status = STABLE)
public final class Tools implements ViewportTool {
    public static final ContextType SELECT = ContextType.of(
            "selectSuperContext",
            session -> new ToolContext(
                    session, "Select", "Click or drag a box to select. W moves, E rotates and R scales."));

    private final Session session;
    private ContextType type = SELECT;
    private ToolContext context;
    private Scene scene;
    private @Nullable ActiveDrag drag;

    private Tools(Session session) {
        this.session = session;
        scene = session.scene();
        context = SELECT.create(session);
    }

    public static Tools of(Session session) {
        return session.service(Tools.class, Tools::new);
    }

    public ContextType current() {
        return type;
    }

    /** The tool that was registered under a name; fails if there is none. */
    public ContextType named(String name) {
        return session.registry().require(ContextType.class, name, "tool");
    }

    /** Cleans the current tool up and sets another up. If either fails, the select tool is the current one. */
    public void choose(ContextType chosen) {
        cancel();
        ToolContext previous = context;
        type = SELECT;
        context = SELECT.create(session);
        scene = session.scene();
        previous.stop();
        ToolContext next = chosen.create(session);
        try {
            next.start();
        } catch (RuntimeException failure) {
            next.stop();
            throw failure;
        }
        type = chosen;
        context = next;
    }

    /** Catches up with the scene. A tool that fails at it, or whose plug-in is gone, gives way to the select tool. */
    @API(status = API.Status.INTERNAL)
    public void update() {
        if (session.registry().find(ContextType.class, type.name()).orElse(SELECT) != type) {
            choose(SELECT);
        } else if (scene != session.scene()) {
            choose(type);
        }
        orGiveUp(context::update);
    }

    /** The manipulators that are shown now. */
    @API(status = API.Status.INTERNAL)
    public List<Manipulator> manipulators() {
        update();
        return context.manipulators.shown();
    }

    /** What the status line says: the readout of a drag, or else how to use the tool. */
    @API(status = API.Status.INTERNAL)
    public String hint() {
        return drag == null || drag.readout().isEmpty() ? context.hint() : drag.readout();
    }

    /** Ends what takes several clicks. */
    @API(status = API.Status.INTERNAL)
    public void complete() {
        context.complete();
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public boolean hover(Pointer pointer) {
        update();
        return context.manipulators.hover(pointer) || context.hover(pointer);
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public void leave() {
        context.manipulators.leave();
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public boolean press(Pointer pointer) {
        cancel();
        update();
        Drag started = context.manipulators.press(pointer).orElseGet(() -> context.press(pointer));
        drag = started == null ? null : new ActiveDrag(session, context, started, pointer);
        return drag != null;
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public void drag(Pointer pointer) {
        try {
            if (drag != null) {
                drag.move(pointer);
            }
        } catch (RuntimeException failure) {
            // Going on would report the same failure at every move of the mouse.
            cancel();
            throw failure;
        }
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public void release(Pointer pointer) {
        ActiveDrag ending = drag;
        if (ending != null) {
            ending.move(pointer);
            ending.release();
            drag = null;
        }
    }

    @Override
    @API(status = API.Status.INTERNAL)
    public void cancel() {
        ActiveDrag ending = drag;
        drag = null;
        if (ending != null) {
            ending.cancel();
        }
    }

    /** Draws the state of the last {@link #update}. */
    @Override
    @API(status = API.Status.INTERNAL)
    public void draw(Painter painter) {
        orGiveUp(() -> {
            context.draw(new Sketch(painter));
            if (drag != null) {
                drag.draw(new Sketch(painter));
            }
            context.manipulators.draw(painter);
        });
    }

    /** What runs for every frame must not fail in every frame. */
    private void orGiveUp(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException failure) {
            choose(SELECT);
            throw failure;
        }
    }
}
