package org.sinew.desktop.testing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.kotcrab.vis.ui.FocusManager;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.sinew.command.Values;
import org.sinew.editor.Action;
import org.sinew.editor.Editor;
import org.sinew.editor.Shortcut;
import org.sinew.editor.app.EditorParts;
import org.sinew.editor.list.ListView;
import org.sinew.graph.Node;
import org.sinew.listui.ControlType;
import org.sinew.listui.Layout;
import org.sinew.listui.Point;
import org.sinew.listui.ScrollControls;
import org.sinew.scene.Placement;

/**
 * Drives the real editor with real X input. Each test starts with an empty scene and the usual layout, and fails if it
 * leaves a warning or error that it did not take.
 *
 * <p>Points are in stage coordinates. Each input method returns once the editor has handled the input and drawn a
 * frame. The scene belongs to the editor's thread: reach it through {@link #run} and {@link #get}.
 */
public final class TestWindow implements BeforeEachCallback, AfterEachCallback {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 720;
    private static final int DRAG_STEPS = 4;
    private static final long BETWEEN_CLICKS_MILLIS = 450;

    private final float scale;
    private RunningEditor running;
    private Vector2 lastClick = new Vector2(-1, -1);

    public TestWindow() {
        this(1);
    }

    /** On a screen with this many pixels to each of the stage's units. */
    public TestWindow(float scale) {
        this.scale = scale;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        Object shared = context.getRoot()
                .getStore(ExtensionContext.Namespace.GLOBAL)
                .getOrComputeIfAbsent(RunningEditor.class, unused -> start());
        if (shared instanceof Exception failure) {
            String reason = "Window tests need Linux with Xvfb, xdotool, xprop and Mesa: " + failure;
            assertThat(System.getenv("CI")).as(reason).isNotEqualTo("true");
            Assumptions.abort(reason);
        }
        running = (RunningEditor) shared;
        input(
                "keyup",
                "ctrl",
                "keyup",
                "shift",
                "keyup",
                "alt",
                "mouseup",
                1,
                "mouseup",
                2,
                "mouseup",
                3,
                "mousemove",
                900,
                10);
        run(TestWindow::reset);
        running.echo.clear();
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        if (running != null) {
            String log = takeLog();
            assertThat(takeProblems())
                    .as("unexpected warnings and errors%n%s", log)
                    .isEmpty();
        }
    }

