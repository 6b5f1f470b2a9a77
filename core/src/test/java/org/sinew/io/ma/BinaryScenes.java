package org.sinew.io.ma;

import static org.sinew.testing.MayaBinaryFile.PLAIN;
import static org.sinew.testing.MayaBinaryFile.bare;

import java.util.stream.IntStream;
import org.sinew.testing.MayaBinaryFile;

/** Small binary scenes that between them have every kind of chunk. */
final class BinaryScenes {
    static final int TRANSFORM = 0x0C;
    static final int SHAPE = 0x04;
    private static final int SIGN = 0x8000_0000;

    private BinaryScenes() {}

    /**
     * An arm of 100 cm along x, which turns about z from 0 at frame -5 to 90 degrees at frame 15, and is saved there. A
     * triangle's last two corners are skinned to it, wholly and by half.
     */
    static MayaBinaryFile rig(boolean wide, String unit) {
        MayaBinaryFile file = new MayaBinaryFile(wide, unit)
                .head("FINF", "note", "say \\\"hi\\\"\\n")
                .node("XFRM", TRANSFORM | 1, "persp", "")
                .set("DBL3", "t", 1.0, 2.0, 3.0)
                .node("JOIN", TRANSFORM, "floor", "")
                .node("JOIN", TRANSFORM, "arm", "")
                .attribute(
                        "aDBL", 0x4000 | 0x40 | 0x02 | 0x04 | 0x08, 0, "grip", "gr", 0, -1.0, 10.0, bare("DBLE"), 2.0)
                .attribute("aENM", 0x200 | 0x8000, 0, "mode", "md", "Limb Mode", "FK:IK", 0)
                .attribute("aLNR", 0, 0, "reach", "rch", 0)
                .attribute("aTYP", 0, 1, bare("STR "), "owner", "own", 0)
                .attribute("aTIM", 0, 0, "delay", "dl", 0)
                .set("DBLE", "dl", new MayaBinaryFile(wide, unit).frame(50))
                .set("DBLE", "rch", 50.0)
                .set("STR ", "own", "Zoë \"Z\"")
                .add("FLGS", "sx", (byte) (PLAIN | 0x01))
                .add("FLGS", "sy", (byte) (PLAIN | 0x10))
                .node("JOIN", TRANSFORM | 0x10, "hand", "arm")
                .set("DBL3", "t", 100.0, 0.0, 0.0)
                .set("DBL3", "jo", 0.0, Math.PI / 6, 0.0)
                .node("XFRM", TRANSFORM, "body", "")
                .node("DMSH", SHAPE, "bodyShape", "body")
                .node("DMSH", SHAPE, "rest", "body")
                .set("DBLE", "io", 1.0)
                .set("FLT2", "uvst[0].uvsp[0:2]", 0f, 0f, 1f, 0f, 0.1f, 1f)
                .set("MESH", "o", triangle(0))
                .node("PCTA", "turn");
        file.set("DBLE", "tan", 2.0)
                .add("CMPD", "ktv[0:1]", (byte) (PLAIN | 0x08), 2, file.frame(-5), 0.0, file.frame(15), Math.PI / 2)
                .add("CMPD", "kit", (byte) (PLAIN | 0x08), 2)
                .node("FSCL", "skin")
                .set("MATR", "pm[0:1]", identity(), identity());
        if (wide) {
            file.set("DBLE", "wl[0:2].w", 1, 0, 1.0, 1, 1, 1.0, 2, 0, 0.5, 1, 0.5);
        } else {
            file.set("DBLE", "wl[0].w[0]", 1.0).set("DBLE", "wl[1].w[1]", 1.0).set("DBLE", "wl[2].w[0:1]", 0.5, 0.5);
        }
        return file.select(":time1")
                .set("DBLE", "o", file.frame(15))
                .connect("turn.o", "arm.rz")
                .connect("rest.w", "skin.ip[0].ig")
                .connect("floor.wm", "skin.ma[0]")
                .connect("arm.wm", "skin.ma[1]")
                .connect("skin.og[0]", "bodyShape.i");
    }

