package org.sinew.io.ma.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.base.SinewException;
import org.sinew.io.ma.statement.FileNodes;
import org.sinew.values.Literal;
import org.sinew.values.WordReader;
import org.sinew.values.Words;

/**
 * The {@code dataReferenceEdits} of a reference node: its edits, in groups named after it or a nested reference.
 *
 * @param unread the words from the first group on that could not be parsed
 */
record ReferenceEdits(List<Group> groups, Words unread) {
    static final ReferenceEdits NONE = new ReferenceEdits(List.of(), Words.NONE);

    record Group(String reference, List<ReferenceEdit> edits) {}

    static ReferenceEdits read(Words words) {
        List<Group> groups = new ArrayList<>();
        WordReader reader = new WordReader(words.slice(Math.min(1, words.size()), words.size()));
        while (reader.hasNext()) {
            int left = reader.remaining();
            try {
                String name = reader.text();
                int count = reader.count(1);
                groups.add(new Group(
                        name,
                        Stream.generate(() -> ReferenceEdit.read(reader))
                                .limit(count)
                                .toList()));
            } catch (SinewException unknown) {
                return new ReferenceEdits(groups, words.slice(words.size() - left, words.size()));
            }
        }
        return new ReferenceEdits(groups, Words.NONE);
    }

    List<ReferenceEdit> all() {
        return groups.stream().flatMap(group -> group.edits.stream()).toList();
    }

    /** These edits without some, and with others after them. */
    ReferenceEdits revised(String name, Set<ReferenceEdit> dropped, List<ReferenceEdit> added) {
        List<Group> revised = new ArrayList<>();
        groups.forEach(group -> revised.add(new Group(
                group.reference,
                group.edits.stream().filter(edit -> !dropped.contains(edit)).toList())));
        if (revised.isEmpty()) {
            // Maya's first list is for the edits that it could not apply.
            revised.add(new Group(name, List.of()));
        }
        if (!added.isEmpty()) {
            boolean joins = revised.size() > 1
                    && revised.get(revised.size() - 1).reference.equals(name);
            List<ReferenceEdit> before = joins ? revised.remove(revised.size() - 1).edits : List.of();
            revised.add(new Group(
                    name, Stream.concat(before.stream(), added.stream()).toList()));
        }
        return new ReferenceEdits(revised, unread);
    }

    Literal spell(String name) {
        Words.Builder out = new Words.Builder().string(name);
        for (Group group : groups) {
            out.string(group.reference).number(group.edits.size());
            group.edits.forEach(edit -> edit.write(out));
        }
        return new Literal(
                FileNodes.EDITS.typeName(), out.add(unread, 0, unread.size()).build());
    }
}
