package org.sinew.ik;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.joml.Vector3d;
import org.sinew.graph.Footprint;
import org.sinew.graph.Fusible;

/**
 * Solves many limbs in a frame. Those of a crowd are mostly of a few kinds, and the first of each kind solves for the
 * rest, whose own skeletons and solvers then need not be fetched from memory.
 */
final class LimbBank implements Fusible.Fused, Footprint.Owner {
    private static final int NONE = -1;

    private final LimbSolver[] limbs;
    /** The index of the limb that solves for each. */
    private final int[] standIns;
    /** Bones that are animated are measured again without an edit, and are then like no others. */
    private final int[] comparedAt;

    private final Vector3d scratch = new Vector3d();

    LimbBank(LimbSolver[] limbs) {
        this.limbs = limbs;
        standIns = new int[limbs.length];
        comparedAt = new int[limbs.length];
    }

    @Override
    public void refresh() {
        Map<List<Object>, Integer> firstOfKind = new HashMap<>();
        for (int i = 0; i < limbs.length; i++) {
            List<Object> kind = limbs[i].measurements();
            standIns[i] = kind == null ? NONE : Objects.requireNonNullElse(firstOfKind.putIfAbsent(kind, i), i);
            comparedAt[i] = limbs[i].goal().measurement;
        }
    }

    @Override
    public void run() {
        for (int i = 0; i < limbs.length; i++) {
            int standIn = standIns[i];
            boolean shares = standIn != NONE && isAsCompared(i) && isAsCompared(standIn);
            if (!shares || !limbs[standIn].solveFor(limbs[i], scratch)) {
                limbs[i].run();
            }
        }
    }

    @Override
    public void addPartsTo(Footprint.Builder footprint) {
        footprint.add(limbs, standIns, comparedAt);
    }

    private boolean isAsCompared(int index) {
        return limbs[index].goal().measurement == comparedAt[index];
    }
}
