package org.sinew.editor.rigging;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.clip.Clips;
import org.sinew.editor.ui.Palette;
import org.sinew.editor.ui.Theme;
import org.sinew.editor.ui.WidgetPainter;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.Role;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.view.UpAxis;

/** A resting skeleton from the front, with the bones between its roles in colour, so that a wrong choice shows at a glance. */
final class RoleSketch extends Widget {
    private static final float MARGIN = 16;

    private final WidgetPainter painter;
    private final Map<Node, Vector2d> places = new LinkedHashMap<>();
    private final Vector2d centre = new Vector2d();
    private final Vector2d size = new Vector2d();
    private Map<Role, Node> roles = Map.of();

    RoleSketch(Theme theme, Scene scene, List<Node> joints) {
        Clips clips = Clips.of(scene);
        Vector3dc up = UpAxis.of(scene).direction();
        painter = theme.painter();
        List<Vector3d> points = clips.sampler().atRest(clips.ownerOf(joints.get(0)), () -> joints.stream()
                .map(joint -> Placement.of(joint).worldPosition())
                .toList());
        Vector3d least = points.stream().reduce(new Vector3d(Double.MAX_VALUE), (a, b) -> a.min(b, new Vector3d()));
        Vector3d most = points.stream().reduce(new Vector3d(-Double.MAX_VALUE), (a, b) -> a.max(b, new Vector3d()));
        Vector3d extent = most.sub(least, new Vector3d());
        // The flattest direction is looked along, which is the front for most bodies however they lie.
        int depth = extent.minComponent();
        int upright = depth != up.maxComponent() ? up.maxComponent() : depth == 1 ? 2 : 1;
        int across = 3 - depth - upright;
        for (int i = 0; i < joints.size(); i++) {
            places.put(
                    joints.get(i),
                    new Vector2d(points.get(i).get(across), points.get(i).get(upright)));
        }
        size.set(extent.get(across), extent.get(upright)).max(new Vector2d(1e-9));
        centre.set(least.get(across), least.get(upright)).fma(0.5, size);
    }

    void show(Map<Role, Node> chosen) {
        roles = chosen;
    }

    @Override
    public void draw(Batch batch, float parentAlpha) {
        painter.roundRect(getX(), getY(), getWidth(), getHeight(), Theme.RADIUS, Palette.FIELD);
        places.keySet().forEach(joint -> line(Hierarchy.parentOf(joint), joint, 1, Palette.TEXT_FAINT));
        for (BodyLimb limb : BodyLimb.values()) {
            line(roles.get(limb.upper), roles.get(limb.lower), 2.5f, SideColors.of(limb.upper));
            line(roles.get(limb.lower), roles.get(limb.end), 2.5f, SideColors.of(limb.upper));
        }
        roles.forEach(
                (role, joint) -> at(joint).ifPresent(point -> painter.disc(point.x, point.y, 4, SideColors.of(role))));
    }

    private void line(@Nullable Node from, @Nullable Node to, float width, Color color) {
        at(from).ifPresent(
                        start -> at(to).ifPresent(end -> painter.line(start.x, start.y, end.x, end.y, width, color)));
    }

    private Optional<Vector2> at(@Nullable Node joint) {
        double scale = Math.min((getWidth() - 2 * MARGIN) / size.x, (getHeight() - 2 * MARGIN) / size.y);
        return Optional.ofNullable(places.get(joint))
                .map(place -> new Vector2((float) (getX() + getWidth() / 2 + (place.x - centre.x) * scale), (float)
                        (getY() + getHeight() / 2 + (place.y - centre.y) * scale)));
    }
}
