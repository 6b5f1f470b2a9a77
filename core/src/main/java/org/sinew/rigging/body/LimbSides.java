package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.Map;
import org.joml.Vector3d;
import org.sinew.graph.Node;

/** Checks left and right against the way that the toes point. Some skeletons name no sides, and some the viewer's. */
final class LimbSides {
    private final JointSurvey survey;
    private final Map<BodyLimb, FoundLimb> limbs;

    /** All four limbs must have been found. */
    LimbSides(JointSurvey survey, Map<BodyLimb, FoundLimb> limbs) {
        this.survey = survey;
        this.limbs = limbs;
    }

    void settle() {
        boolean named = limbs.values().stream()
                .allMatch(limb -> survey.name(limb.upper()).side() != 0);
        if (!named
                && across(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM).dot(across(BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG))
                        < 0) {
            swap(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM);
        }
        double left = toesForward(BodyLimb.LEFT_LEG);
        double right = toesForward(BodyLimb.RIGHT_LEG);
        boolean backwards = Math.max(left, right) < -0.4;
        if (backwards) {
            swap(BodyLimb.LEFT_ARM, BodyLimb.RIGHT_ARM);
            swap(BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG);
        }
        if (named ? backwards : !backwards && Math.min(left, right) < 0.4) {
            limbs.replaceAll((unused, found) -> found.unsure());
        }
    }

    /** The cosine between a foot and the body's forward; 0 without toes, or if the leg is not stretched out below. */
    private double toesForward(BodyLimb leg) {
        Vector3d up = survey.middle(upper(BodyLimb.LEFT_ARM), upper(BodyLimb.RIGHT_ARM))
                .sub(survey.middle(upper(BodyLimb.LEFT_LEG), upper(BodyLimb.RIGHT_LEG)));
        Node foot = requireNonNull(limbs.get(leg)).last();
        Vector3d toes = new Vector3d();
        survey.descendants(foot).stream()
                .filter(survey::isBone)
                .max(Comparator.comparingDouble(joint -> survey.distance(foot, joint)))
                .ifPresent(joint -> toes.set(survey.position(joint).sub(survey.position(foot))));
        double cosine =
                toes.angleCos(across(BodyLimb.LEFT_LEG, BodyLimb.RIGHT_LEG).cross(up));
        boolean stretched =
                survey.position(upper(leg)).sub(survey.position(foot)).angleCos(up) > 0.8;
        return stretched && Double.isFinite(cosine) ? cosine : 0;
    }

    private Vector3d across(BodyLimb left, BodyLimb right) {
        return survey.position(upper(left)).sub(survey.position(upper(right)));
    }

    private Node upper(BodyLimb limb) {
        return requireNonNull(limbs.get(limb)).upper();
    }

    private void swap(BodyLimb one, BodyLimb other) {
        limbs.put(one, requireNonNull(limbs.put(other, requireNonNull(limbs.get(one)))));
    }
}
