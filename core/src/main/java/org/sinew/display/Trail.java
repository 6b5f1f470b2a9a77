package org.sinew.display;

import java.util.List;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.curve.Keys;
import org.sinew.graph.Node;
import org.sinew.view.Painter;
import org.sinew.view.Rgba;

/**
 * The path of an object's pivot through the world.
 *
 * @param frames its place at each frame
 * @param keys its place at each key of its translation
 */
public record Trail(Node node, List<Sample> frames, List<Sample> keys) {
    private static final Rgba KEY = Rgba.of(0xffffff);

    /** A place at a time in seconds. */
    public record Sample(double time, Vector3dc position) {}

    /** Draws the path in one colour up to the present and in another after it, with a tick for each frame. */
    public void draw(Painter painter, double present, @Nullable Sample hovered) {
        painter.onTop(true).width(1.5);
        for (int i = 0; i < frames.size(); i++) {
            Sample sample = frames.get(i);
            painter.color(sample.time() <= present + Keys.SAME_TIME ? ViewColors.EARLIER : ViewColors.LATER);
            if (i > 0) {
                painter.line(frames.get(i - 1).position(), sample.position());
            }
            painter.point(sample.position(), 4);
        }
        for (Sample key : keys) {
            double size = key.equals(hovered) ? 11 : 7;
            painter.color(ViewColors.SHADE).point(key.position(), size + 3);
            painter.color(key.equals(hovered) ? ViewColors.SELECTED_POINT : KEY).point(key.position(), size);
        }
    }
}
