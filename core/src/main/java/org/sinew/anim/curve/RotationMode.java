package org.sinew.anim.curve;

import java.util.Arrays;

/** How the three curves of a rotation move between keys. The keys are Euler angles in every mode. */
public enum RotationMode {
    /** Each curve on its own. */
    EULER(1),
    /** A cubic in each of the quaternion's four numbers, whose slopes follow from the Euler tangents. */
    QUATERNION(3),
    /** The shortest arc, at an even speed. */
    SLERP(4),
    /** A smooth path through the keys, whatever their tangents are. */
    SQUAD(5);

    private final int code;

    RotationMode(int code) {
        this.code = code;
    }

    public static RotationMode ofCode(int code) {
        return Arrays.stream(values())
                .filter(each -> each.code == code)
                .findFirst()
                .orElse(EULER);
    }

    public int code() {
        return code;
    }
}
