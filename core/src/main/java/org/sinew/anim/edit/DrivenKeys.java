package org.sinew.anim.edit;

import java.util.OptionalDouble;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sinew.anim.blend.BlendWeighted;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.CurveType;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.Routes;
import org.sinew.base.SinewException;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** Sets keys whose input is another plug instead of time. Several drivers of one channel add up. */
public final class DrivenKeys {
    private final Scene scene;
    private final BiConsumer<Plug, Plug> connector;

    /** The connector joins a driver to a curve's input, converting to the units that the user sees. */
    public DrivenKeys(Scene scene, BiConsumer<Plug, Plug> connector) {
        this.scene = scene;
        this.connector = connector;
    }

    /** The plug that a driven curve follows. */
    public static @Nullable Plug driverOf(Curve curve) {
        return Routes.unconvertedDriver(curve.input());
    }

    /** Whether the channel is free, or has driven keys only. */
    public static boolean accepts(Channel channel) {
        Plug inlet = Routes.passedThrough(channel.plug());
        return !channel.plug().is(Plug.Switch.LOCKED)
                && channel.plug().attribute().kind().isNumeric()
                && ((inlet.driver() == null && inlet.source() == null)
                        || !channel.drivenCurves().isEmpty());
    }

    /**
     * Makes a channel have a value when the driver has its present one, or else {@code driverValue}.
     *
     * @param value in internal units
     */
    public void key(Channel channel, Plug driver, OptionalDouble driverValue, double value, KeyStyle style) {
        if (driver == channel.plug()) {
            throw SinewException.invalid("\"" + driver + "\" cannot drive itself.");
        }
        Curve curve = channel.drivenCurves().stream()
                .filter(each -> driverOf(each) == driver)
                .findFirst()
                .orElseGet(() -> addCurve(channel, driver, style));
        double others = channel.drivenCurves().stream()
                .filter(each -> !each.equals(curve))
                .mapToDouble(each -> each.output().asDouble())
                .sum();
        double input = driverValue.orElseGet(curve.input()::asDouble);
        curve.setKeys(style.key(
                curve.keys(),
                input,
                value - others,
                channel.plug().attribute().kind().isDiscrete()));
    }

    private Curve addCurve(Channel channel, Plug driver, KeyStyle style) {
        Plug plug = channel.plug();
        CurveType type = CurveType.of(plug.attribute().kind(), false);
        Curve curve = Curve.create(scene, type, Curve.nameFor(plug), Keys.NONE.withWeighted(style.weighted()));
        connector.accept(driver, curve.input());
        Plug inlet = Routes.passedThrough(plug);
        Plug present = Routes.unconvertedDriver(inlet);
        if (present == null) {
            scene.graph().connect(curve.output(), inlet);
        } else {
            Node sum = present.node().isA(BlendWeighted.TYPE) ? present.node() : insertSum(present, inlet);
            connector.accept(curve.output(), sum.plug(BlendWeighted.INPUT).nextElement());
        }
        return curve;
    }

    private Node insertSum(Plug firstCurve, Plug inlet) {
        Node sum = scene.create(BlendWeighted.TYPE, null);
        scene.graph().unlink(inlet);
        connector.accept(firstCurve, sum.plug(BlendWeighted.INPUT).element(0));
        connector.accept(sum.plug(BlendWeighted.OUTPUT), inlet);
        return sum;
    }
}
