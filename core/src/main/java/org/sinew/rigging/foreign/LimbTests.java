package org.sinew.rigging.foreign;

import static org.sinew.rigging.foreign.ControlFinder.FOLLOWS;
import static org.sinew.rigging.foreign.ControlFinder.STILL;
import static org.sinew.rigging.foreign.ControlFinder.count;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.joml.Vector3d;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;
import org.sinew.rigging.foreign.ControlTrials.Effect;
import org.sinew.scene.Placement;

/** How the controls of one arm or leg give themselves away. A score counts the channels that act so. */
final class LimbTests {
    final Node upper;
    final Node lower;
    final Node end;
    private final Node above;
    private final List<Node> otherEnds;

    LimbTests(Humanoid body, BodyLimb limb) {
        upper = body.joint(limb.upper);
        lower = body.joint(limb.lower);
        end = body.joint(limb.end);
        above = body.collar(limb).orElse(body.joint(Role.HIPS));
        otherEnds = Arrays.stream(BodyLimb.values())
                .filter(other -> other != limb && body.has(other.end))
                .map(other -> body.joint(other.end))
                .toList();
    }

    /** Whether the limb has the three joints that these tests go by. */
    static boolean apply(Humanoid body, BodyLimb limb) {
        return body.has(limb.lower) && body.has(limb.end);
    }

    /** Moving it folds the limb, and the bones keep their lengths. */
    int asIk(List<Effect> shifts) {
        Predicate<Effect> folds = effect -> {
            double closing = -effect.stretch(upper, end);
            return closing > FOLLOWS / 2
                    && effect.turn(upper) > FOLLOWS / 2
                    && effect.move(upper) < closing / 2
                    && stretch(effect) < closing / 2;
        };
        return count(shifts, folds) > 0 && isOwn(shifts) ? count(shifts, effect -> effect.move(end) > FOLLOWS) : 0;
    }

    /** Turning it swings the whole limb about its top, without bending it. */
    int asUpper(List<Effect> turns) {
        return count(turns, effect -> effect.turn(above) > FOLLOWS) > 0 ? 0 : asUpperWithCollar(turns);
    }

    /** The same, though the collar bone may turn along. */
    int asUpperWithCollar(List<Effect> turns) {
        return count(turns, effect -> effect.move(upper) > 0.35 || effect.bend(upper, lower, end) > 0.7) > 0
                        || count(
                                        turns,
                                        effect -> effect.swing(upper, end) > FOLLOWS
                                                && effect.swing(upper, lower) > FOLLOWS)
                                == 0
                        || !isOwn(turns)
                ? 0
                : count(turns, effect -> effect.turn(lower) > FOLLOWS);
    }

    /** Turning it bends the limb, and leaves the upper bone alone. */
    int asLower(List<Effect> turns) {
        Predicate<Effect> own =
                effect -> effect.turn(lower) > FOLLOWS && (effect.move(lower) < STILL || effect.turn(upper) < STILL);
        return count(turns, own.and(effect -> effect.bend(upper, lower, end) > FOLLOWS)) == 0 ? 0 : count(turns, own);
    }

    int asEnd(List<Effect> turns) {
        return count(
                                turns,
                                effect -> effect.move(lower) > STILL
                                        || (effect.move(end) > STILL && effect.turn(lower) > STILL))
                        > 0
                ? 0
                : count(turns, effect -> effect.turn(end) > FOLLOWS);
    }

    /** The knee or elbow goes round the line between the limb's ends. */
    boolean swivels(Effect effect) {
        return effect.swing(upper, lower) > STILL && effect.move(end) + effect.move(upper) + stretch(effect) < STILL;
    }

    /** The channels by which a control is a pole: its place, or else what it has that swivels the limb. */
    List<ControlChannel> swivelling(ControlTrials bent, Node control) {
        List<Effect> shifts = bent.shifting(control);
        if (count(shifts, this::swivels) > 0 && count(shifts, effect -> effect.move(end) > FOLLOWS) == 0) {
            return ControlTrials.channels(shifts, effect -> true);
        }
        List<ControlChannel> dials = ControlTrials.channels(bent.dialling(control), this::swivels);
        return dials.isEmpty() ? ControlTrials.channels(bent.turning(control), this::swivels) : dials.subList(0, 1);
    }

    /** Runs trials with the limb folded a little, as a pole does not move the knee of a straight leg. */
    <T> T whileBent(Node ikControl, double legLength, Function<ControlTrials, T> work) {
        return upper.graph().history().tentatively(() -> {
            Placement placement = Placement.of(ikControl);
            Vector3d up =
                    Placement.of(upper).worldPosition().sub(Placement.of(end).worldPosition());
            Vector3d place = placement.translateFor(placement.worldPivot().fma(0.2, up));
            ControlChannel.shifts(ikControl, legLength).forEach(channel -> channel.set(place));
            return work.apply(new ControlTrials(List.of(upper, lower, end), legLength));
        });
    }

    private boolean isOwn(List<Effect> effects) {
        return count(effects, effect -> otherEnds.stream().anyMatch(other -> effect.move(other) > FOLLOWS)) == 0;
    }

    private double stretch(Effect effect) {
        return Math.abs(effect.stretch(upper, lower)) + Math.abs(effect.stretch(lower, end));
    }
}
