package org.sinew.io.bvh;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.sinew.anim.curve.Keys;
import org.sinew.anim.curve.TangentType;
import org.sinew.base.SinewException;
import org.sinew.io.asset.Asset;
import org.sinew.io.asset.AssetClip;
import org.sinew.io.asset.AssetClip.Channel;
import org.sinew.io.asset.AssetClip.Track;
import org.sinew.io.asset.AssetNode;
import org.sinew.io.asset.AssetReading;
import org.sinew.io.asset.NumberList;
import org.sinew.io.asset.WordScanner;
import org.sinew.math.RotateOrder;
import org.sinew.scene.FrameRate;

/** One pass over a BVH file. */
final class BvhParser {
    /** An end site has no name of its own; it gets its joint's with this added. */
    static final String END_SUFFIX = "_End";

    /** How many frames the last row may be off, for a rounded frame time to count as a usual rate. */
    private static final double MOST_DRIFT = 0.005;

    private static final Pattern CHANNEL = Pattern.compile("([xyz])(position|rotation|scale)");

    private record Column(AssetNode node, Channel channel, int axis, NumberList values) {}

    private final WordScanner words;
    private final AssetReading reading;
    private final List<AssetNode> nodes = new ArrayList<>();
    private final List<Column> columns = new ArrayList<>();

    BvhParser(String text, AssetReading reading) {
        this.words = new WordScanner(text);
        this.reading = reading;
    }

    Asset parse() {
        if (!words.hasNext() || !keyword("HIERARCHY").equals("hierarchy")) {
            throw SinewException.invalid("It is not a BVH file, which starts with HIERARCHY.");
        }
        readHierarchy();
        double frames = header("Frames");
        if (frames < 0 || frames != Math.rint(frames)) {
            throw words.fault("the number of frames is not a whole number from zero up");
        }
        double frameTime = header("Frame Time");
        if (frames > 1 && !(frameTime >= 1e-5 && frameTime <= 1000)) {
            throw words.fault("the frame time must be from 0.00001 to 1000 seconds");
        }
        int rows = readRows((long) frames);
        FrameRate rate = frameRate(frameTime, rows);
        String name = Asset.nameOf(reading.file());
        return new Asset(
                name, nodes, rows == 0 ? List.of() : List.of(AssetClip.spanning(name, tracks(rows, rate))), rate);
    }

    private void readHierarchy() {
        AssetNode open = null;
        while (true) {
            String word = keyword(open == null ? "MOTION" : "}");
            if (open == null && word.equals("motion") && !nodes.isEmpty()) {
                return;
            } else if (word.equals("root") || word.equals("joint")) {
                String name = words.phrase();
                expect("{");
                open = new AssetNode(name.isEmpty() ? "joint" + nodes.size() : name, open, true);
                nodes.add(open);
            } else if (open == null) {
                throw words.unexpected(word, nodes.isEmpty() ? "ROOT" : "ROOT or MOTION");
            } else {
                switch (word) {
                    case "offset" -> readOffset(open);
                    case "channels" -> readChannels(open);
                    case "end" -> readEndSite(open);
                    case "}" -> open = open.parent;
                    default -> throw words.unexpected(word, "OFFSET, CHANNELS, JOINT, End Site or }");
                }
            }
        }
    }

    private void readOffset(AssetNode node) {
        node.translate.set(words.number(), words.number(), words.number());
    }

    /** An end site of no length only marks the end of a chain. */
    private void readEndSite(AssetNode joint) {
        words.phrase();
        expect("{");
        expect("OFFSET");
        AssetNode end = new AssetNode(joint.name + END_SUFFIX, joint, true);
        readOffset(end);
        expect("}");
        if (end.translate.lengthSquared() > 0) {
            nodes.add(end);
        }
    }

    private void readChannels(AssetNode node) {
        double count = words.number();
        Set<String> seen = new HashSet<>();
        Set<Integer> outermostFirst = new LinkedHashSet<>();
        for (int i = 0; i < count; i++) {
            String word = keyword("a channel");
            Matcher parts = CHANNEL.matcher(word);
            if (!parts.matches() || !seen.add(word)) {
                throw words.unexpected(word, "a further channel such as Xposition or Zrotation");
            }
            Channel channel =
                    switch (parts.group(2)) {
                        case "position" -> Channel.TRANSLATE;
                        case "rotation" -> Channel.ROTATE;
                        default -> Channel.SCALE;
                    };
            int axis = word.charAt(0) - 'x';
            columns.add(new Column(node, channel, axis, new NumberList()));
            if (channel == Channel.ROTATE) {
                outermostFirst.add(axis);
            }
        }
        outermostFirst.addAll(List.of(2, 1, 0));
        List<Integer> axes = List.copyOf(outermostFirst);
        node.rotateOrder = Arrays.stream(RotateOrder.values())
                .filter(order -> order.axis(2) == axes.get(0) && order.axis(1) == axes.get(1))
                .findFirst()
                .orElseThrow();
    }

