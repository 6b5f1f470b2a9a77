package org.sinew.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a small Maya Binary file. The parts of a chunk are bytes for a {@code byte[]} or a {@code Byte}, text with a
 * zero for a {@code String}, and big-endian numbers of their own sizes for the others.
 */
public final class MayaBinaryFile {
    public static final byte PLAIN = 0x20;

    private final boolean wide;
    private final List<byte[]> header = new ArrayList<>();
    private final List<byte[]> body = new ArrayList<>();
    private final List<byte[]> links = new ArrayList<>();
    private final List<byte[]> node = new ArrayList<>();
    private String nodeType = "";

    /** {@code wide} is for Maya 2020 with 64-bit sizes and times, and else it is Maya 2011 with 32. */
    public MayaBinaryFile(boolean wide, String linearUnit) {
        this.wide = wide;
        head("VERS", bare(wide ? "2020" : "2011"));
        head("LUNI", bare(linearUnit));
        head("AUNI", bare("deg"));
        head("TUNI", bare("pal"));
        if (wide) {
            head("TDUR", bare("141120000"));
        }
    }

    /** Text without a zero. */
    public static byte[] bare(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    public boolean isWide() {
        return wide;
    }

    /** A frame, of 25 a second, in this file's ticks. */
    public byte[] frame(int frame) {
        return wide ? join(frame * 5_644_800L) : join(frame * 240);
    }

    public MayaBinaryFile head(String tag, Object... parts) {
        header.add(chunk(tag, parts));
        return this;
    }

    public MayaBinaryFile node(String type, String name) {
        return node(type, 0, name, "");
    }

    /** In a wide file, every node's identifier is the bytes 0 to 15. */
    public MayaBinaryFile node(String type, int flags, String name, String parent) {
        endNode();
        nodeType = type;
        byte[] uuid = wide ? join(0x0001020304050607L, 0x08090A0B0C0D0E0FL) : new byte[0];
        return add(
                "CREA",
                (byte) (flags | (wide && parent.isEmpty() ? 0x80 : 0)),
                name,
                parent.isEmpty() ? new byte[0] : parent,
                uuid);
    }

    public MayaBinaryFile select(String name) {
        endNode();
        nodeType = "SLCT";
        return add("SLCT", bare(name));
    }

    /** A chunk in the present node. */
    public MayaBinaryFile add(String tag, Object... parts) {
        node.add(chunk(tag, parts));
        return this;
    }

    public MayaBinaryFile set(String tag, String plug, Object... value) {
        return add(tag, plug, PLAIN, join(value));
    }

    /** An {@code ATTR} chunk; {@code rest} begins with the count of children or of accepted types. */
    public MayaBinaryFile attribute(String kind, int flags, Object... rest) {
        return add("ATTR", bare(kind), wide ? join((short) 0xF8) : new byte[0], (short) flags, join(rest));
    }

    /** A group of one chunk between the nodes. */
    public MayaBinaryFile single(String type, String tag, Object... parts) {
        endNode();
        body.add(group("FOR", type, List.of(chunk(tag, parts))));
        return this;
    }

    public MayaBinaryFile reference(String path, String namespace, boolean loaded) {
        single(
                "FRDI",
                "FRDI",
                1,
                path,
                namespace,
                (byte) 1,
                (byte) (loaded ? 0 : 1),
                namespace + "RN",
                new byte[3],
                "v=0;",
                "mayaBinary");
        return single(
                "FREF",
                "FREF",
                path,
                namespace,
                (byte) 1,
                (byte) 1,
                namespace + "RN",
                new byte[8],
                "v=0;",
                "mayaBinary",
                new byte[9]);
    }

    public MayaBinaryFile connect(String source, String destination) {
        return link("CWFL", (byte) 0, source, destination);
    }

    public MayaBinaryFile link(String tag, Object... parts) {
        links.add(group("FOR", "CONN", List.of(chunk(tag, parts))));
        return this;
    }

    public byte[] bytes() {
        endNode();
        List<byte[]> all = new ArrayList<>(List.of(group("FOR", "HEAD", header)));
        all.addAll(body);
        all.add(group("LIS", "CONS", links));
        all.add(group("FOR", "HEAD", List.of(chunk("OBJN", bare("1")))));
        return group("FOR", "Maya", all);
    }

    public Path writeTo(Path file) throws IOException {
        return Files.write(file, bytes());
    }

    public static byte[] join(Object... parts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (Object part : parts) {
            ByteBuffer number = ByteBuffer.allocate(Long.BYTES);
            if (part instanceof byte[] bytes) {
                out.writeBytes(bytes);
            } else if (part instanceof String text) {
                out.writeBytes(bare(text + "\0"));
            } else if (part instanceof Byte value) {
                number.put(value);
            } else if (part instanceof Short value) {
                number.putShort(value);
            } else if (part instanceof Integer value) {
                number.putInt(value);
            } else if (part instanceof Long value) {
                number.putLong(value);
            } else if (part instanceof Float value) {
                number.putFloat(value);
            } else {
                number.putDouble((Double) part);
            }
            out.write(number.array(), 0, number.position());
        }
        return out.toByteArray();
    }

    private void endNode() {
        if (!node.isEmpty()) {
            body.add(group("FOR", nodeType, node));
            node.clear();
        }
    }

    private byte[] group(String kind, String type, List<byte[]> chunks) {
        return sized(kind + (wide ? 8 : 4), join(id(type), join(chunks.toArray())));
    }

    private byte[] chunk(String tag, Object... parts) {
        byte[] data = join(parts);
        return join(sized(tag, data), new byte[Math.floorMod(-data.length, wide ? 8 : 4)]);
    }

    private byte[] sized(String tag, byte[] data) {
        return wide ? join(id(tag), 0xDEADBEEF, (long) data.length, data) : join(id(tag), data.length, data);
    }

    private static byte[] id(String tag) {
        return tag.startsWith("0x") ? join(Integer.parseInt(tag.substring(2), 16)) : bare(tag);
    }
}
