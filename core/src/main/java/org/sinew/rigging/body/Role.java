package org.sinew.rigging.body;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** The joints that make a skeleton a humanoid. Those between them, such as a spine's, follow from these. */
public enum Role {
    HIPS,
    HEAD,
    LEFT_UP_LEG,
    LEFT_LEG,
    LEFT_FOOT,
    RIGHT_UP_LEG,
    RIGHT_LEG,
    RIGHT_FOOT,
    LEFT_ARM,
    LEFT_FORE_ARM,
    LEFT_HAND,
    RIGHT_ARM,
    RIGHT_FORE_ARM,
    RIGHT_HAND;

    /** As commands spell it: {@code LeftUpLeg}. */
    public String label() {
        return Arrays.stream(name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining());
    }
}
