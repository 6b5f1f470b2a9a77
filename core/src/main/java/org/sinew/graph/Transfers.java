package org.sinew.graph;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;

/** Compiles a connection into the copying of its values. */
final class Transfers {
    private Transfers() {}

    /** Whether a value of the source can become one of the destination. */
    static boolean carriesValue(Plug source, Plug destination) {
        ValueKind from = source.attribute().kind();
        ValueKind to = destination.attribute().kind();
        if (source.isArray() || destination.isArray() || !hasValue(from) || !hasValue(to)) {
            return false;
        } else if (from == ValueKind.TABLE || to == ValueKind.TABLE) {
            return from == to
                    && source.attribute().columns().size()
                            == destination.attribute().columns().size();
        } else if (from == ValueKind.GENERIC || to == ValueKind.GENERIC) {
            return !source.isCompound() || source.leaves().stream().allMatch(Transfers::isNumeric);
        }
        return from.isNumeric() ? to.isNumeric() : from == to && source.childCount() == destination.childCount();
    }

    /** Whether the two can be connected at all: a value flows, or one end cares only about the link. */
    static boolean canConnect(Plug source, Plug destination) {
        return carriesValue(source, destination)
                || !hasValue(source.attribute().kind())
                || !hasValue(destination.attribute().kind())
                || (source.isArray() && destination.isArray());
    }

    /** Whether the destination always holds just what the source does: nothing converts, solves or sets it. */
    static boolean onlyCopies(Connection connection) {
        Node from = connection.source().node();
        if (connection.source().childCount() != connection.destination().childCount()
                || from.type().yieldsToEdits(from)) {
            return false;
        }
        for (Plug leaf : connection.destination().leaves()) {
            if (leaf.driver != connection || leaf.isTakenOver() || !keepsValue(connection.sourceOf(leaf), leaf)) {
                return false;
            }
        }
        return true;
    }

    static Runnable bind(Connection connection, DataBlock data) {
        List<Runnable> copies = new ArrayList<>();
        for (Plug leaf : connection.destination().leaves()) {
            if (leaf.driver == connection) {
                Plug source = connection.sourceOf(leaf);
                data.dependOn(source);
                append(
                        copy(
                                source,
                                leaf,
                                leaf == connection.destination()
                                        ? 0
                                        : leaf.attribute().indexInParent()),
                        copies);
            }
        }
        if (copies.size() == 1) {
            return copies.get(0);
        }
        Runnable[] all = copies.toArray(Runnable[]::new);
        return () -> {
            for (Runnable copy : all) {
                copy.run();
            }
        };
    }

    private static void append(Runnable copy, List<Runnable> copies) {
        int last = copies.size() - 1;
        NumberCopy joined =
                last >= 0 && copies.get(last) instanceof NumberCopy before && copy instanceof NumberCopy next
                        ? before.joinedWith(next)
                        : null;
        if (joined == null) {
            copies.add(copy);
        } else {
            copies.set(last, joined);
        }
    }

    private static Runnable copy(Plug source, Plug leaf, int position) {
        Cell to = leaf.inlet();
        ValueKind kind = leaf.attribute().kind();
        if (source.isCompound()) {
            return gather(source.leaves().stream().map(Plug::requireCell).toArray(Cell[]::new), to);
        }
        Cell from = source.requireCell();
        if (isNumeric(source)) {
            return kind.isDiscrete() || !kind.isNumeric()
                    ? () -> to.accept(from.number())
                    : new NumberCopy(from.numbers, from.offset, to.numbers, to.offset, 1);
        } else if (kind.isNumeric()) {
            return () -> {
                if (from.object instanceof double[] numbers && position < numbers.length) {
                    to.accept(numbers[position]);
                }
            };
        }
        if (kind == ValueKind.MATRIX && source.attribute().kind() == ValueKind.MATRIX) {
            Matrix4d original = from.matrix();
            Matrix4d copy = to.matrix();
            return () -> copy.set(original);
        }
        return () -> to.putObject(from.object);
    }

    private static Runnable gather(Cell[] parts, Cell generic) {
        return () -> {
            double[] numbers = generic.genericNumbers(parts.length);
            for (int i = 0; i < parts.length; i++) {
                numbers[i] = parts[i].number();
            }
        };
    }

    private static boolean keepsValue(Plug source, Plug leaf) {
        ValueKind kind = leaf.attribute().kind();
        return kind == source.attribute().kind() || (isNumeric(source) && kind.isNumeric() && !kind.isDiscrete());
    }

    private static boolean isNumeric(Plug plug) {
        return plug.attribute().kind().isNumeric();
    }

    private static boolean hasValue(ValueKind kind) {
        return kind != ValueKind.MESSAGE && kind != ValueKind.OPAQUE;
    }
}
