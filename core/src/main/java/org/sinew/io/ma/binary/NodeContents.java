package org.sinew.io.ma.binary;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.graph.Attribute;
import org.sinew.graph.Node;
import org.sinew.graph.Plug;
import org.sinew.graph.ValueKind;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.io.ma.statement.Setting;
import org.sinew.io.ma.statement.Statement;
import org.sinew.io.ma.statement.TextLosses;
import org.sinew.scene.Units;
import org.sinew.values.Literal;
import org.sinew.values.PathStep;
import org.sinew.values.Words;

/** Turns the chunks inside one node's group into {@code addAttr} and {@code setAttr} statements. */
final class NodeContents {
    private static final int LOCKED = 0x01;
    private static final int KEYABLE = 0x04;
    private static final int SIZED = 0x08;
    private static final int IN_CHANNEL_BOX = 0x10;
    private static final Pattern PACKED_WEIGHTS = Pattern.compile("wl\\[[\\d:]+]\\.w");

    private final SceneReading reading;
    private final NumberSpelling numbers;
    private final AttributeUnits units;
    private final Node node;

    NodeContents(SceneReading reading, BinaryHeader header, AttributeUnits units, Node node) {
        this.reading = reading;
        this.units = units;
        this.node = node;
        numbers = new NumberSpelling(header, reading.units());
    }

    /** A chunk that cannot be read costs only itself, since its size leads to the next. */
    List<Statement> read(MayaChunk chunk) {
        ChunkBytes in = chunk.bytes();
        String what = "an attribute of \"" + node + "\"";
        try {
            if (chunk.tag().equals("ATTR")) {
                return List.of(new BinaryStatement(
                        "addAttr",
                        AttributeChunk.read(in, numbers.header(), this::lose).words(),
                        chunk.offset()));
            }
            String path = in.string();
            what = Words.quote(node + "." + path);
            return settings(chunk.tag(), path, in).stream()
                    .map(setting -> chunk.says("setAttr", words(setting)))
                    .toList();
        } catch (SinewException damage) {
            leaveOut(what, damage.getMessage());
            return List.of();
        }
    }

    private List<Setting> settings(String tag, String path, ChunkBytes in) {
        if (path.isEmpty()) {
            throw in.damage("It has no name.");
        }
        int flags = in.u8();
        int size = (flags & SIZED) == 0 ? 0 : Math.max(0, in.i32());
        Map<Plug.Switch, Boolean> switches = switches(path, flags, tag.equals("FLGS") && (flags & SIZED) == 0);
        if (tag.equals("MESH")
                && in.hasNext()
                && node.type().name().equals("mesh")
                && (path.equals("o") || path.equals("ci"))) {
            return MeshValue.read(in, numbers, this::lose);
        }
        Words.Builder words = new Words.Builder();
        if (in.hasNext() && !tag.equals("FLGS") && spell(tag, path, in, words)) {
            return List.of(
                    new Setting(path, new Literal(DataValues.typeOf(tag).orElse(null), words.build(), size), switches));
        }
        return switches.isEmpty() ? List.of() : List.of(new Setting(path, new Literal(null, Words.NONE), switches));
    }

    /** False if text has no spelling for the value. */
    private boolean spell(String tag, String path, ChunkBytes in, Words.Builder out) {
        long spanned = PathStep.parse(path).stream()
                .mapToLong(PathStep::count)
                .reduce(1, (a, b) -> Math.min(a * b, Integer.MAX_VALUE));
        int elements = (int) spanned;
        if (tag.equals("DBLE") && PACKED_WEIGHTS.matcher(path).matches()) {
            packedWeights(in, out);
        } else if (NumberSpelling.spells(tag)) {
            List<ValueKind> kinds = AttributeUnits.kindsOf(node, path);
            // Maya has lengths in floats, but angles only in doubles.
            boolean convertible = tag.matches("DBL.|CMPD")
                    || (tag.startsWith("FLT") && reading.units().linear() != Units.Linear.CENTIMETER);
            if (!numbers.rows(tag, in, elements, kinds, out) && kinds.isEmpty() && convertible) {
                units.noteUnknown(node, path);
            }
        } else if (tag.equals("REFE")) {
            if (!ReferenceChunks.edits(in, out)) {
                leaveOut(
                        "some edits of " + node,
                        "Byte " + (in.position() - 4) + ": An edit is of an unknown kind, which hides those after it.");
            }
        } else if (!new DataValues(in, numbers, out, this::lose).spell(tag, elements)) {
            lose(
                    tag.equals("MESH")
                            ? "a mesh that is kept in another node"
                            : "binary data of the type "
                                    + numbers.header().dataType(tag).orElse(tag));
            return false;
        }
        return true;
    }

    private void packedWeights(ChunkBytes in, Words.Builder out) {
        while (in.hasNext()) {
            int count = in.count(Integer.BYTES + Double.BYTES);
            out.number(count);
            for (int i = 0; i < count; i++) {
                out.number(in.i32());
                numbers.plain(in, 1, out);
            }
        }
    }

    /**
     * A chunk gives a plug's whole state, where text gives only what differs from the default.
     *
     * @param alone whether the chunk is there only because something does
     */
    private Map<Plug.Switch, Boolean> switches(String path, int flags, boolean alone) {
        Map<Plug.Switch, Boolean> switches = new EnumMap<>(Plug.Switch.class);
        Attribute attribute = AttributeUnits.attributeOf(node, path).orElse(null);
        boolean keyable = (flags & KEYABLE) != 0;
        boolean listed = (flags & IN_CHANNEL_BOX) != 0;
        if ((flags & LOCKED) != 0) {
            switches.put(Plug.Switch.LOCKED, true);
        }
        if (listed && (attribute == null || !attribute.is(Attribute.Trait.CHANNEL_BOX))) {
            switches.put(Plug.Switch.CHANNEL_BOX, true);
        }
        boolean single = alone || !path.contains("[");
        boolean differs = attribute == null
                ? alone || keyable || listed
                // A compound is seldom keyable itself, which says nothing of its children.
                : keyable != attribute.is(Attribute.Trait.KEYABLE)
                        && (attribute.kind().isNumeric() || (keyable && alone));
        if (single && differs) {
            switches.put(Plug.Switch.KEYABLE, keyable);
        }
        return switches;
    }

    private static Words.Builder words(Setting setting) {
        Words.Builder words = new Words.Builder();
        Literal value = setting.value();
        if (value.size() > 0) {
            words.bare("-s").number(value.size());
        }
        setting.switches()
                .forEach((which, on) -> words.bare(Setting.flagOf(which)).bare(on ? "on" : "off"));
        words.string("." + setting.path());
        Optional.ofNullable(value.type()).ifPresent(type -> words.bare("-type").string(type));
        return words.add(value.words(), 0, value.words().size());
    }

    private void leaveOut(String what, @Nullable String why) {
        lose("values that could not be read");
        reading.loading.warn(
                "chunk " + node.type(), () -> reading.file.getFileName() + ": Left out " + what + ". " + why);
    }

    private void lose(String what) {
        TextLosses.note(node, what);
    }
}
