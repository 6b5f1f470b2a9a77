package org.sinew.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/**
 * The order in which a pass runs the steps of a cycle, and the steps at which it cuts the loops open: those are read
 * before they have run. Both follow from the wiring and the names alone, and not from the age of nodes or from where a
 * read came upon the cycle, which saving and reopening would change.
 */
final class CycleOrder {
    final List<Step> pass = new ArrayList<>();
    final List<Step> cuts = new ArrayList<>();
    /** The best places to cut come first. */
    final List<Step> ranked;

    private final List<Member> members;
    private final Queue<Member> ready = new PriorityQueue<>(Comparator.comparingInt(member -> member.rank));

    /** What a cut at a step would start from, the most telling first. */
    private enum Start {
        CHANNEL_OF_A_PLACED_NODE,
        CHANNEL,
        NUMBERS,
        DATA,
        /** Files hold no such values, and some computations keep results where no plug shows them. */
        COMPUTED
    }

    private static final class Member {
        final Step step;
        final Start start;
        final String label;
        final List<Member> writers = new ArrayList<>();
        final List<Member> readers = new ArrayList<>();
        int rank;
        int awaited;
        /** Whether its readers may run, because it has run or is cut. */
        boolean available;

        Member(Step step) {
            this.step = step;
            start = startOf(step);
            label = step.label();
        }

        Node node() {
            return requireNonNull(step.node);
        }
    }

    /** {@code paths} tells nodes of one name apart. */
    CycleOrder(List<Step> steps, Function<Node, String> paths) {
        members = steps.stream()
                .map(Member::new)
                .sorted(Comparator.<Member, Start>comparing(member -> member.start)
                        .thenComparing(member -> member.node().name())
                        .thenComparing(
                                Member::node,
                                (a, b) -> a == b ? 0 : paths.apply(a).compareTo(paths.apply(b)))
                        .thenComparing(member -> member.label))
                .toList();
        ranked = members.stream().map(member -> member.step).toList();
        link();
        int firstAwaited = 0;
        while (pass.size() < members.size()) {
            Member next = ready.poll();
            if (next == null) {
                while (members.get(firstAwaited).available) {
                    firstAwaited++;
                }
                next = bestCutAbove(members.get(firstAwaited));
                cuts.add(next.step);
            } else {
                pass.add(next.step);
            }
            release(next);
        }
    }

    private void link() {
        Map<Step, Member> byStep = new HashMap<>();
        for (Member member : members) {
            member.rank = byStep.size();
            byStep.put(member.step, member);
        }
        for (Member reader : members) {
            for (Step step : reader.step.upstream) {
                Member writer = byStep.get(step);
                if (writer != null) {
                    writer.readers.add(reader);
                    reader.awaited++;
                }
            }
        }
        // Filled this way round, each list of writers is in the order of rank.
        members.forEach(writer -> writer.readers.forEach(reader -> reader.writers.add(writer)));
    }

    private void release(Member member) {
        if (!member.available) {
            member.available = true;
            for (Member reader : member.readers) {
                if (--reader.awaited == 0) {
                    ready.add(reader);
                }
            }
        }
    }

    /** When nothing is ready, each step awaits another, so following those leads into a loop that is still closed. */
    private static Member bestCutAbove(Member start) {
        Set<Member> passed = new HashSet<>();
        Member onLoop = start;
        while (passed.add(onLoop)) {
            onLoop = awaitedBy(onLoop);
        }
        Member best = onLoop;
        for (Member each = awaitedBy(onLoop); each != onLoop; each = awaitedBy(each)) {
            best = each.rank < best.rank ? each : best;
        }
        return best;
    }

    private static Member awaitedBy(Member reader) {
        return reader.writers.stream()
                .filter(writer -> !writer.available)
                .findFirst()
                .orElseThrow();
    }

    private static Start startOf(Step step) {
        List<Plug> written = step.isComputation() ? List.of() : step.written();
        if (written.isEmpty()) {
            return Start.COMPUTED;
        }
        Plug leaf = written.get(0);
        ValueKind kind = leaf.attribute().kind();
        if (!kind.isNumeric()) {
            return kind == ValueKind.MATRIX || kind == ValueKind.GENERIC ? Start.NUMBERS : Start.DATA;
        } else if (!leaf.attribute().is(Attribute.Trait.KEYABLE)) {
            return Start.NUMBERS;
        }
        boolean placed = leaf.node().type().computations().stream().anyMatch(computation -> computation.eager);
        return placed ? Start.CHANNEL_OF_A_PLACED_NODE : Start.CHANNEL;
    }
}
