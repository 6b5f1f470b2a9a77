package org.sinew.anim.curve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.base.SinewException;
import org.sinew.base.Status;

/**
 * Spells the keys of several channels as one Base64 text, exactly. What a key shares with the one before it, or a curve's
 * times with those of the curve before it, is not repeated.
 */
public final class KeysCodec {
    /** One channel's keys, with its path within its node. */
    public record Entry(String channel, Keys keys, RotationMode mode) {}

    private static final int VERSION = 1;
    /** The bits of the byte that starts each key. */
    private static final int NEW_VALUE = 1;

    private static final int NEW_TYPES = 2;
    private static final int BROKEN = 4;

    private KeysCodec() {}

    public static String encode(List<Entry> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(VERSION);
            Keys previous = Keys.NONE;
            for (Entry entry : entries) {
                out.writeUTF(entry.channel);
                out.writeByte(entry.mode.code());
                write(entry.keys, previous, out);
                previous = entry.keys;
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    public static List<Entry> decode(String text) {
        try (DataInputStream in =
                new DataInputStream(new ByteArrayInputStream(Base64.getDecoder().decode(text)))) {
            if (in.readByte() != VERSION) {
                throw SinewException.invalid("They are damaged, or a newer version of Sinew saved them.");
            }
            List<Entry> entries = new ArrayList<>();
            Keys previous = Keys.NONE;
            while (in.available() > 0) {
                String channel = in.readUTF();
                RotationMode mode = RotationMode.ofCode(in.readByte());
                previous = read(previous, in);
                entries.add(new Entry(channel, previous, mode));
            }
            return entries;
        } catch (IOException | IllegalArgumentException damaged) {
            throw new SinewException(Status.INVALID_PARAMETER, "They are damaged.", damaged);
        }
    }

    private static void write(Keys keys, Keys previous, DataOutputStream out) throws IOException {
        boolean sameTimes = keys.size() == previous.size()
                && IntStream.range(0, keys.size()).allMatch(i -> keys.time(i) == previous.time(i));
        out.writeBoolean(keys.isWeighted());
        out.writeByte(keys.before().code());
        out.writeByte(keys.after().code());
        out.writeInt(sameTimes ? -1 : keys.size());
        Key before = null;
        for (int i = 0; i < keys.size(); i++) {
            Key key = keys.key(i);
            boolean newValue = before == null || key.value() != before.value();
            boolean newTypes = before == null
                    || key.in().type() != before.in().type()
                    || key.out().type() != before.out().type();
            out.writeByte((newValue ? NEW_VALUE : 0) | (newTypes ? NEW_TYPES : 0) | (key.broken() ? BROKEN : 0));
            if (!sameTimes) {
                out.writeDouble(key.time());
            }
            if (newValue) {
                out.writeDouble(key.value());
            }
            if (newTypes) {
                out.writeByte(key.in().type().code());
                out.writeByte(key.out().type().code());
            }
            write(key.in(), out);
            write(key.out(), out);
            before = key;
        }
    }

    private static void write(Tangent tangent, DataOutputStream out) throws IOException {
        if (tangent.type() == TangentType.FIXED) {
            out.writeDouble(tangent.x());
            out.writeDouble(tangent.y());
        }
    }

    private static Keys read(Keys previous, DataInputStream in) throws IOException {
        boolean weighted = in.readBoolean();
        Infinity before = Infinity.ofCode(in.readByte());
        Infinity after = Infinity.ofCode(in.readByte());
        int count = in.readInt();
        List<Key> keys = new ArrayList<>();
        double value = 0;
        TangentType inType = TangentType.LINEAR;
        TangentType outType = TangentType.LINEAR;
        for (int i = 0; i < (count < 0 ? previous.size() : count); i++) {
            int bits = in.readByte();
            double time = count < 0 ? previous.time(i) : in.readDouble();
            value = (bits & NEW_VALUE) != 0 ? in.readDouble() : value;
            if ((bits & NEW_TYPES) != 0) {
                inType = TangentType.ofCode(in.readByte());
                outType = TangentType.ofCode(in.readByte());
            }
            keys.add(new Key(time, value, read(inType, in), read(outType, in), (bits & BROKEN) != 0));
        }
        return new Keys(KeyColumns.of(keys, 0), weighted, before, after);
    }

    private static Tangent read(TangentType type, DataInputStream in) throws IOException {
        return type == TangentType.FIXED ? Tangent.fixed(in.readDouble(), in.readDouble()) : Tangent.of(type);
    }
}
