package org.sinew.rigging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.joml.Quaterniond;
import org.joml.Quaterniondc;
import org.joml.Vector3d;
import org.sinew.math.RotateOrder;
import org.sinew.math.Rotations;

/** Writes small BVH files of one figure, whose legs are 80 long and whose ankles stand 8 above the floor. */
final class BvhFigure {
    /** Each joint's name, parent and offset, parents first and depth first; % stands for both sides. */
    private static final List<String> JOINTS = List.of(
            "Hips - 0 0 0",
            "Spine Hips 0 15 0",
            "Chest Spine 0 20 0",
            "Head Chest 0 25 0",
            "%Arm Chest 15 10 0",
            "%ForeArm %Arm 25 0 0",
            "%Hand %ForeArm 25 0 0",
            "%Index1 %Hand 8 0 2",
            "%Index2 %Index1 4 0 0",
            "%Index3 %Index2 3 0 0",
            "%UpLeg Hips 9 0 0",
            "%Leg %UpLeg 0 -40 0",
            "%Foot %Leg 0 -40 0",
            "%Toe %Foot 0 -8 12");

    private final Map<String, String> parents = new LinkedHashMap<>();
    private final Map<String, Vector3d> offsets = new HashMap<>();
    private final List<Vector3d> places = new ArrayList<>();
    private final List<Map<String, Quaterniond>> turns = new ArrayList<>();

    BvhFigure() {
        for (String side : List.of("Left", "Right")) {
            for (String line : JOINTS) {
                String[] words = line.replace("%", side).split(" ", -1);
                parents.put(words[0], words[1]);
                offsets.put(
                        words[0],
                        new Vector3d(
                                Double.parseDouble(words[2]) * (side.equals("Left") ? 1 : -1),
                                Double.parseDouble(words[3]),
                                Double.parseDouble(words[4])));
            }
        }
    }

    /** Adds a frame with the hips at a place. */
    BvhFigure frame(double x, double y, double z) {
        places.add(new Vector3d(x, y, z));
        turns.add(new HashMap<>());
        return this;
    }

    /** Turns a joint against its parent in the last frame, by degrees about the axes of the T-pose. */
    BvhFigure turn(String joint, double x, double y, double z) {
        turns.get(turns.size() - 1)
                .put(joint, new Quaterniond().rotateXYZ(Math.toRadians(x), Math.toRadians(y), Math.toRadians(z)));
        return this;
    }

    Path write(Path file, double rate) throws IOException {
        return write(file, rate, false, new Quaterniond());
    }

    /**
     * @param knotted whether each bone lies along its joint's X axis, so that the zero pose is no stand
     * @param world turns the whole motion
     */
    Path write(Path file, double rate, boolean knotted, Quaterniondc world) throws IOException {
        Map<String, Quaterniond> axes = new HashMap<>();
        parents.forEach((joint, parent) -> axes.put(
                joint,
                !knotted
                        ? new Quaterniond()
                        : children(joint).isEmpty() || joint.endsWith("Hand")
                                ? axes.get(parent)
                                : Rotations.between(
                                        new Vector3d(1, 0, 0),
                                        offsets.get(children(joint).get(0)),
                                        new Quaterniond())));
        axes.put("-", world.conjugate(new Quaterniond()));
        StringBuilder text = new StringBuilder("HIERARCHY\n");
        List<String> order = new ArrayList<>();
        describe("Hips", axes, text, order);
        text.append("MOTION\nFrames: ")
                .append(places.size())
                .append("\nFrame Time: ")
                .append(1 / rate)
                .append('\n');
        for (int frame = 0; frame < places.size(); frame++) {
            text.append(spell(places.get(frame).rotate(world, new Vector3d())));
            for (String joint : order) {
                Quaterniond local = axes.get(parents.get(joint))
                        .conjugate(new Quaterniond())
                        .mul(turns.get(frame).getOrDefault(joint, new Quaterniond()))
                        .mul(axes.get(joint));
                Vector3d angles =
                        RotateOrder.XYZ.toAngles(local, new Vector3d()).mul(180 / Math.PI);
                text.append(spell(new Vector3d(angles.z, angles.y, angles.x)));
            }
            text.append('\n');
        }
        return Files.writeString(file, text);
    }

    private void describe(String joint, Map<String, Quaterniond> axes, StringBuilder text, List<String> order) {
        order.add(joint);
        text.append(order.size() == 1 ? "ROOT " : "JOINT ")
                .append(joint)
                .append("\n{\nOFFSET")
                .append(spell(axes.get(parents.get(joint)).transformInverse(offsets.get(joint), new Vector3d())))
                .append(order.size() == 1 ? "\nCHANNELS 6 Xposition Yposition Zposition" : "\nCHANNELS 3")
                .append(" Zrotation Yrotation Xrotation\n");
        children(joint).forEach(child -> describe(child, axes, text, order));
        text.append("}\n");
    }

    private List<String> children(String joint) {
        return parents.keySet().stream()
                .filter(child -> parents.get(child).equals(joint))
                .toList();
    }

    private static String spell(Vector3d vector) {
        return String.format(Locale.ROOT, " %.8f %.8f %.8f", vector.x, vector.y, vector.z);
    }
}
