package org.sinew.editor.animation;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Keys;
import org.sinew.command.Invocation;
import org.sinew.editor.Editor;
import org.sinew.editor.ui.NumberField;
import org.sinew.editor.ui.Palette;

/** The curves of the graph editor, with their keys and the handles of the selected ones. */
final class GraphCanvas extends KeyCanvas {
    /** With more selected keys in view than this, their handles would hide the curves. */
    private static final int MOST_HANDLES = 60;

    private static final Color ZERO = Color.valueOf("ffffff24");

    private record Handle(CurvePlot plot, int key, boolean incoming) {}

    private final Axis values = new Axis();
    private final Supplier<List<ShownCurves.Track>> tracks;
    private List<Curve> framed = List.of();
    private List<Keys> seenKeys = List.of();
    private Optional<KeyExtent> seenExtent = Optional.empty();

    GraphCanvas(Editor editor, ShownCurves shown, KeyActions actions, Supplier<List<ShownCurves.Track>> tracks) {
        super(editor, "Graph Curves", shown, actions);
        this.tracks = tracks;
    }

    CurvePlot plotOf(Curve curve) {
        return new CurvePlot(curve, editor.scene().units(), frames, values);
    }

    @Override
    List<Curve> curves() {
        return tracks.get().stream().map(ShownCurves.Track::curve).toList();
    }

    @Override
    void paintKeys() {
        values.setLength(sheetHeight());
        frameNewCurves();
        followKeys();
        if (framed.isEmpty()) {
            painter.note(
                    editor.theme().font(),
                    "Select an object with keys" + shown.onLayer() + " to see its curves.",
                    0,
                    0,
                    getWidth(),
                    sheetHeight());
            return;
        }
        double[] marks = values.marks(values.step(26));
        Arrays.stream(marks)
                .forEach(value -> painter.rect(0, values.toScreen(value), getWidth(), 1, value == 0 ? ZERO : GRID));
        Map<CurvePlot, CurvePainter> painters = new LinkedHashMap<>();
        for (ShownCurves.Track track : tracks.get()) {
            CurvePlot plot = plotOf(track.curve());
            painters.put(plot, new CurvePainter(painter, plot, ChannelColumn.colourOf(track)));
        }
        painters.values().forEach(CurvePainter::paintCurve);
        painters.forEach((plot, pen) -> pen.paintKeys(visibleKeys(plot), new BitSet(), getWidth()));
        handlesOf(painters.keySet())
                .forEach(handle -> requireNonNull(painters.get(handle.plot)).paintHandle(handle.key, handle.incoming));
        painters.forEach(
                (plot, pen) -> pen.paintKeys(visibleSelectedKeys(plot), visibleSelectedKeys(plot), getWidth()));
        Arrays.stream(marks)
                .filter(value -> values.toScreen(value) < sheetHeight() - 12)
                .forEach(value -> painter.text(
                        editor.theme().small(),
                        NumberField.format(value, 5),
                        4,
                        values.toScreen(value) + 7,
                        Palette.TEXT_FAINT));
    }

    @Override
    Map<Curve, BitSet> keysAt(float x, float y) {
        Map<Curve, BitSet> nearest = Map.of();
        double least = REACH;
        for (CurvePlot plot : plots()) {
            for (int key : plot.between(x - REACH, x + REACH).stream().toArray()) {
                // Of keys that lie on each other, a selected one wins.
                double distance = Math.hypot(plot.x(key) - x, plot.y(key) - y)
                        - (selectedKeys(plot).get(key) ? 1 : 0);
                if (distance <= least) {
                    least = distance;
                    BitSet one = new BitSet();
                    one.set(key);
                    nearest = Map.of(plot.curve(), one);
                }
            }
        }
        return nearest;
    }

    /** A click on a curve picks all its keys. */
    @Override
    Map<Curve, BitSet> keysBehind(float x, float y) {
        return KeyExtent.allKeysOf(curveAt(x, y).stream().toList());
    }

    @Override
    Map<Curve, BitSet> keysIn(Rectangle box) {
        Map<Curve, BitSet> keys = new LinkedHashMap<>();
        plots().forEach(plot -> keys.put(plot.curve(), plot.within(box)));
        return keys;
    }

    @Override
    boolean doubleClick(float x, float y) {
        Optional<Curve> curve = keysAt(x, y).isEmpty() ? curveAt(x, y) : Optional.empty();
        curve.ifPresent(hit -> {
            List<Object> where = hit.isTimed()
                    ? List.of("-time", Math.rint(frames.toValue(x)))
                    : List.of("-float", frames.toValue(x));
            editor.session()
                    .perform(
                            "Insert Key",
                            List.of(
                                    Invocation.of("setKeyframe", "-insert", true, where, hit.node()),
                                    Invocation.of("selectKey", where, hit.node())));
        });
        return curve.isPresent();
    }

    @Override
    @Nullable
    WidgetDrag pressOverlay(float x, float y) {
        return handlesOf(plots()).stream()
                .filter(handle ->
                        handle.plot.handle(handle.key, handle.incoming).dst(x, y) <= REACH)
                .findFirst()
                .map(handle -> WidgetDrag.editing(
                        editor.session(),
                        "Tangent",
                        (toX, toY) -> List.of(handle.plot.aimHandle(handle.key, handle.incoming, toX, toY))))
                .or(() -> keysAt(x, y).isEmpty()
                        ? selectedExtent().flatMap(extent -> scaleValues(extent, x, y))
                        : Optional.empty())
                .orElse(null);
    }

