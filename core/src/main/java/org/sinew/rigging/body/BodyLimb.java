package org.sinew.rigging.body;

/** An arm or a leg: two long bones and what ends them. */
public enum BodyLimb {
    LEFT_LEG(Role.LEFT_UP_LEG, Role.LEFT_LEG, Role.LEFT_FOOT),
    RIGHT_LEG(Role.RIGHT_UP_LEG, Role.RIGHT_LEG, Role.RIGHT_FOOT),
    LEFT_ARM(Role.LEFT_ARM, Role.LEFT_FORE_ARM, Role.LEFT_HAND),
    RIGHT_ARM(Role.RIGHT_ARM, Role.RIGHT_FORE_ARM, Role.RIGHT_HAND);

    public final Role upper;
    public final Role lower;
    public final Role end;

    BodyLimb(Role upper, Role lower, Role end) {
        this.upper = upper;
        this.lower = lower;
        this.end = end;
    }

    public boolean isLeg() {
        return this == LEFT_LEG || this == RIGHT_LEG;
    }

    public boolean isLeft() {
        return this == LEFT_LEG || this == LEFT_ARM;
    }

    /** Such as {@code foot_L}. */
    public String named(String legWord, String armWord) {
        return (isLeg() ? legWord : armWord) + (isLeft() ? "_L" : "_R");
    }
}
