package org.sinew.listui;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Tells single clicks from double ones, and calls back whoever wants them. */
final class ClickRouter {
    private record Region(float height, Consumer<Control> callback) {}

    private static final double DOUBLE_CLICK_SECONDS = 0.4;
    private static final float DOUBLE_CLICK_REACH = 12;

    private final List<Region> regions = new ArrayList<>();
    Consumer<Control> onSelect = control -> {};
    Consumer<Control> onDoubleClick = control -> {};
    private @Nullable Object lastClicked;
    private double lastSeconds;
    private Point lastPoint = new Point(0, 0);

    void addRegion(float height, Consumer<Control> callback) {
        regions.add(new Region(height, callback));
    }

    /** A press that has become a drag is not the first of a double click. */
    void pointerAt(Point point) {
        if (Math.hypot(point.x() - lastPoint.x(), point.y() - lastPoint.y()) > DOUBLE_CLICK_REACH) {
            lastClicked = null;
        }
    }

    void click(Control control, Point point, ClickRegion kind, float heightInControl, double seconds) {
        pointerAt(point);
        boolean counts = kind != ClickRegion.SINGLE_CLICK_ONLY;
        boolean second =
                counts && control.item().data().equals(lastClicked) && seconds - lastSeconds <= DOUBLE_CLICK_SECONDS;
        lastClicked = counts && !second ? control.item().data() : null;
        lastSeconds = seconds;
        lastPoint = point;
        if (second) {
            regions.stream()
                    .filter(region -> heightInControl <= region.height)
                    .map(Region::callback)
                    .findFirst()
                    .orElse(onDoubleClick)
                    .accept(control);
        } else if (kind != ClickRegion.DOUBLE_CLICK_ONLY) {
            onSelect.accept(control);
        }
    }
}
