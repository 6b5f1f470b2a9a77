package org.sinew.nodes.geometry.mesh;

import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.sinew.editor.Editor;
import org.sinew.graph.Table;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.nodes.geometry.PolyFaces;
import org.sinew.values.ArrayCodec;
import org.sinew.values.Literal;
import org.sinew.values.PathStep;
import org.sinew.values.WordReader;
import org.sinew.values.Words;

/** Reads and spells a mesh's edges: a {@link Table}, or the {@link PolyFaces} that they are still to be derived from. */
public final class EdgeCodec implements ArrayCodec {
    private static final int EDGES_IN_A_PIECE = 500;

    @Override
    public String name() {
        return Mesh.EDGES.typeName();
    }

    @Override
    public Editor edit(@Nullable Object value) {
        Table.Builder rows = tableOf(value).toBuilder();
        return new Editor() {
            @Override
            public void set(List<PathStep> steps, WordReader words) {
                for (int i = 0; words.hasNext(); i++) {
                    rows.set(Math.max(0, steps.get(0).first()) + i / 3, i % 3, words.number());
                }
            }

            @Override
            public Object finish() {
                return rows.build();
            }
        };
    }

    @Override
    public void spell(Object value, BiConsumer<String, Literal> pieces) {
        Table edges = tableOf(value);
        for (int first = 0; first < edges.rows(); first += EDGES_IN_A_PIECE) {
            int end = Math.min(edges.rows(), first + EDGES_IN_A_PIECE);
            Words.Builder words = new Words.Builder();
            for (int i = 3 * first; i < 3 * end; i++) {
                words.number(edges.get(i / 3, i % 3));
            }
            pieces.accept(
                    PathStep.spellRange(first, end - 1),
                    new Literal(null, words.build(), first == 0 ? edges.rows() : 0));
        }
    }

    private static Table tableOf(@Nullable Object value) {
        return value instanceof PolyFaces faces
                ? faces.deriveEdges().table()
                : value instanceof Table table ? table : Table.empty(3);
    }
}
