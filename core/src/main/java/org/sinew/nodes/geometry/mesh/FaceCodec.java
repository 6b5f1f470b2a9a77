package org.sinew.nodes.geometry.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.base.SinewException;
import org.sinew.editor.Editor;
import org.sinew.nodes.geometry.Mesh;
import org.sinew.nodes.geometry.PolyFaces;
import org.sinew.values.ArrayCodec;
import org.sinew.values.Literal;
import org.sinew.values.PathStep;
import org.sinew.values.WordReader;
import org.sinew.values.Words;

/** Reads and spells {@code polyFaces}: records of a tag, perhaps a set, a count and that many numbers. */
public final class FaceCodec implements ArrayCodec {
    private static final int FACES_IN_A_PIECE = 500;

    @Override
    public String name() {
        return Mesh.FACES.typeName();
    }

    @Override
    public Editor edit(@Nullable Object value) {
        Reader reader = new Reader();
        if (value instanceof PolyFaces faces) {
            spell(faces, (range, piece) -> reader.set(PathStep.parse("fc" + range), new WordReader(piece.words())));
        }
        return reader;
    }

    @Override
    public void spell(Object value, BiConsumer<String, Literal> pieces) {
        PolyFaces given = (PolyFaces) value;
        PolyFaces faces = given.meaning() == PolyFaces.Corners.EDGES ? given : given.along(given.deriveEdges());
        int total = faces.faceCount();
        int loop = 0;
        for (int first = 0; first < total; first += FACES_IN_A_PIECE) {
            int end = Math.min(total, first + FACES_IN_A_PIECE);
            Words.Builder words = new Words.Builder();
            for (int face = first; face < end; face++) {
                do {
                    spellLoop(faces, loop++, words);
                } while (faces.isHole(loop));
            }
            pieces.accept(
                    PathStep.spellRange(first, end - 1), new Literal(name(), words.build(), first == 0 ? total : 0));
        }
    }

    private static void spellLoop(PolyFaces faces, int loop, Words.Builder words) {
        int start = faces.starts()[loop];
        int end = faces.starts()[loop + 1];
        spellRun(faces.corners(), start, end, words.bare(faces.isHole(loop) ? "h" : "f"));
        faces.layers().forEach((layer, ids) -> {
            if (start < end && ids[start] != PolyFaces.ABSENT) {
                spellRun(ids, start, end, words.bare(layer.tag()).number(layer.set()));
            }
        });
    }

    private static void spellRun(int[] values, int start, int end, Words.Builder words) {
        words.number(end - start);
        for (int i = start; i < end; i++) {
            words.number(values[i]);
        }
    }

    private static final class Reader implements Editor {
        private final IntStream.Builder starts = IntStream.builder();
        private final IntStream.Builder corners = IntStream.builder();
        private final BitSet holes = new BitSet();
        private final Map<PolyFaces.Layer, int[]> layers = new LinkedHashMap<>();
        private int faceCount;
        private int loopCount;
        private int loopStart;
        private int cornerCount;

        @Override
        public void set(List<PathStep> steps, WordReader words) {
            if (Math.max(0, steps.get(0).first()) != faceCount) {
                throw SinewException.invalid("Faces must be given in order: the next one is " + faceCount + ".");
            }
            while (words.hasNext()) {
                String tag = words.text();
                switch (tag) {
                    case "f", "h" -> readLoop(tag.equals("h") && loopCount > 0, words);
                    case "mu", "mc" -> readLayer(new PolyFaces.Layer(tag, words.integer()), words);
                    case "mf", "mh" -> readLayer(PolyFaces.Layer.uvs(0), words);
                    case "fc" -> readLayer(new PolyFaces.Layer("mc", 0), words);
                    default -> throw SinewException.invalid("\"" + tag + "\" starts no part of a face.");
                }
            }
        }

        @Override
        public Object finish() {
            layers.replaceAll((layer, ids) -> resized(ids, cornerCount));
            return new PolyFaces(
                    PolyFaces.Corners.EDGES,
                    starts.add(cornerCount).build().toArray(),
                    corners.build().toArray(),
                    holes,
                    layers);
        }

        private void readLoop(boolean hole, WordReader words) {
            double[] edges = words.numbers(words.count(1));
            holes.set(loopCount++, hole);
            faceCount += hole ? 0 : 1;
            loopStart = cornerCount;
            starts.add(loopStart);
            cornerCount += edges.length;
            for (double edge : edges) {
                corners.add((int) edge);
            }
        }

        private void readLayer(PolyFaces.Layer layer, WordReader words) {
            int size = words.count(1);
            if (size != 0 && size != cornerCount - loopStart) {
                throw SinewException.invalid(
                        "A face of " + (cornerCount - loopStart) + " corners has " + size + " UVs or colours.");
            }
            int[] ids = layers.get(layer);
            if (ids == null || ids.length < cornerCount) {
                ids = resized(ids == null ? new int[0] : ids, 2 * cornerCount);
                layers.put(layer, ids);
            }
            for (int i = 0; i < size; i++) {
                ids[loopStart + i] = words.integer();
            }
        }

        private static int[] resized(int[] ids, int length) {
            int[] result = Arrays.copyOf(ids, length);
            Arrays.fill(result, Math.min(ids.length, length), length, PolyFaces.ABSENT);
            return result;
        }
    }
}
