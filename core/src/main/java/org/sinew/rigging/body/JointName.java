package org.sinew.rigging.body;

import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.graph.Node;
import org.sinew.scene.SourceName;

/**
 * What a joint's name says about it, in any of the usual conventions.
 *
 * @param side 1 for left, -1 for right, 0 for neither
 * @param helper whether it is named as a part of a rig, such as an IK target
 * @param tip whether it is named as the mere end of its parent's bone
 */
public record JointName(Part part, int side, boolean helper, boolean twist, boolean tip) {
    /** The first that matches counts. Conventions disagree on what a bare arm, leg, shoulder or hip is. */
    public enum Part {
        APPENDAGE("ears?|tail|wing|hair|bang|skirt|cape|coat|cloth|sleeve|ribbon|breast|bust|eye|jaw|antenna|horn"
                + "|weapon|sword|shield|gun|bow|prop|slot|handslot|socket|armou?r|pad"),
        FINGER("fingers?|thumb|index|middle|ring|pinky|little|palm|(meta)?carpal"),
        TOE("toes?|ball"),
        FOOT("foot|ankle|feet"),
        HAND("hand|wrist"),
        FORE_ARM("elbow|radius|ulna|(fore|lower|low|lo) arm|arm (lower|low|lo|bottom)"),
        UPPER_ARM("humerus|biceps?|shldr|(upper|up|upr) arm|arm (upper|up|upr|top)"),
        SHIN("knee|shin|calf|tibia|(fore|lower|low|lo) leg|leg (lower|low|lo|bottom)"),
        THIGH("thigh|femur|(upper|up|upr) leg|leg (upper|up|upr|top)"),
        COLLAR("collar|clavicle|clav|scapula"),
        SHOULDER("shoulder"),
        ARM("arm"),
        LEG("leg"),
        HEAD("head|skull"),
        NECK("neck"),
        HIP("hips?|pelvis"),
        SPINE("spine|chest|torso|abdomen|waist|back"),
        ROOT("root"),
        NONE("");

        private final Pattern words;

        Part(String words) {
            this.words = wordsOf(words);
        }
    }

    private static final Pattern BREAK = Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])");
    /** Words run together in one letter case, as in {@code lhipjoint} or {@code leftupleg}. */
    private static final Pattern GLUED = Pattern.compile("(?:.*(left|right)|(l|r))?(upper|up|lower|low|fore)?"
            + "(arm|leg|hip|thigh|femur|knee|shin|calf|tibia|foot|ankle|toes?|collar|clavicle|shoulder|humerus|elbow"
            + "|radius|wrist|hand|fingers|thumb)(joint|bone|base|twist|roll|end)?");

    private static final Pattern HELPER =
            wordsOf("[if]kx?|ctrl|ctl|control|pole|target|effector|mch|share|socket|attach|helper|footsteps");
    private static final Pattern TWIST = wordsOf("twist|roll|part|foretwist");
    private static final Pattern TIP = wordsOf("end|nub|site|tip|leaf|head top");
    private static final Pattern SIDE = wordsOf("l|r|left|right|lf|rt");

    public static JointName of(Node joint) {
        return of(SourceName.of(joint));
    }

    /** A name without what tools add, drop or change: its namespace, letter case and punctuation. */
    public static String plain(Node node) {
        String name = SourceName.of(node);
        return name.substring(name.lastIndexOf(':') + 1)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }

    static JointName of(String name) {
        String words = BREAK.splitAsStream(name.substring(name.lastIndexOf(':') + 1))
                .map(word -> unglued(word.toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(" "));
        Matcher side = SIDE.matcher(words);
        String sideless = SIDE.matcher(words).replaceAll("").replaceAll(" +", " ");
        return new JointName(
                Arrays.stream(Part.values())
                        .filter(part -> part.words.matcher(sideless).find())
                        .findFirst()
                        .orElse(Part.NONE),
                side.find() ? (side.group().startsWith("l") ? 1 : -1) : 0,
                HELPER.matcher(words).find(),
                TWIST.matcher(words).find(),
                TIP.matcher(words).find());
    }

    private static String unglued(String word) {
        Matcher glued = GLUED.matcher(word);
        return glued.matches()
                ? IntStream.rangeClosed(1, glued.groupCount())
                        .mapToObj(glued::group)
                        .filter(Objects::nonNull)
                        .collect(Collectors.joining(" "))
                : word;
    }

    private static Pattern wordsOf(String choices) {
        return Pattern.compile("\\b(?:" + choices + ")\\b");
    }
}
