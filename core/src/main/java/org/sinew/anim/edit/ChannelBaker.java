package org.sinew.anim.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.anim.blend.Channel;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.curve.Curve;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.KeyEdits;
import org.sinew.anim.curve.KeyStyle;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.base.Progress;
import org.sinew.graph.Plug;
import org.sinew.scene.Scene;

/** Replaces whatever drives some channels with a key at each of some times. */
public final class ChannelBaker {
    /** More would not fit into memory. */
    public static final double MOST_KEYS = 5e7;

    private final Scene scene;
    private final double[] times;
    private final KeyStyle style;

    /** The times are in seconds, and rise. */
    public ChannelBaker(Scene scene, double[] times, KeyStyle style) {
        this.scene = scene;
        this.times = times.clone();
        this.style = style;
    }

    /** Whether a time curve alone gives the channel its value. */
    public static boolean isPlainlyKeyed(Channel channel) {
        Plug driver = channel.plug().driver();
        return driver != null
                && Curve.is(driver.node())
                && channel.curve() != null
                && !channel.plug().isTakenOver();
    }

    /** Returns the curve of each channel. With {@code keepOutside}, a curve's keys beyond the times stay. */
    public List<Curve> bake(List<Channel> channels, boolean keepOutside, Progress progress) {
        double[][] values = Clips.of(scene).sampler().asPlaying(() -> sample(channels, progress));
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < channels.size(); i++) {
            Plug plug = channels.get(i).plug();
            if (plug.node().findAttribute(plug.attribute().name()) == null) {
                // The influence of a constraint, which went with its blend.
                continue;
            }
            Curve curve = directCurve(channels.get(i));
            Key model = style.key(Keys.NONE, 0, 0, plug.attribute().kind().isDiscrete())
                    .key(0);
            double[] sampled = values[i];
            List<Key> baked = IntStream.range(0, times.length)
                    .mapToObj(at -> model.at(times[at], sampled[at]))
                    .toList();
            Keys old = curve.keys();
            Keys outside = KeyEdits.remove(old, KeyEdits.between(old, times[0], times[times.length - 1]));
            curve.setKeys(keepOutside ? KeyEdits.merge(outside, baked) : old.withKeys(baked));
            curves.add(curve);
        }
        return curves;
    }

    /** Sets a channel to zero for the whole of the active clip. */
    public void switchOff(Plug plug) {
        if (plug.driver() == null) {
            Clips.of(scene).channels().set(plug, 0);
        } else {
            directCurve(new Channel(plug)).setKeys(Keys.of(List.of(Key.of(times[0], 0, TangentType.STEP))));
        }
    }

    private double[][] sample(List<Channel> channels, Progress progress) {
        double[][] values = new double[channels.size()][times.length];
        for (int at = 0; at < times.length; at++) {
            progress.reached((double) at / times.length);
            scene.graph().setTime(times[at]);
            for (int i = 0; i < values.length; i++) {
                values[i][at] = channels.get(i).plug().asDouble();
            }
        }
        return values;
    }

    private Curve directCurve(Channel channel) {
        Plug plug = channel.plug();
        Plug driver = plug.driver();
        Curve curve = channel.curve();
        if (curve != null && driver == curve.output() && curve.targets().size() == 1) {
            return curve;
        }
        curve = Curve.create(scene, plug, Keys.NONE.withWeighted(style.weighted()));
        Clips.of(scene).channels().replaceDriver(plug, curve.output());
        return curve;
    }
}