    /** Reads {@code Frames: 12} or the like, with any blanks around the colon. */
    private double header(String label) {
        String wanted = label.replace(" ", "").toLowerCase(Locale.ROOT) + ":";
        String found = "";
        while (found.length() < wanted.length() && wanted.startsWith(found)) {
            found += keyword(label);
        }
        if (!found.startsWith(wanted)) {
            throw words.unexpected(found, "\"" + label + ":\"");
        }
        return found.equals(wanted) ? words.number() : words.toNumber(found.substring(wanted.length()));
    }

    /** Exporters miscount by one, so the last row may be missing; and rows beyond the count are not a part of the clip. */
    private int readRows(long declared) {
        int rows = 0;
        SinewException ragged = null;
        for (; rows < declared && !columns.isEmpty() && words.hasNext(); rows++) {
            reading.progress().reached((double) rows / declared);
            reading.allowance().spend((long) columns.size() * AssetClip.NUMBERS_PER_KEY, "The motion");
            for (Column column : columns) {
                if (ragged != null && !words.hasNext()) {
                    throw ragged;
                }
                column.values.add(words.number());
            }
            if (ragged == null && words.hasNextOnLine()) {
                ragged = words.fault("the rows do not have one value for each of the " + columns.size() + " channels");
            }
        }
        // Rows may share a line, as long as the values come out even.
        if (ragged != null && (rows < declared || words.hasNext())) {
            throw ragged;
        } else if (rows < declared - 1 && !columns.isEmpty()) {
            throw words.fault("the file is cut short; it has " + rows + " of its " + declared + " frames");
        } else if (rows < declared && !columns.isEmpty()) {
            reading.omissions().add("The file ends one frame early, without frame", Long.toString(declared));
        } else if (words.hasNext()) {
            reading.omissions()
                    .add(
                            "The rows beyond the stated number of frames are left out, after frame",
                            Long.toString(declared));
        }
        return rows;
    }

    private static FrameRate frameRate(double frameTime, int rows) {
        FrameRate usual = Asset.frameRateNear(1 / frameTime);
        boolean fits = Math.abs(frameTime * usual.perSecond() - 1) * (rows - 1) <= MOST_DRIFT;
        return fits ? usual : FrameRate.of(new BigDecimal(1 / frameTime, new MathContext(9)).doubleValue());
    }

    private List<Track> tracks(int rows, FrameRate rate) {
        double[] times = IntStream.range(0, rows)
                .mapToDouble(row -> row / rate.perSecond())
                .toArray();
        List<Track> tracks = new ArrayList<>();
        Map<AssetNode, double[][]> angles = new LinkedHashMap<>();
        for (Column column : columns) {
            double[] values = column.values.toArray();
            if (column.channel == Channel.ROTATE) {
                angles.computeIfAbsent(column.node, unused -> new double[3][rows])[column.axis] = values;
            } else {
                tracks.add(new Track(
                        column.node, column.channel, column.axis, Keys.of(times, values, TangentType.LINEAR)));
            }
        }
        angles.forEach((node, degrees) -> tracks.addAll(Track.turning(
                node,
                times,
                TangentType.LINEAR,
                new Vector3d(degrees[0][0], degrees[1][0], degrees[2][0]).mul(Math.PI / 180),
                row -> node.rotateOrder.toQuaternion(
                        Math.toRadians(degrees[0][row]),
                        Math.toRadians(degrees[1][row]),
                        Math.toRadians(degrees[2][row]),
                        new Quaterniond()))));
        return tracks;
    }

    private String keyword(String wanted) {
        return words.next(wanted).toLowerCase(Locale.ROOT);
    }

    private void expect(String wanted) {
        String word = words.next(wanted);
        if (!word.equalsIgnoreCase(wanted)) {
            throw words.unexpected(word, wanted);
        }
    }
}
