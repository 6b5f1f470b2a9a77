package org.sinew.rigging;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.sinew.graph.Node;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;
import org.sinew.scene.Scene;
import org.sinew.scene.SourceName;
import org.sinew.scene.Transform;

/** A humanoid of a random convention, size, rest pose and build, whose joints have random axes. */
final class RandomHumanoid {
    /** Hips, spine, chest, neck, head; collar, arm, forearm, hand; thigh, shin, foot, toes. Then the words for the sides. */
    static final List<String> CONVENTIONS = List.of(
            "mixamorig:Hips Spine Spine1 Neck Head %Shoulder %Arm %ForeArm %Hand %UpLeg %Leg %Foot %ToeBase Left Right",
            "pelvis spine_01 spine_02 neck_01 head clavicle_% upperarm_% lowerarm_% hand_% thigh_% calf_% foot_% ball_% l r",
            "Hips Spine Chest Neck Head %Shoulder %UpperArm %LowerArm %Hand %UpperLeg %LowerLeg %Foot %Toes Left Right",
            "DEF-spine DEF-spine.001 DEF-spine.003 DEF-spine.004 DEF-spine.006 DEF-shoulder.% DEF-upper_arm.% DEF-forearm.% DEF-hand.% DEF-thigh.% DEF-shin.% DEF-foot.% DEF-toe.% L R",
            "Bip01_Pelvis Bip01_Spine Bip01_Spine1 Bip01_Neck Bip01_Head Bip01_%_Clavicle Bip01_%_UpperArm Bip01_%_Forearm Bip01_%_Hand Bip01_%_Thigh Bip01_%_Calf Bip01_%_Foot Bip01_%_Toe0 L R",
            "CC_Base_Hip CC_Base_Waist CC_Base_Spine02 CC_Base_NeckTwist01 CC_Base_Head CC_Base_%_Clavicle CC_Base_%_Upperarm CC_Base_%_Forearm CC_Base_%_Hand CC_Base_%_Thigh CC_Base_%_Calf CC_Base_%_Foot CC_Base_%_ToeBase L R",
            "hip abdomenLower chestUpper neckLower head %Collar %ShldrBend %ForearmBend %Hand %ThighBend %Shin %Foot %Toe l r",
            "m_avg_Pelvis m_avg_Spine1 m_avg_Spine3 m_avg_Neck m_avg_Head m_avg_%_Collar m_avg_%_Shoulder m_avg_%_Elbow m_avg_%_Wrist m_avg_%_Hip m_avg_%_Knee m_avg_%_Ankle m_avg_%_Foot L R",
            "Hips Chest Chest2 Neck Head %Collar %Shoulder %Elbow %Wrist %Hip %Knee %Ankle %Toe Left Right",
            "root lowerback thorax lowerneck head %clavicle %humerus %radius %wrist %femur %tibia %foot %toes l r",
            "n0 n1 n2 n3 n4 n5% n6% n7% n8% n9% n10% n11% n12% a b");

    static final int NAMELESS = CONVENTIONS.size() - 1;

    /** By the test's own words for them, such as {@code shin1} and {@code shin-1} for left and right. */
    final Map<String, Node> joints = new LinkedHashMap<>();
    /** From a world in which it faces +Z, with legs 80 long, to the scene's. */
    final Matrix4d place;

    private final Scene scene;
    private final Random random;
    private final String[] names;

