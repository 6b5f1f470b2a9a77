package org.sinew.io.ma.text;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.io.ma.statement.TypeClues;

/** Finds clues to the types of nodes by searching a file's text. */
final class TextClues implements TypeClues {
    private static final Pattern OWN_CHANNEL = Pattern.compile("\"\\.(t|r|s|rp|sp|[trs][xyz])\"");
    private static final Pattern PARENT_FLAG = Pattern.compile(" -p \"(?:[^\"]*\\|)?:?([^\"|]*)\"");
    private static final int LOOKAHEAD = 4000;

    private final String text;
    private final IntSupplier position;
    private final Set<String> parents = new HashSet<>();
    private final Set<String> deformers = new HashSet<>();
    private final Set<String> modifiers = new HashSet<>();

    /** {@code position} tells how far the text has been read. */
    TextClues(String text, IntSupplier position) {
        this.text = text;
        this.position = position;
        Matcher parent = PARENT_FLAG.matcher(text);
        for (int at = text.indexOf(" -p \""); at >= 0; at = text.indexOf(" -p \"", at + 1)) {
            if (parent.region(at, Math.min(text.length(), at + LOOKAHEAD)).lookingAt()) {
                parents.add(parent.group(1));
            }
        }
        collectOwners(".ip[0].ig\"", deformers);
        collectOwners(".input[0].inputGeometry\"", deformers);
        collectOwners(".ip\"", modifiers);
    }

    @Override
    public boolean hasChildren(String node) {
        return parents.contains(node);
    }

    @Override
    public boolean deforms(String node) {
        return deformers.contains(node);
    }

    @Override
    public boolean takesMesh(String node) {
        return modifiers.contains(node);
    }

    /** Outside the hierarchy, attributes with the names of a transform's channels mean something else. */
    @Override
    public boolean latestIsTransform(boolean hasParent) {
        int start = position.getAsInt();
        String block = text.substring(start, Math.min(text.length(), start + LOOKAHEAD));
        int next = block.indexOf("createNode ");
        return hasParent
                && OWN_CHANNEL
                        .matcher(next < 0 ? block : block.substring(0, next))
                        .find();
    }

    /** Collects the nodes of which the file names a certain plug. */
    private void collectOwners(String plug, Set<String> owners) {
        for (int at = text.indexOf(plug); at >= 0; at = text.indexOf(plug, at + 1)) {
            owners.add(text.substring(text.lastIndexOf('"', at) + 1, at));
        }
    }
}
