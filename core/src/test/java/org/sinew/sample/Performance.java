package org.sinew.sample;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.sinew.sample.Mannequin.sided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.anim.clip.Clip;
import org.sinew.anim.clip.Clips;
import org.sinew.anim.clip.TrackKeys;
import org.sinew.anim.curve.Infinity;
import org.sinew.anim.curve.Key;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.Tangent;
import org.sinew.anim.curve.TangentType;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.Timeline;
import org.sinew.scene.Transform;

/** The sample's clips. Each is a loop, posed on the controls as a function of its phase, from 0 to 1. */
final class Performance {
    private static final double TURN = 2 * Math.PI;
    /** How far the ground passes under a foot in one cycle. */
    private static final double STRIDE = 124;

    private static final double TOE_OFF = 0.62;
    /** From the ankle, with the foot flat. */
    private static final Vector3d HEEL = new Vector3d(0, -8.5, -4);

    private static final Vector3d BALL = new Vector3d(0, -6.5, 13);

    private final Scene scene;
    private final Set<Plug> posed = new LinkedHashSet<>();
    private final Map<String, Vector3d> rest = new HashMap<>();

    private Performance(Scene scene) {
        this.scene = scene;
        scene.graph()
                .nodes(Transform.TYPE)
                .forEach(node -> rest.put(node.name(), Placement.of(node).worldPosition()));
    }

    static void addClips(Scene scene) {
        Performance performance = new Performance(scene);
        Clip walk = performance.loop("Walk", 28, 2, performance::walk);
        performance.loop("Idle", 96, 12, performance::idle);
        performance.loop("Wave", 48, 4, performance::wave);
        Clips.of(scene).activate(walk);
    }

    private void walk(double phase) {
        double angle = TURN * phase;
        set("hips_ctl.t", 1.8 * sin(angle), -2.4 - 1.4 * cos(2 * (angle - 0.2)), 0);
        turn("hips_ctl", 2, -6 * cos(angle), 3 * sin(angle + 0.6));
        turn("spine1_ctl", 1, 5 * cos(angle), -2.2 * sin(angle + 0.6));
        turn("chest_ctl", 0.7 * cos(2 * angle - 1), 6 * cos(angle - 0.15), -1.6 * sin(angle + 0.4));
        turn("head_ctl", -2 - cos(2 * angle - 1.6), -4.5 * cos(angle - 0.2), 0.6 * sin(angle));
        for (int side : new int[] {1, -1}) {
            double own = (phase + (side > 0 ? 0 : 0.5)) % 1;
            step(side, own);
            double forward = -cos(TURN * own - 0.15);
            hangArm(side, -3 + 19 * forward, 24 + 12 * -cos(TURN * own - 0.6));
        }
    }

    private void idle(double phase) {
        double breath = sin(TURN * phase);
        set("hips_ctl.t", 1.2 * cos(TURN * phase), -0.9, 0);
        turn("hips_ctl", 0, 0, 1.2 * cos(TURN * phase));
        turn("chest_ctl", -1.2 * breath, 0, -1.6 * cos(TURN * phase));
        turn("head_ctl", breath, 5 * sin(TURN * phase - 1), 0);
        for (int side : new int[] {1, -1}) {
            set(sided("foot", side) + "_ctl.t", 2 * side, 0, 0);
            turn(sided("foot", side) + "_ctl", 0, 8 * side, 0);
            hangArm(side, -2 + breath, 14 + 2 * breath);
        }
    }

    private void wave(double phase) {
        idle(phase);
        turn("shoulder_R_ctl", 0, 0, -10);
        turn("head_ctl", 0, -6, 4);
        double lean = toRadians(8 + 22 * sin(2 * TURN * phase));
        reachArm(
                -1,
                new Vector3d(-0.9, -0.2, 0.38).normalize(),
                new Vector3d(-sin(lean), cos(lean), 0.15).normalize(),
                80);
    }

    /** Heel strike at 0, a roll over the flat foot onto the ball, and then the swing. */
    private void step(int side, double phase) {
        Vector3d ankle = onGround(phase);
        double pitch = pitch(phase);
        if (phase > TOE_OFF) {
            double t = (phase - TOE_OFF) / (1 - TOE_OFF);
            double[] shares = Surface.hermite(t);
            ankle = onGround(TOE_OFF)
                    .mul(shares[0])
                    .fma(shares[1], new Vector3d(0, 24, -14))
                    .fma(shares[2], onGround(0))
                    .fma(shares[3], new Vector3d(0, -2, -26));
            ankle.y += 1.5 * sin(Math.PI * t);
            pitch = pitch(TOE_OFF) + (pitch(0) - pitch(TOE_OFF)) * ease(t) + 14 * sin(Math.PI * t) * (1 - t);
        }
        set(sided("foot", side) + "_ctl.t", -1.2 * side, ankle.y, ankle.z);
        turn(sided("foot", side) + "_ctl", pitch, 5 * side, 0);
        double lift = phase > TOE_OFF ? pitch(TOE_OFF) * (1 - ease((phase - TOE_OFF) / 0.14)) : Math.max(0, pitch);
        turn(sided("toes", side) + "_ctl", -lift, 0, 0);
        set(sided("knee", side) + "_ctl.t", 2 * side, 0, 15);
    }

