package org.sinew.rigging.retarget;

/**
 * What a user may adjust in a retargeted motion.
 *
 * @param armSpacing the angle, in radians, by which the arms are held further from the body
 * @param footHeight how much higher the feet are put, in centimetres; the body rises with them
 */
public record RetargetOptions(double armSpacing, double footHeight) {
    public static final RetargetOptions NONE = new RetargetOptions(0, 0);
}