    /** @param plain whether it has no extra bones, and all its joints hang where they belong */
    RandomHumanoid(Scene scene, Random random, int convention, boolean plain) {
        this.scene = scene;
        this.random = random;
        names = CONVENTIONS.get(convention).split(" ", -1);
        place = new Matrix4d()
                .rotateY(random.nextInt(4) * Math.PI / 2)
                .scale(List.of(1.0, 0.01, 1 / 2.54, 3.0).get(random.nextInt(4)));
        boolean named = convention != NAMELESS && !plain;
        Node root = !plain && random.nextBoolean() ? joint("root", "Reference", null, new Vector3d()) : null;
        Node hips = joint("hips", names[0], root, new Vector3d(0, 92, 0));
        Node spine = joint("spine", names[1], hips, new Vector3d(0, 105, 0));
        Node chest = joint("chest", names[2], spine, new Vector3d(0, random.nextDouble(118, 128), 0));
        Node neck = joint("neck", names[3], chest, new Vector3d(0, 145, 0));
        Node head = joint("head", names[4], neck, new Vector3d(0, 155, 0));
        double droop = random.nextDouble(0, 1.3);
        double armLength = random.nextDouble(22, 32);
        boolean segments = named && random.nextBoolean();
        boolean twists = named && random.nextBoolean();
        boolean ears = !plain && random.nextBoolean();
        boolean looseFeet = named && root != null && random.nextBoolean();
        for (int side : new int[] {1, -1}) {
            Vector3d along = new Vector3d(side * Math.cos(droop), -Math.sin(droop), 0).mul(armLength);
            Vector3d shoulder = new Vector3d(17 * side, 140, 0);
            Node collar = joint("collar" + side, name(5, side), chest, new Vector3d(7 * side, 140, 0));
            Node elbow = bone("arm", 6, side, collar, shoulder, along, segments, twists);
            Node wrist = bone("forearm", 7, side, elbow, shoulder.add(along), along, segments, twists);
            joint("hand" + side, name(8, side), wrist, shoulder.add(along));
            Vector3d down = new Vector3d(0, -40, 0);
            Node knee = bone("thigh", 9, side, hips, new Vector3d(9 * side, 88, 0), down, segments, twists);
            Node ankle = bone("shin", 10, side, knee, new Vector3d(9 * side, 48, 0), down, segments, twists);
            Node foot = joint("foot" + side, name(11, side), looseFeet ? root : ankle, new Vector3d(9 * side, 8, 0));
            joint("toes" + side, name(12, side), foot, new Vector3d(9 * side, 1, 13));
            if (named && root != null) {
                joint("ik" + side, "ik_foot_" + (side > 0 ? "l" : "r"), root, new Vector3d(9 * side, 8, 0));
            }
            if (ears) {
                chain("e" + (side + 1) + "x", head, new Vector3d(5 * side, 165, 0), new Vector3d(5 * side, 25, 0));
            }
        }
        if (!plain && random.nextBoolean()) {
            chain("t", hips, new Vector3d(0, 90, -10), new Vector3d(0, -20, -30));
            chain(
                    "w",
                    joints.get("hand-1"),
                    Placement.of(joints.get("hand-1")).worldPosition().mulPosition(place.invert(new Matrix4d())),
                    new Vector3d(0, 0, 4));
        }
    }

    Vector3d position(String joint) {
        return Placement.of(joints.get(joint)).worldPosition().mulPosition(place.invert(new Matrix4d()));
    }

    /** Returns the joint that the limb goes on from. */
    private Node bone(
            String word,
            int name,
            int side,
            Node parent,
            Vector3dc start,
            Vector3dc along,
            boolean segments,
            boolean twists) {
        Node first = joint(word + side, name(name, side), parent, start);
        Vector3d middle = start.fma(0.5, along, new Vector3d());
        if (twists) {
            joint(word + "Twist" + side, name(name, side) + "_twist", first, middle);
        }
        return segments ? joint(word + "Segment" + side, name(name, side) + ".001", first, middle) : first;
    }

    private void chain(String name, Node parent, Vector3d start, Vector3dc step) {
        Node above = parent;
        for (int i = 0; i < 3; i++) {
            above = joint(name + i, name + i, above, start.fma(i, step, new Vector3d()));
        }
    }

    private String name(int index, int side) {
        return names[index].replace("%", names[side > 0 ? 13 : 14]);
    }

    private Node joint(String word, String name, Node parent, Vector3dc position) {
        Node joint = scene.create(Joint.TYPE, SourceName.legalize(name), parent);
        SourceName.keep(joint, name);
        joint.plug(Joint.JOINT_ORIENT)
                .set(random.nextDouble(-3, 3), random.nextDouble(-3, 3), random.nextDouble(-3, 3));
        joint.plug(Transform.ROTATE_ORDER).set(random.nextInt(6));
        joint.plug(Transform.TRANSLATE)
                .set(Placement.of(joint).translateFor(position.mulPosition(place, new Vector3d())));
        joints.put(word, joint);
        return joint;
    }
}
