package org.sinew.anim.clip;

import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Mixes every way of animating at random, on a character of the scene's own, a referenced one and a prop. After each step
 * every clip but the edited one gives the poses that it gave before. {@code -Dsinew.steps=N} makes a long run.
 */
class RandomClipEditsTest {
    private static final int STEPS_OF_A_SEED = 125;

    static IntStream seeds() {
        int first = Integer.getInteger("sinew.seed", 0);
        return IntStream.range(first, first + Math.max(1, Integer.getInteger("sinew.steps", 1000) / STEPS_OF_A_SEED));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noEditReachesAnotherClip(int seed, @TempDir Path folder) {
        ClipStage stage = new ClipStage(folder);
        ClipEdits edits = new ClipEdits(stage, new Random(seed));
        for (int step = 0; step < STEPS_OF_A_SEED; step++) {
            try {
                edits.step();
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError(
                        "Seed " + seed + ", step " + step + ": " + failure + "\n" + stage.log(), failure);
            }
        }
    }
}
