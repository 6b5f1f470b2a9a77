package org.sinew.io.ma.binary;

import static org.sinew.values.AttributeFlag.ATTRIBUTE_TYPE;
import static org.sinew.values.AttributeFlag.CACHED_INTERNALLY;
import static org.sinew.values.AttributeFlag.CATEGORY;
import static org.sinew.values.AttributeFlag.DATA_TYPE;
import static org.sinew.values.AttributeFlag.DEFAULT_VALUE;
import static org.sinew.values.AttributeFlag.DISCONNECT_BEHAVIOUR;
import static org.sinew.values.AttributeFlag.ENUM_NAME;
import static org.sinew.values.AttributeFlag.HIDDEN;
import static org.sinew.values.AttributeFlag.INDEX_MATTERS;
import static org.sinew.values.AttributeFlag.INTERNAL_SET;
import static org.sinew.values.AttributeFlag.KEYABLE;
import static org.sinew.values.AttributeFlag.LONG_NAME;
import static org.sinew.values.AttributeFlag.MAX_VALUE;
import static org.sinew.values.AttributeFlag.MIN_VALUE;
import static org.sinew.values.AttributeFlag.MULTI;
import static org.sinew.values.AttributeFlag.NICE_NAME;
import static org.sinew.values.AttributeFlag.NUMBER_OF_CHILDREN;
import static org.sinew.values.AttributeFlag.PARENT;
import static org.sinew.values.AttributeFlag.READABLE;
import static org.sinew.values.AttributeFlag.SHORT_NAME;
import static org.sinew.values.AttributeFlag.SOFT_MAX_VALUE;
import static org.sinew.values.AttributeFlag.SOFT_MIN_VALUE;
import static org.sinew.values.AttributeFlag.STORABLE;
import static org.sinew.values.AttributeFlag.USED_AS_COLOR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sinew.values.AttributeFlag;
import org.sinew.values.AttributeSpec;

/** Reads the {@code ATTR} chunk, which is an {@code addAttr}. */
final class AttributeChunk {
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("aBOL", "bool"),
            Map.entry("aSI1", "short"),
            Map.entry("aSI2", "short2"),
            Map.entry("aSI3", "short3"),
            Map.entry("aLI1", "long"),
            Map.entry("aLI2", "long2"),
            Map.entry("aLI3", "long3"),
            Map.entry("aFLT", "float"),
            Map.entry("aFL2", "float2"),
            Map.entry("aFL3", "float3"),
            Map.entry("aDBL", "double"),
            Map.entry("aDB2", "double2"),
            Map.entry("aDB3", "double3"),
            Map.entry("aLNR", "doubleLinear"),
            Map.entry("aTIM", "time"),
            Map.entry("aENM", "enum"),
            Map.entry("aMSG", "message"),
            Map.entry("aCPD", "compound"),
            Map.entry("aMTX", "matrix"),
            Map.entry("aGNR", "generic"),
            Map.entry("aTYP", "typed"));

    private static final int HAS_CATEGORIES = 0x02;
    private static final int IS_READABLE = 0x08;
    private static final int IS_STORABLE = 0x20;
    private static final int KEEPS_ON_DISCONNECT = 0x40;

    /** Older files leave all of these clear, whatever the attribute is. */
    private static final int BEHAVIOURS = 0xF8;

    private static final int HAS_DEFAULT = 0x08;
    private static final int HAS_CHILDREN = 0x10;

    /** A flag of {@code addAttr}, and the bit that says that it is given. */
    private record Bit(int mask, AttributeFlag flag) {}

    private static final List<Bit> SWITCHES = List.of(
            new Bit(0x01, MULTI),
            new Bit(0x40, CACHED_INTERNALLY),
            new Bit(0x80, INTERNAL_SET),
            new Bit(0x400, USED_AS_COLOR),
            new Bit(0x2000, HIDDEN),
            new Bit(0x4000, KEYABLE));
    private static final List<Bit> NAMES =
            List.of(new Bit(0x20, PARENT), new Bit(0x8000, NICE_NAME), new Bit(0x200, ENUM_NAME));
    private static final List<Bit> LIMITS = List.of(
            new Bit(0x02, MIN_VALUE),
            new Bit(0x04, MAX_VALUE),
            new Bit(0x800, SOFT_MIN_VALUE),
            new Bit(0x1000, SOFT_MAX_VALUE));

    private AttributeChunk() {}

    /** {@code lost} takes what has no spelling. */
    static AttributeSpec read(ChunkBytes in, BinaryHeader header, Consumer<String> lost) {
        AttributeSpec spec = new AttributeSpec();
        String kind = in.tag();
        int behaviour = header.year() >= 2012 ? in.i16() : 0;
        int parts = in.i16();
        if ((parts & HAS_CHILDREN) != 0) {
            spec.set(NUMBER_OF_CHILDREN, in.i32());
        }
        List<String> accepted = Stream.generate(in::tag).limit(in.count(4)).toList();
        spec.set(LONG_NAME, in.string()).set(SHORT_NAME, in.string());
        given(SWITCHES, parts).forEach(flag -> spec.set(flag, true));
        given(NAMES, parts).forEach(flag -> spec.set(flag, in.string()));
        in.skip(4);
        given(LIMITS, parts).forEach(flag -> setNumber(spec, flag, in.f64()));
        if ((behaviour & HAS_CATEGORIES) != 0) {
            in.strings().forEach(category -> spec.set(CATEGORY, category));
        }
        if ((parts & HAS_DEFAULT) != 0 && in.tag().equals("DBLE") && in.remaining() >= Double.BYTES) {
            double value = kind.equals("aTIM") ? header.seconds(in.i64()) : in.f64();
            if (value != 0 || spec.string(ENUM_NAME).orElse("").contains("=")) {
                setNumber(spec, DEFAULT_VALUE, value);
            }
        }
        if ((behaviour & BEHAVIOURS) != 0) {
            behave(spec, behaviour);
        }
        if (kind.equals("aTYP") && !accepted.isEmpty()) {
            Optional<String> data = DataValues.typeOf(accepted.get(0)).or(() -> header.dataType(accepted.get(0)));
            if (data.isPresent()) {
                return spec.set(DATA_TYPE, data.get());
            }
        } else if (KINDS.containsKey(kind)) {
            return spec.set(ATTRIBUTE_TYPE, KINDS.get(kind));
        }
        // A plain number passes on what the file holds, whatever its unit.
        lost.accept("the type of an added attribute");
        return spec.set(
                ATTRIBUTE_TYPE, kind.equals("aTYP") ? "typed" : spec.has(NUMBER_OF_CHILDREN) ? "compound" : "double");
    }

    private static void behave(AttributeSpec spec, int behaviour) {
        if ((behaviour & IS_READABLE) == 0) {
            spec.set(READABLE, false);
            if (spec.isOn(MULTI)) {
                spec.set(INDEX_MATTERS, false);
            }
        }
        if ((behaviour & IS_STORABLE) == 0) {
            spec.set(STORABLE, false);
        }
        if ((behaviour & KEEPS_ON_DISCONNECT) == 0) {
            spec.set(DISCONNECT_BEHAVIOUR, 0);
        }
    }

    private static List<AttributeFlag> given(List<Bit> bits, int parts) {
        return bits.stream()
                .filter(bit -> (parts & bit.mask) != 0)
                .map(Bit::flag)
                .toList();
    }

    private static void setNumber(AttributeSpec spec, AttributeFlag flag, double number) {
        if (Double.isFinite(number)) {
            spec.set(flag, number);
        }
    }
}
