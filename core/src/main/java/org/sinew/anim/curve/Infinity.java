package org.sinew.anim.curve;

import java.util.Arrays;
import org.sinew.base.SinewException;

/** What a curve does before its first key or after its last. */
public enum Infinity {
    CONSTANT(0, "constant"),
    LINEAR(1, "linear"),
    CYCLE(3, "cycle"),
    CYCLE_WITH_OFFSET(4, "cycleRelative"),
    OSCILLATE(5, "oscillate");

    private final int code;
    private final String melName;

    Infinity(int code, String melName) {
        this.code = code;
        this.melName = melName;
    }

    public static Infinity ofCode(int code) {
        return Arrays.stream(values())
                .filter(each -> each.code == code)
                .findFirst()
                .orElse(CONSTANT);
    }

    public static Infinity named(String name) {
        return Arrays.stream(values())
                .filter(each -> each.melName.equals(name))
                .findFirst()
                .orElseThrow(() -> SinewException.invalid(
                        "Unknown infinity \"" + name + "\"; use constant, linear, cycle, cycleRelative or oscillate."));
    }

    public int code() {
        return code;
    }

    public String melName() {
        return melName;
    }
}
