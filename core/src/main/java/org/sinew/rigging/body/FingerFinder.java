package org.sinew.rigging.body;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.graph.Node;
import org.sinew.scene.Hierarchy;
import org.sinew.scene.Joint;
import org.sinew.scene.Placement;

/** Finds a hand's fingers by their names, or else by their distances from the wrist and the thumb. */
final class FingerFinder {
    private static final int BONES = 3;
    private static final Map<Finger, Pattern> NAMES = Map.of(
            Finger.THUMB, Pattern.compile("(?i)thumb|finger0\\d?(?![\\d._]*[1-9])|親指"),
            Finger.INDEX, Pattern.compile("(?i)index|point|fore.?finger|人差?指"),
            Finger.MIDDLE, Pattern.compile("(?i)mid|中指"),
            Finger.RING, Pattern.compile("(?i)(?<!sp|st)ring|薬指"),
            Finger.PINKY, Pattern.compile("(?i)pink|little|small|小指"));
    private static final Pattern NO_FINGER =
            Pattern.compile("(?i)weapon|prop|item|socket|attach|hold|sword|shield|gun|twist|share|half|bulge");
    private static final Pattern TIP = Pattern.compile("(?i)(?<![bd])end|nub|site|tip");

    private FingerFinder() {}

    static Map<Finger, List<Node>> of(Node hand) {
        List<List<Node>> chains = new ArrayList<>();
        collect(hand, chains);
        Map<Finger, List<Node>> fingers = new EnumMap<>(Finger.class);
        for (Finger finger : Finger.values()) {
            Pattern name = requireNonNull(NAMES.get(finger));
            chains.stream()
                    .filter(chain -> chain.stream()
                            .anyMatch(joint -> name.matcher(joint.name()).find()))
                    .filter(chain -> !fingers.containsValue(chain))
                    .max(Comparator.comparingInt(List::size))
                    .ifPresent(chain -> fingers.put(finger, chain));
        }
        if (fingers.keySet().stream().allMatch(finger -> finger == Finger.THUMB)) {
            byPlace(hand, chains.stream().filter(chain -> chain.size() > 1).toList(), fingers);
        }
        fingers.replaceAll((finger, chain) -> bones(hand, finger, chain));
        return fingers;
    }

    /** A palm bone that carries several fingers belongs to none. */
    private static void collect(Node palm, List<List<Node>> chains) {
        for (Node child : children(palm)) {
            if (children(child).stream()
                            .filter(each -> !children(each).isEmpty())
                            .count()
                    > 1) {
                collect(child, chains);
            } else {
                chains.add(longest(child));
            }
        }
    }

    private static List<Node> longest(Node joint) {
        List<Node> chain = new ArrayList<>(List.of(joint));
        children(joint).stream()
                .map(FingerFinder::longest)
                .max(Comparator.comparingInt(List::size))
                .ifPresent(chain::addAll);
        return chain;
    }

    private static List<Node> children(Node joint) {
        return Hierarchy.childrenOf(joint).stream()
                .filter(child -> child.isA(Joint.TYPE)
                        && !NO_FINGER.matcher(child.name()).find())
                .toList();
    }

    private static void byPlace(Node hand, List<List<Node>> chains, Map<Finger, List<Node>> fingers) {
        if (chains.size() == 1 && fingers.isEmpty()) {
            fingers.put(Finger.INDEX, chains.get(0));
        } else if (!chains.isEmpty()) {
            List<Node> thumb = fingers.computeIfAbsent(
                    Finger.THUMB,
                    unused -> Collections.min(
                            chains,
                            Comparator.comparingDouble(chain -> distance(
                                    hand, bones(hand, Finger.INDEX, chain).get(0)))));
            List<List<Node>> others = chains.stream()
                    .filter(chain -> !chain.equals(thumb))
                    .sorted(Comparator.comparingDouble(chain -> distance(
                            thumb.get(1 % thumb.size()),
                            bones(hand, Finger.INDEX, chain).get(0))))
                    .limit(Finger.values().length - 1L)
                    .toList();
            IntStream.range(0, others.size()).forEach(i -> fingers.put(Finger.values()[i + 1], others.get(i)));
        }
    }

    private static List<Node> bones(Node hand, Finger finger, List<Node> chain) {
        boolean startsInPalm = finger != Finger.THUMB
                && chain.size() > BONES
                && distance(hand, chain.get(0)) < distance(chain.get(0), chain.get(1));
        List<Node> bones =
                chain.stream().skip(startsInPalm ? 1 : 0).limit(BONES).toList();
        Node last = bones.get(bones.size() - 1);
        return bones.size() > 1
                        && children(last).isEmpty()
                        && TIP.matcher(last.name()).find()
                ? bones.subList(0, bones.size() - 1)
                : bones;
    }

    private static double distance(Node one, Node other) {
        return Placement.of(one).worldPosition().distance(Placement.of(other).worldPosition());
    }
}
