package org.sinew.ik;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;
import org.sinew.graph.Footprint;
import org.sinew.graph.Fusible;

/**
 * Solves many groups in a frame. The limbs of a crowd are mostly of a few kinds, and the first of each kind solves for
 * the rest, whose own skeletons and solvers then need not be fetched from memory.
 */
final class LimbBank implements Fusible.Fused, Footprint.Owner {
    private static final int NONE = -1;

    private final Runnable[] works;
    private final @Nullable Limb[] limbs;
    /** The index of the limb that solves for each. */
    private final int[] standIns;
    /** Bones that are animated are measured again without an edit, and are then like no others. */
    private final int[] comparedAt;

    private final Vector3d scratch = new Vector3d();

    /** Each group's own work, and its limb if it is one. */
    LimbBank(List<Runnable> works, @Nullable Limb[] limbs) {
        this.works = works.toArray(Runnable[]::new);
        this.limbs = limbs;
        standIns = new int[limbs.length];
        comparedAt = new int[limbs.length];
    }

    @Override
    public void refresh() {
        Map<List<Object>, Integer> firstOfKind = new HashMap<>();
        for (int i = 0; i < limbs.length; i++) {
            Limb limb = limbs[i];
            List<Object> kind = limb == null ? null : limb.measurements();
            standIns[i] = NONE;
            if (limb != null && kind != null) {
                standIns[i] = Objects.requireNonNullElse(firstOfKind.putIfAbsent(kind, i), i);
                comparedAt[i] = limb.goal().measurement;
            }
        }
    }

    @Override
    public void run() {
        for (int i = 0; i < works.length; i++) {
            Limb limb = unchanged(i);
            Limb standIn = unchanged(standIns[i]);
            if (limb == null || standIn == null || !standIn.solveFor(limb, scratch)) {
                works[i].run();
            }
        }
    }

    @Override
    public void addPartsTo(Footprint.Builder footprint) {
        footprint.add(limbs, standIns, comparedAt);
    }

    private @Nullable Limb unchanged(int index) {
        Limb limb = index == NONE ? null : limbs[index];
        return limb != null && limb.goal().measurement == comparedAt[index] ? limb : null;
    }
}
