package org.sinew.io.ma.binary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Node;
import org.sinew.io.ma.statement.SceneReading;
import org.sinew.io.ma.statement.Statement;
import org.sinew.io.ma.statement.StatementSource;
import org.sinew.io.ma.statement.TextLosses;
import org.sinew.io.ma.statement.TypeClues;
import org.sinew.scene.DefaultNode;
import org.sinew.values.Words;

/**
 * A Maya Binary file as a source of statements. Each chunk is decoded only when those before it have been carried out,
 * because only the node that they made can tell which of its numbers are angles and lengths.
 */
public final class BinaryStatements implements StatementSource {
    private static final Set<String> CONTAINERS = Set.of("CONS", "CONN", "PING", "FRDI", "FREF");

    private final SceneReading reading;
    private final int length;
    private final BinaryHeader header;
    private final TypeIds types;
    private final BinaryClues clues;
    private final AttributeUnits units;
    private final Iterator<MayaChunk> parts;
    private final Deque<Statement> ready = new ArrayDeque<>();

    /** Work that waits until the statements that are ready have been carried out. */
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    private int position;

    public BinaryStatements(byte[] bytes, SceneReading reading) {
        this.reading = reading;
        length = bytes.length;
        List<MayaChunk> all = unwrap(MayaChunk.outermost(bytes).children());
        if (all.isEmpty() || !isHeader(all.get(0))) {
            throw ChunkBytes.damage(all.isEmpty() ? 0 : all.get(0).offset(), "The file has no header.");
        }
        header = new BinaryHeader(all.get(0));
        List<NodeChunk> nodes =
                all.stream().flatMap(each -> NodeChunk.startOf(each).stream()).toList();
        types = new TypeIds(header, nodes, reading.scene.registry());
        clues = new BinaryClues(
                nodes,
                all.stream()
                        .filter(each -> each.tag().equals("CWFL"))
                        .map(LinkChunks.Link::read)
                        .toList());
        units = new AttributeUnits(reading);
        // A second header holds only counts.
        parts = all.stream().filter(each -> !isHeader(each)).iterator();
        ready.addAll(header.statements());
    }

    @Override
    public @Nullable Statement next() {
        while (ready.isEmpty() && (!waiting.isEmpty() || parts.hasNext())) {
            if (waiting.isEmpty()) {
                begin(parts.next());
            } else {
                waiting.remove().run();
            }
        }
        return ready.poll();
    }

    @Override
    public double fraction() {
        return (double) position / length;
    }

    @Override
    public TypeClues clues() {
        return clues;
    }

    @Override
    public void finish(SceneReading finished) {
        units.noteLosses();
    }

    private static boolean isHeader(MayaChunk chunk) {
        return chunk.isGroup() && chunk.tag().equals("HEAD");
    }

    /** Puts their chunks in place of the groups that only hold others. A node's type may have the id of one. */
    private static List<MayaChunk> unwrap(List<MayaChunk> chunks) {
        List<MayaChunk> parts = new ArrayList<>();
        for (Deque<MayaChunk> pending = new ArrayDeque<>(chunks); !pending.isEmpty(); ) {
            MayaChunk chunk = pending.pop();
            if (chunk.isGroup()
                    && CONTAINERS.contains(chunk.tag())
                    && NodeChunk.startOf(chunk).isEmpty()) {
                List<MayaChunk> inner = chunk.children();
                Collections.reverse(inner);
                inner.forEach(pending::push);
            } else {
                parts.add(chunk);
            }
        }
        return parts;
    }

    private void begin(MayaChunk part) {
        position = part.offset();
        Optional<NodeChunk> node = NodeChunk.startOf(part);
        if (node.isPresent()) {
            create(node.get(), part);
            return;
        }
        switch (part.tag()) {
            case "SLCT" -> {
                String name = part.first().orElse(part).bytes().lastString();
                ready.add(part.says("select", new Words.Builder().bare("-ne").string(name)));
                onceItExists(name, part, selected -> fill(selected, part));
            }
            case "CWFL" -> {
                LinkChunks.Link link = LinkChunks.Link.read(part);
                units.learnFrom(link);
                ready.add(part.says("connectAttr", link.words()));
            }
            case "RELA" -> ready.add(LinkChunks.relationship(part));
            case "PRNT" -> ready.add(LinkChunks.instance(part));
            case "FRDI", "FREF" -> ready.add(ReferenceChunks.file(part));
            default -> warn("chunk", part, "Left out a chunk of the unknown kind " + part.tag() + ".");
        }
    }

    private void create(NodeChunk node, MayaChunk group) {
        String id = node.typeId();
        Optional<String> type = types.known(id).or(() -> types.guessed(id));
        types.guessed(id)
                .ifPresent(guess -> warn(
                        "type " + id,
                        group,
                        "The type id " + id + " is taken for " + guess + ", going by the name of a node."));
        clues.reached(node);
        ready.addAll(node.statements(type.orElseGet(() -> TypeIds.standIn(id))));
        onceItExists(node.name(), group, made -> {
            if (type.isEmpty()) {
                TextLosses.note(made, "the name of the node type with the id " + id);
            }
            fill(made, group);
        });
    }

    /** The values of a node that the loader passes over, such as an imported file's default camera, are not decoded. */
    private void onceItExists(String name, MayaChunk group, Consumer<Node> work) {
        waiting.add(() -> {
            Node node = reading.node(name);
            if (node != null && (reading.isOpened() || !DefaultNode.is(node))) {
                work.accept(node);
            } else if (reading.isOpened()) {
                warn("absent", group, "Left out the values of \"" + name + "\", which is not there.");
            }
        });
    }

    private void fill(Node node, MayaChunk group) {
        NodeContents contents = new NodeContents(reading, header, units, node);
        group.children().stream().skip(1).forEach(chunk -> waiting.add(() -> ready.addAll(contents.read(chunk))));
    }

    private void warn(String kind, MayaChunk chunk, String text) {
        reading.loading.warn(kind, () -> reading.file.getFileName() + ", byte " + chunk.offset() + ": " + text);
    }
}