    /** References {@code rig.mb}, lifts its arm by an edit of 2 units, and drives its hand through a placeholder. */
    static MayaBinaryFile shot(boolean wide, String unit, boolean loaded) {
        return new MayaBinaryFile(wide, unit)
                .reference("C:/somewhere/rig.mb", "r", loaded)
                .node("XFRM", TRANSFORM, "lever", "")
                .set("DBLE", "tz", 7.0)
                .node("REFN", "rRN")
                .set(
                        "REFE",
                        "ed",
                        "rRN",
                        1,
                        "rRN",
                        0,
                        1,
                        "rRN",
                        2,
                        2,
                        "|r:arm",
                        "translateY",
                        " 2",
                        5,
                        4,
                        "rRN",
                        "|r:arm|r:hand.translateZ",
                        "rRN.placeHolderList[1]",
                        "")
                .connect("lever.tz", "rRN.phl[1]");
    }

    static MayaBinaryFile shapes(boolean wide) {
        return new MayaBinaryFile(wide, "mm")
                .node("XFRM", TRANSFORM, "holder", "")
                .node("NCRV", SHAPE, "line", "holder")
                .set("NRBC", "cc", 1, 1, 0, (byte) 0, 3, 2, 0.0, 1.0, 2, 0.0, 0.0, 0.0, 1.0, 2.0, 3.0)
                .node("NSRF", SHAPE, "patch", "holder")
                .set(
                        "NRBS", "cc", 1, 1, 1, 1, 0, 0, (byte) 0, 3, 2, 0.0, 1.0, 2, 0.0, 1.0, 4, 0.0, 0.0, 0.0, 0.0,
                        1.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 4.0, bare("N"))
                .node("FLAT", SHAPE, "cage", "holder")
                .set(
                        "LATT",
                        "cc",
                        (short) 2,
                        (short) 2,
                        (short) 2,
                        MayaBinaryFile.join(IntStream.range(0, 8)
                                .mapToObj(i -> MayaBinaryFile.join(i % 2 * 1.0, i / 2 % 2 * 1.0, (i >> 2) * 1.0, 1.0))
                                .toArray()))
                .node("XFRM", TRANSFORM, "second", "")
                .single("PING", "PRNT", (byte) 2, "|holder|line", "second")
                .node("NTWK", "data")
                .set("STR#", "words", 2, "a", "b")
                .set("I32#", "counts", 4, -5)
                .set("PNT#", "points", 1.0, 2.0, 3.0, 1.0)
                .set(
                        "CMP#",
                        "parts",
                        3,
                        bare("CMDV"),
                        2,
                        0,
                        3,
                        7,
                        7,
                        bare("CMDF"),
                        1,
                        -1,
                        -1,
                        bare("CSCV"),
                        1,
                        0,
                        1,
                        2,
                        2)
                .set("CHMP", "map", 1, "holder.tx", (byte) 1, 4)
                .set(
                        "MATR",
                        "pose",
                        1.0,
                        1.0,
                        1.0,
                        0.5,
                        0.0,
                        0.0,
                        2,
                        99,
                        4.0,
                        5.0,
                        6.0,
                        new byte[24],
                        -7.0,
                        0.0,
                        0.0,
                        new byte[24],
                        0.0,
                        8.0,
                        0.0,
                        new byte[24],
                        0.0,
                        0.0,
                        0.0,
                        1.0,
                        0.0,
                        0.0,
                        0.0,
                        1.0,
                        1.0,
                        1.0,
                        1.0,
                        new byte[40])
                .set("DBLE", "when", new MayaBinaryFile(wide, "mm").frame(12))
                .set("ATAL", "aal", 2, "nick", "counts")
                .link("RELA", "link", ":lightLinker1", 1, ":initialShadingGroup.message")
                .link("CWFL", (byte) 1, "holder.msg", "data.members");
    }

    /** The corners (0, 0, 0), (100, 0, 0) and (0, 100, 0). The second edge is hard, and the third runs backwards. */
    static byte[] triangle(int creases) {
        return MayaBinaryFile.join(
                9,
                0f,
                0f,
                0f,
                100f,
                0f,
                0f,
                0f,
                100f,
                0f,
                6,
                0,
                1,
                SIGN | 1,
                2,
                0,
                2,
                3,
                0,
                1,
                SIGN | 0x6000_0000 | 2,
                0,
                1,
                0,
                "map1",
                6,
                0f,
                0f,
                1f,
                0f,
                0.1f,
                1f,
                3,
                0,
                1,
                2,
                0,
                creases,
                0);
    }

    private static byte[] identity() {
        return MayaBinaryFile.join(
                IntStream.range(0, 16).mapToObj(i -> i % 5 == 0 ? 1.0 : 0.0).toArray());
    }
}