    @Override
    Rectangle placeOf(KeyExtent selected) {
        float left = frames.toScreen(selected.first());
        float bottom = values.toScreen(selected.low());
        return new Rectangle(
                left, bottom, frames.toScreen(selected.last()) - left, values.toScreen(selected.high()) - bottom);
    }

    @Override
    void paintGrips(KeyExtent extent) {
        super.paintGrips(extent);
        Rectangle box = placeOf(extent);
        if (extent.high() > extent.low()) {
            for (float y : new float[] {box.y - GRIP_GAP, box.y + box.height + GRIP_GAP}) {
                painter.roundRect(box.x + box.width / 2 - 7, y - 2, 14, 5, 2, Palette.ACCENT);
            }
        }
    }

    /** Rounded to the decimals that one unit of the screen can tell apart. */
    @Override
    double valueChange(float rise) {
        double scale = Math.pow(10, Math.max(0, Math.ceil(-Math.log10(values.perUnit()))));
        return Math.rint(rise * values.perUnit() * scale) / scale + 0.0;
    }

    @Override
    void panVertically(float rise) {
        values.pan(rise);
    }

    @Override
    void zoom(double sideways, double upwards, float x, float y) {
        super.zoom(sideways, upwards, x, y);
        values.zoom(upwards, y);
    }

    @Override
    void frame(KeyExtent extent) {
        super.frame(extent);
        values.frame(extent.low(), extent.high(), GRIP_GAP + 4);
    }

    /** Other curves bring their values into view; time stays where it is, unless they do not run in time. */
    private void frameNewCurves() {
        List<Curve> present = curves();
        if (!present.equals(framed)) {
            boolean bothTimed = Stream.concat(present.stream(), framed.stream()).allMatch(Curve::isTimed);
            framed = present;
            KeyExtent.of(KeyExtent.allKeysOf(present), editor.scene().units()).ifPresent(extent -> {
                values.frame(extent.low(), extent.high(), GRIP_GAP + 4);
                if (!bothTimed) {
                    frame(extent);
                }
            });
        }
    }

    /** A view of all values stays one when an edit takes a key beyond it. One that is zoomed in is left alone. */
    private void followKeys() {
        List<Keys> present = framed.stream().map(Curve::keys).toList();
        if (!present.equals(seenKeys) && !Gdx.input.isTouched()) {
            boolean showedAll = seenExtent.filter(this::showsValues).isPresent();
            seenKeys = present;
            seenExtent =
                    KeyExtent.of(KeyExtent.allKeysOf(framed), editor.scene().units());
            seenExtent
                    .filter(extent -> showedAll && !showsValues(extent))
                    .ifPresent(extent -> values.frame(extent.low(), extent.high(), GRIP_GAP + 4));
        }
    }

    private boolean showsValues(KeyExtent extent) {
        return extent.low() >= values.start() && extent.high() <= values.end();
    }

    private Optional<WidgetDrag> scaleValues(KeyExtent extent, float pressX, float pressY) {
        Rectangle box = placeOf(extent);
        boolean lower = Math.abs(pressY - box.y + GRIP_GAP) <= REACH;
        boolean upper = Math.abs(pressY - box.y - box.height - GRIP_GAP) <= REACH;
        if (extent.high() == extent.low()
                || !(lower || upper)
                || Math.abs(pressX - box.x - box.width / 2) > 7 + REACH) {
            return Optional.empty();
        }
        double pivot = lower ? extent.high() : extent.low();
        double span = (lower ? extent.low() : extent.high()) - pivot;
        return Optional.of(WidgetDrag.editing(
                editor.session(),
                "Scale Keys",
                (x, y) -> List.of(KeyCommands.scaleValues(pivot, 1 + valueChange(y - pressY) / span))));
    }

    private Optional<Curve> curveAt(float x, float y) {
        return plots().stream()
                .min(Comparator.comparingDouble(plot -> plot.distanceTo(x, y, REACH)))
                .filter(plot -> plot.distanceTo(x, y, REACH) <= REACH - 2)
                .map(CurvePlot::curve);
    }

    private List<Handle> handlesOf(Collection<CurvePlot> plots) {
        if (plots.stream()
                        .mapToInt(plot -> visibleSelectedKeys(plot).cardinality())
                        .sum()
                > MOST_HANDLES) {
            return List.of();
        }
        return plots.stream()
                .flatMap(plot -> visibleSelectedKeys(plot).stream()
                        .boxed()
                        .flatMap(key -> Stream.of(new Handle(plot, key, true), new Handle(plot, key, false))))
                .filter(handle -> handle.plot.hasHandle(handle.key, handle.incoming))
                .toList();
    }

    private List<CurvePlot> plots() {
        return curves().stream().map(this::plotOf).toList();
    }

    private BitSet visibleKeys(CurvePlot plot) {
        return plot.between(-REACH, getWidth() + REACH);
    }

    private BitSet visibleSelectedKeys(CurvePlot plot) {
        BitSet keys = visibleKeys(plot);
        keys.and(selectedKeys(plot));
        return keys;
    }

    private BitSet selectedKeys(CurvePlot plot) {
        return shown.selectedKeys().getOrDefault(plot.curve(), new BitSet());
    }
}
