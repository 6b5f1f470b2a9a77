package org.sinew.scene;

import java.util.Arrays;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.sinew.graph.Fusible;

/** Computes a world matrix from the local one. */
record WorldProduct(TransformComponent channels, boolean inheritanceIsDriven, Matrix4dc above, Matrix4d world)
        implements Fusible {
    @Override
    public void run() {
        channels.parentMatrixOrAbove(above, world).mul(channels.matrix, world);
    }

    @Override
    public Fused fuse(List<Runnable> works) {
        return new Bank(works.stream().map(WorldProduct.class::cast).toArray(WorldProduct[]::new));
    }

    private static final class Bank implements Fused {
        private final WorldProduct[] works;
        private final Matrix4dc[] parents;
        private final Matrix4dc[] locals;
        private final Matrix4d[] worlds;
        private final boolean[] direct;

        Bank(WorldProduct[] works) {
            this.works = works;
            parents = Arrays.stream(works).map(WorldProduct::above).toArray(Matrix4dc[]::new);
            locals = Arrays.stream(works).map(work -> work.channels.matrix).toArray(Matrix4dc[]::new);
            worlds = Arrays.stream(works).map(WorldProduct::world).toArray(Matrix4d[]::new);
            direct = new boolean[works.length];
        }

        @Override
        public void refresh() {
            for (int i = 0; i < works.length; i++) {
                direct[i] = !works[i].inheritanceIsDriven && works[i].channels.followsParentDirectly();
            }
        }

        @Override
        public void run() {
            for (int i = 0; i < works.length; i++) {
                if (direct[i]) {
                    parents[i].mul(locals[i], worlds[i]);
                } else {
                    works[i].run();
                }
            }
        }
    }
}
