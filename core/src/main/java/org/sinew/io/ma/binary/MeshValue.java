package org.sinew.io.ma.binary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.ValueKind;
import org.sinew.io.ma.statement.Setting;
import org.sinew.values.Literal;
import org.sinew.values.PathStep;
import org.sinew.values.Words;

/** Spells a {@code MESH} value as the vertices, edges, normals and faces that text gives a mesh. */
final class MeshValue {
    private static final int INDEX = 0x1FFF_FFFF;
    private static final int ENDS_LOOP = 0x4000_0000;
    private static final int ENDS_FACE = 0x2000_0000;

    /** For each corner of each face, a UV or a colour of one set; -1 for none. */
    private record CornerValues(String tag, int set, int[] indices) {}

    private final ChunkBytes in;
    private final NumberSpelling numbers;
    private final List<Setting> settings = new ArrayList<>();

    private MeshValue(ChunkBytes in, NumberSpelling numbers) {
        this.in = in;
        this.numbers = numbers;
    }

    /** {@code lost} takes what has no spelling. */
    static List<Setting> read(ChunkBytes in, NumberSpelling numbers, Consumer<String> lost) {
        MeshValue mesh = new MeshValue(in, numbers);
        mesh.read(lost);
        return mesh.settings;
    }

    private void read(Consumer<String> lost) {
        vectors("vt", null, ValueKind.DISTANCE);
        edges();
        int[] corners = in.integers();
        if (vectors("n", "float3", ValueKind.NUMBER) > 0) {
            in.skip(4);
        }
        List<CornerValues> layers = new ArrayList<>();
        cornerValues("mu", corners.length, layers);
        if (in.hasNext()) {
            cornerValues("mc", corners.length, layers);
        }
        faces(corners, layers);
        for (int list = 0; list < 4 && in.remaining() >= 4; list++) {
            String count = in.tag();
            if (!count.equals("0x00000000")) {
                if (!count.equals("gtag")) {
                    lost.accept("the creases, hidden faces or pinned UVs of a mesh");
                }
                break;
            }
        }
    }

    private int vectors(String name, @Nullable String type, ValueKind kind) {
        int count = in.count(Float.BYTES);
        if (count % 3 != 0) {
            throw in.damage(count + " numbers are no list of vectors.");
        }
        Words.Builder words = new Words.Builder();
        for (int i = 0; i < count; i++) {
            numbers.number(kind, in.f32(), words);
        }
        add(name, count / 3, type, words);
        return count;
    }

    private void edges() {
        int[] ends = in.integers();
        Words.Builder words = new Words.Builder();
        for (int i = 0; i + 1 < ends.length; i += 2) {
            boolean hard = ends[i] < 0;
            words.number(ends[i] & INDEX).number(ends[i + 1] & INDEX).number(hard ? 0 : 1);
        }
        add("ed", ends.length / 2, null, words);
    }

    /** The UVs and colours themselves are also in chunks of their own. */
    private void cornerValues(String tag, int corners, List<CornerValues> layers) {
        for (int sets = in.count(13); sets > 0; sets--) {
            int set = in.i32();
            in.string();
            in.skip(tag.equals("mc") ? 4 : 0);
            in.skip(Float.BYTES * in.count(Float.BYTES));
            int[] indices = in.integers();
            if (indices.length == corners) {
                layers.add(new CornerValues(tag, set, indices));
            } else if (indices.length > 0) {
                throw in.damage("A mesh of " + corners + " corners has " + indices.length + " UVs or colours.");
            }
        }
    }

    private void faces(int[] corners, List<CornerValues> layers) {
        Words.Builder words = new Words.Builder();
        int faces = 0;
        boolean hole = false;
        int start = 0;
        for (int end = 1; end <= corners.length; end++) {
            if ((corners[end - 1] & ENDS_LOOP) != 0) {
                words.bare(hole ? "h" : "f").number(end - start);
                Arrays.stream(corners, start, end)
                        .forEach(edge -> words.number(edge < 0 ? -(edge & INDEX) - 1 : edge & INDEX));
                for (CornerValues layer : layers) {
                    if (Arrays.stream(layer.indices, start, end).anyMatch(index -> index >= 0)) {
                        words.bare(layer.tag).number(layer.set).number(end - start);
                        Arrays.stream(layer.indices, start, end).forEach(words::number);
                    }
                }
                faces += hole ? 0 : 1;
                hole = (corners[end - 1] & ENDS_FACE) == 0;
                start = end;
            }
        }
        if (start < corners.length) {
            throw in.damage("The last face of a mesh has no end.");
        }
        add("fc", faces, "polyFaces", words);
    }

    private void add(String name, int count, @Nullable String type, Words.Builder words) {
        if (count > 0) {
            settings.add(Setting.of(name + PathStep.spellRange(0, count - 1), new Literal(type, words.build(), count)));
        }
    }
}
