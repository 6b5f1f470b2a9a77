package org.sinew.anim.curve;

import java.util.List;
import org.sinew.graph.Connection;
import org.sinew.graph.GraphListener;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.scene.Scene;

/** Binds curves again when something changes that their binders looked at, and the graph does not know of. */
public final class CurveWiring implements GraphListener {
    private final Scene scene;
    private boolean stepped;

    private CurveWiring(Scene scene) {
        this.scene = scene;
        scene.graph().listen(this);
    }

    public static CurveWiring of(Scene scene) {
        return scene.attachment(CurveWiring.class, CurveWiring::new);
    }

    /** Whether time curves show each key's value until the next, as for blocking. */
    public boolean isStepped() {
        return stepped;
    }

    /** Changes what is shown, not the keys, and so is no edit. */
    public void setStepped(boolean on) {
        if (on != stepped) {
            stepped = on;
            Curve.allIn(scene).forEach(this::applyPreview);
        }
    }

    @Override
    public void nodeAdded(Node node) {
        if (Curve.is(node) && (stepped || node.entity().getComponent(CurveComponent.class) != null)) {
            scene.graph().beforeEvaluation(() -> applyPreview(new Curve(node)));
        }
    }

    @Override
    public void valueChanged(Plug plug) {
        if (plug.attribute() == KeyTables.ROTATION_MODE) {
            rebindAround(plug.node(), new Curve(plug.node()).targets());
        }
    }

    @Override
    public void connectionChanged(Connection connection, boolean made) {
        rebind(connection.destination().node());
        if (connection.destination().attribute().kind() == ValueKind.ANGLE) {
            Plug driver = Routes.passedThrough(connection.source()).driver();
            if (driver != null) {
                rebind(driver.node());
            }
            rebindAround(connection.source().node(), List.of(connection.destination()));
        }
    }

    private void applyPreview(Curve curve) {
        CurveComponent component = CurveComponent.of(curve.node());
        if (curve.isTimed() && component.stepped != stepped) {
            component.stepped = stepped;
            rebind(curve.node());
        }
    }

    /** Rebinds a curve, and those of the other axes of the rotations that it drives or drove. */
    private void rebindAround(Node curve, List<Plug> targets) {
        rebind(curve);
        for (Plug target : targets) {
            Plug rotation = Routes.channelOf(target).parent();
            for (Plug axis : rotation == null ? List.<Plug>of() : rotation.children()) {
                Plug driver = Routes.passedThrough(axis).driver();
                if (driver != null
                        && Curve.is(driver.node())
                        && new Curve(driver.node()).rotationMode() != RotationMode.EULER) {
                    rebind(driver.node());
                }
            }
        }
    }

    private void rebind(Node node) {
        if (Curve.is(node)) {
            scene.graph().rebindReaders(node.plug(KeyTables.COMPILED));
        }
    }
}
