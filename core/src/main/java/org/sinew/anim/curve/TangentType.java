package org.sinew.anim.curve;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.sinew.base.SinewException;
import org.sinew.base.Spelling;

/** How one side of a key finds its direction. */
public enum TangentType {
    FIXED(1),
    LINEAR(2),
    FLAT(3),
    STEP(5),
    SLOW(6),
    FAST(7),
    SPLINE(9),
    CLAMPED(10),
    PLATEAU(16),
    STEPNEXT(17),
    AUTO(18),
    AUTOMIX(27),
    AUTOEASE(28),
    AUTOCUSTOM(29);

    private static final List<TangentType> ALL = List.of(values());

    private static final TangentType[] BY_CODE = new TangentType[AUTOCUSTOM.code + 1];

    static {
        Arrays.fill(BY_CODE, SPLINE);
        ALL.forEach(type -> BY_CODE[type.code] = type);
    }

    private final byte code;

    TangentType(int code) {
        this.code = (byte) code;
    }

    /** The type with a number that files use; an unknown one is a spline. */
    public static TangentType ofCode(int code) {
        return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : SPLINE;
    }

    public static TangentType named(String name) {
        for (TangentType type : ALL) {
            if (type.melName().equals(name)) {
                return type;
            }
        }
        List<String> known = ALL.stream().map(TangentType::melName).toList();
        throw SinewException.invalid("Unknown tangent type \"" + name + "\"." + Spelling.suggest(name, known));
    }

    public byte code() {
        return code;
    }

    public String melName() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean isStepped() {
        return this == STEP || this == STEPNEXT;
    }
}