    private static double pitch(double phase) {
        return -17 * (1 - ease(phase / 0.13)) + 52 * Math.pow(Math.max(0, (phase - 0.32) / (TOE_OFF - 0.32)), 2.2);
    }

    private static Vector3d onGround(double phase) {
        Vector3d pivot = pitch(phase) < 0 ? HEEL : BALL;
        return new Vector3d(pivot)
                .sub(new Vector3d(pivot).rotateX(toRadians(pitch(phase))))
                .add(0, 0, 29 - STRIDE * phase);
    }

    private void hangArm(int side, double swing, double bend) {
        Vector3d upper = new Vector3d(0.15 * side, -1, 0).normalize().rotateX(-toRadians(swing));
        reachArm(side, upper, new Vector3d(0.06 * side, -1, 0).normalize().rotateX(-toRadians(swing + bend)), 0);
        set(sided("fingers", side) + "_ctl.curl", 22);
    }

    /** Places the hand and the pole for the two bones' directions. */
    private void reachArm(int side, Vector3d upper, Vector3d lower, double wristTwist) {
        Vector3d restLower = restOf("hand", side).sub(restOf("forearm", side));
        Vector3d elbow = Placement.of(scene.node(sided("upperArm", side)))
                .worldPosition()
                .fma(restOf("forearm", side).distance(restOf("upperArm", side)), upper);
        Vector3d pole =
                new Vector3d(upper).sub(lower).normalize(33).add(elbow).sub(rest.get(sided("elbow", side) + "_ctl"));
        Vector3d hand = elbow.fma(restLower.length(), lower).sub(restOf("hand", side));
        Quaterniond rotation = Rotations.between(restLower, lower, new Quaterniond())
                .premul(Rotations.about(lower, toRadians(wristTwist), new Quaterniond()));
        Vector3d angles = RotateOrder.XYZ.toAngles(rotation, new Vector3d());
        set(sided("elbow", side) + "_ctl.t", pole.x, pole.y, pole.z);
        set(sided("hand", side) + "_ctl.t", hand.x, hand.y, hand.z);
        set(sided("hand", side) + "_ctl.r", angles.x, angles.y, angles.z);
    }

    private Vector3d restOf(String joint, int side) {
        return new Vector3d(rest.get(sided(joint, side)));
    }

    private void turn(String node, double x, double y, double z) {
        set(node + ".r", toRadians(x), toRadians(y), toRadians(z));
    }

    private void set(String plug, double... values) {
        scene.plug(plug).set(values);
        posed.addAll(scene.plug(plug).leaves());
    }

    /** Keys from frame 1 to the frame that repeats it. The clip ends one frame before that, so it loops evenly. */
    private Clip loop(String name, int frames, int keyEvery, DoubleConsumer pose) {
        int count = frames / keyEvery;
        Map<Plug, double[]> values = new LinkedHashMap<>();
        for (int key = 0; key < count; key++) {
            pose.accept((double) key / count);
            for (Plug plug : posed) {
                values.computeIfAbsent(plug, unused -> new double[count])[key] = plug.asDouble();
            }
        }
        posed.forEach(plug -> plug.store(null));
        posed.clear();
        Timeline timeline = scene.timeline();
        Clip clip = Clips.of(scene)
                .create(
                        Clips.of(scene).ownerOf(scene.node("hips")),
                        name,
                        new Timeline.Range(timeline.toSeconds(1), timeline.toSeconds(frames)));
        List<TrackKeys> tracks = new ArrayList<>();
        values.forEach((plug, samples) -> {
            if (Arrays.stream(samples).anyMatch(value -> Math.abs(value) > 1e-9)) {
                tracks.add(new TrackKeys(plug, cycle(plug, samples, keyEvery)));
            }
        });
        clip.add(tracks);
        return clip;
    }

    private Keys cycle(Plug plug, double[] samples, int keyEvery) {
        int count = samples.length;
        ValueKind kind = plug.attribute().kind();
        boolean still = Arrays.stream(samples).allMatch(value -> Math.abs(value - samples[0]) < 1e-9);
        double step = scene.timeline().toSeconds(keyEvery);
        List<Key> keys = new ArrayList<>();
        for (int key = 0; key <= count; key += still ? count : 1) {
            double time = scene.timeline().toSeconds(1 + key * keyEvery);
            double value = scene.units()
                    .toInternal(kind, Math.round(scene.units().toShown(kind, samples[key % count]) * 100) / 100.0);
            Tangent seam = Tangent.fixed(1, (samples[1] - samples[count - 1]) / (2 * step));
            keys.add(key % count == 0 ? Key.of(time, value, seam, seam) : Key.of(time, value, TangentType.AUTO));
        }
        return Keys.of(keys).withInfinity(Infinity.CYCLE, Infinity.CYCLE);
    }

    private static double ease(double share) {
        double t = Math.max(0, Math.min(1, share));
        return t * t * (3 - 2 * t);
    }
}