    /** Works out something on the editor's thread. */
    public <T> T get(Function<Editor, T> question) {
        FutureTask<T> task = new FutureTask<>(() -> question.apply(running.editor));
        Gdx.app.postRunnable(task);
        try {
            return task.get(RunningEditor.PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (ExecutionException failure) {
            throw new AssertionError(failure.getCause().toString(), failure.getCause());
        } catch (InterruptedException | TimeoutException failure) {
            throw new AssertionError("The editor does not answer.", failure);
        }
    }

    /** Does something on the editor's thread. */
    public void run(Consumer<Editor> work) {
        get(editor -> {
            work.accept(editor);
            return true;
        });
        settle();
    }

    /** What the editor's modules share. Use it on the editor's thread. */
    public EditorParts parts() {
        return running.parts;
    }

    /** Runs a command without echo, to set a scene up. */
    public void call(String command, Object... words) {
        run(editor -> editor.session().call(command, words));
    }

    /** The value of a plug such as {@code knee.rx}, in the scene's units. */
    public double value(String plug) {
        return get(editor -> Values.number(editor.session().call("getAttr", plug)));
    }

    public Vector3d worldPosition(String node) {
        return get(editor -> Placement.of(editor.scene().node(node)).worldPosition());
    }

    public List<String> selection() {
        return get(editor ->
                editor.scene().selection().nodes().stream().map(Node::name).toList());
    }

    /** The MEL that the interface has echoed in this test. */
    public List<String> echo() {
        return List.copyOf(running.echo);
    }

    /** The warnings and errors so far, which then count as expected. */
    public List<String> takeProblems() {
        List<String> taken = List.copyOf(running.problems);
        running.problems.clear();
        return taken;
    }

    /** The stack traces of the unexpected failures so far. */
    public String takeLog() throws IOException {
        return running.log();
    }

    public void await(String what, Predicate<Editor> condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(RunningEditor.PATIENCE_SECONDS);
        while (!get(condition::test)) {
            assertThat(deadline - System.nanoTime())
                    .as("time left to wait for %s", what)
                    .isPositive();
        }
    }

    /** Whether an actor of this name is on the stage. Panels, dialogs, buttons and menu items are named as labelled. */
    public boolean shows(String actorName) {
        return get(editor -> editor.stage().getRoot().findActor(actorName) != null);
    }

    public <T extends Actor> T actor(String name, Class<T> type) {
        return get(editor ->
                type.cast(requireNonNull(editor.stage().getRoot().findActor(name), "Nothing is named " + name)));
    }

    public Vector2 centreOf(String actorName) {
        return pointIn(actorName, 0.5f, 0.5f);
    }

    /** A point at these shares of an actor's width and height, from its bottom left. */
    public Vector2 pointIn(String actorName, float x, float y) {
        Actor actor = actor(actorName, Actor.class);
        return get(editor -> actor.localToStageCoordinates(new Vector2(actor.getWidth() * x, actor.getHeight() * y)));
    }

    /** The list in a panel. */
    public ListView listIn(String panel) {
        Actor content = actor(panel, Actor.class);
        return get(editor -> shown(ListView.class, content).findFirst().orElseThrow());
    }

    /** The centre of a visible entry of a panel's list, once that has stopped rolling. */
    public Vector2 entry(String panel, String name) {
        ListView view = listIn(panel);
        await("the roll to end", editor -> !view.list().isRolling());
        return get(editor -> {
            Layout place = view.list().getControl().stream()
                    .filter(control -> control.item().name().equals(name) && control.type() != ControlType.OPEN)
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(panel + " does not show " + name))
                    .layout();
            Point corner = view.list().positionInListInPixels(place);
            return view.localToStageCoordinates(
                    view.toLocal(new Point(corner.x() + place.width() / 2, corner.y() + place.height() / 2)));
        });
    }

    /** The centre of the bar that scrolls a panel's list. */
    public Vector2 scrollBar(String panel) {
        ListView view = listIn(panel);
        return get(editor -> {
            Layout bar = view.list().getFullControl().scrolling().layouts().stream()
                    .filter(place -> place.data() == ScrollControls.Part.BAR)
                    .findFirst()
                    .orElseThrow();
            return view.localToStageCoordinates(
                    view.toLocal(new Point(bar.x() + bar.width() / 2, bar.y() + bar.height() / 2)));
        });
    }

    public void move(Vector2 to) {
        input(moveTo(to));
    }

    public void click(String actorName) {
        click(centreOf(actorName));
    }

    public void click(Vector2 at) {
        approach(at);
        input("click", 1);
    }

    public void doubleClick(Vector2 at) {
        approach(at);
        input("mousedown", 1, "mouseup", 1, "mousedown", 1, "mouseup", 1);
    }

    public void rightClick(Vector2 at) {
        move(at);
        input("click", 3);
    }

    /** Opens a menu of the bar, and clicks through its entries. */
    public void menu(String name, String... entries) {
        click(name + " menu");
        Arrays.stream(entries).forEach(this::choose);
    }

    /** Clicks an entry of the topmost menu or dialog. */
    public void choose(String label) {
        click(this.<Vector2>get(editor -> {
            Actor top = editor.stage().getActors().peek();
            Actor entry = requireNonNull(((Group) top).findActor(label), () -> "There is no " + label + " in " + top);
            return entry.localToStageCoordinates(new Vector2(entry.getWidth() / 2, entry.getHeight() / 2));
        }));
    }

    /** Types a path into the open file dialog, and confirms it. */
    public void chooseFile(Path file) {
        type(file + "\n");
        settle();
    }

    public void drag(Vector2 from, Vector2 to) {
        dragAndHold(1, from, to);
        input("mouseup", 1);
    }

    /** Drags with an X button (1 left, 2 middle, 3 right), which stays down until {@code input("mouseup", button)}. */
    public void dragAndHold(int button, Vector2 from, Vector2 to) {
        approach(from);
        input("mousedown", button);
        input(IntStream.rangeClosed(1, DRAG_STEPS)
                .mapToObj(step -> moveTo(from.cpy().lerp(to, (float) step / DRAG_STEPS)))
                .flatMap(Arrays::stream)
                .toArray());
    }

    /** Turns the wheel: towards the user, which scrolls down, for a positive count. */
    public void wheel(Vector2 at, int notches) {
        move(at);
        input("click", "--repeat", Math.abs(notches), "--delay", 1, notches > 0 ? 5 : 4);
    }

    /** Presses keys by their X names, such as {@code ctrl+z}, {@code Return} or {@code alt+period}. */
    public void key(String... keys) {
        input(Stream.concat(Stream.of("key"), Arrays.stream(keys)).toArray());
    }

    public void type(String text) {
        input("type", "--delay", 1, "--", text.replace('\n', '\r'));
    }

    /** Does something while {@code shift}, {@code ctrl}, {@code alt} or another key is down. */
    public void holding(String key, Runnable work) {
        input("keydown", key);
        work.run();
        input("keyup", key);
    }

    /** Sends any xdotool commands. */
    public void input(Object... words) {
        inputWithoutWaiting(words);
        settle();
    }

    /** As {@link #input}, for an editor that is busy or about to be. */
    public void inputWithoutWaiting(Object... words) {
        running.display.run(
                Stream.concat(Stream.of("xdotool"), Arrays.stream(words).map(String::valueOf))
                        .toList());
    }

    /** Writes a picture of the window; this alone needs ImageMagick. */
    public void screenshot(Path png) {
        running.display.run(List.of("import", "-window", "root", png.toString()));
    }

    /** Waits three turns of the main loop: the one under way, one that reads the events, and one that handles them. */
    public void settle() {
        for (int turn = 0; turn < 3; turn++) {
            get(editor -> true);
        }
    }

    /** Moves to a point, slowly enough that a click there is not the second of a double click. */
    private void approach(Vector2 at) {
        if (at.dst(lastClick) < 12) {
            input("sleep", BETWEEN_CLICKS_MILLIS / 1000.0);
        }
        lastClick = at.cpy();
        move(at);
    }

    private Object[] moveTo(Vector2 point) {
        return new Object[] {"mousemove", Math.round(scale * point.x), Math.round(scale * (HEIGHT - point.y))};
    }

    /** The actors of a class at or below an actor, leaving out what is hidden. For the editor's thread. */
    public static <T> Stream<T> shown(Class<T> type, Actor actor) {
        if (!actor.isVisible()) {
            return Stream.empty();
        } else if (type.isInstance(actor)) {
            return Stream.of(type.cast(actor));
        }
        return actor instanceof Group group
                ? IntStream.range(0, group.getChildren().size)
                        .mapToObj(group::getChild)
                        .flatMap(child -> shown(type, child))
                : Stream.empty();
    }

    private static void reset(Editor editor) {
        editor.escape();
        editor.attempt(() -> FocusManager.resetFocus(editor.stage()));
        while (editor.stage().getActors().size > 1) {
            editor.stage().getActors().peek().remove();
        }
        editor.settings().forget("layout.");
        editor.session().replaceScene(editor.session().newScene());
        editor.actions().boundTo(Shortcut.parse("Q"), null).ifPresent(Action::run);
    }

    private Object start() {
        try {
            return new RunningEditor(Math.round(scale * WIDTH), Math.round(scale * HEIGHT), scale);
        } catch (IOException
                | ExecutionException
                | InterruptedException
                | TimeoutException
                | IllegalStateException failure) {
            return failure;
        }
    }
}
