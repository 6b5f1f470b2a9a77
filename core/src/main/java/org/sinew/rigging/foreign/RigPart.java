package org.sinew.rigging.foreign;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.rigging.body.BodyLimb;
import org.sinew.rigging.body.Humanoid;
import org.sinew.rigging.body.Role;

/**
 * A part of the body that controls drive.
 *
 * @param limb null for the trunk's parts
 */
public record RigPart(Kind kind, @Nullable BodyLimb limb) {
    public enum Kind {
        HIPS,
        SPINE,
        HEAD,
        COLLAR,
        UPPER,
        LOWER,
        IK,
        POLE,
        END,
        DIGITS
    }

    public static final RigPart HIPS = new RigPart(Kind.HIPS, null);
    public static final RigPart SPINE = new RigPart(Kind.SPINE, null);
    public static final RigPart HEAD = new RigPart(Kind.HEAD, null);

    public static List<RigPart> all() {
        List<RigPart> parts = new ArrayList<>(List.of(HIPS, SPINE, HEAD));
        for (BodyLimb limb : BodyLimb.values()) {
            EnumSet.range(limb.isLeg() ? Kind.UPPER : Kind.COLLAR, Kind.DIGITS)
                    .forEach(kind -> parts.add(new RigPart(kind, limb)));
        }
        return parts;
    }

    /** As commands spell it: {@code LeftLegPole}. */
    public String label() {
        return switch (kind) {
            case HIPS -> "Hips";
            case SPINE -> "Spine";
            case HEAD -> "Head";
            case COLLAR -> sided("", "Shoulder");
            case UPPER -> sided("UpLeg", "Arm");
            case LOWER -> sided("Leg", "ForeArm");
            case IK -> sided("LegIk", "ArmIk");
            case POLE -> sided("LegPole", "ArmPole");
            case END -> sided("Foot", "Hand");
            case DIGITS -> sided("Toes", "Fingers");
        };
    }

    /** The joints that the part's controls move, parents first; none if the body lacks the part. */
    public List<Node> joints(Humanoid body) {
        return switch (kind) {
            case HIPS -> List.of(body.joint(Role.HIPS));
            case SPINE -> body.spine();
            case HEAD -> body.neckAndHead();
            case COLLAR -> body.collar(ownLimb()).stream().toList();
            case UPPER -> List.of(body.joint(ownLimb().upper));
            case LOWER, POLE ->
                Stream.ofNullable(body.joints().get(ownLimb().lower)).toList();
            case IK, END -> Stream.ofNullable(body.joints().get(ownLimb().end)).toList();
            case DIGITS ->
                ownLimb().isLeg()
                        ? body.toes(ownLimb()).stream().toList()
                        : body.fingers(ownLimb()).values().stream()
                                .flatMap(List::stream)
                                .toList();
        };
    }

    BodyLimb ownLimb() {
        return requireNonNull(limb);
    }

    private String sided(String ofLeg, String ofArm) {
        return (ownLimb().isLeft() ? "Left" : "Right") + (ownLimb().isLeg() ? ofLeg : ofArm);
    }
}
