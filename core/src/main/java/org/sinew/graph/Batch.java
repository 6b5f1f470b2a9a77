package org.sinew.graph;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Steps that one thread runs in a frame, arranged so that like work follows like and can be fused. */
final class Batch {
    private final Step[] steps;
    private final Runnable[] works;
    /** For each work, the step that a failure is charged to. */
    private final Step[] owners;

    /** Takes steps with writers before readers. */
    Batch(Step[] ordered) {
        steps = ordered;
        List<Runnable> arranged = new ArrayList<>();
        List<Step> firsts = new ArrayList<>();
        for (List<Step> alike : byLevelAndClass(ordered)) {
            if (alike.size() > 1 && workOf(alike.get(0)) instanceof Fusible fusible) {
                arranged.add(fusible.fuse(alike.stream().map(step -> step.work).toList()));
                firsts.add(alike.get(0));
            } else {
                alike.forEach(step -> arranged.add(workOf(step)));
                firsts.addAll(alike);
            }
        }
        works = arranged.toArray(Runnable[]::new);
        owners = firsts.toArray(Step.NONE);
    }

    Step[] steps() {
        return steps;
    }

    void runAll(Evaluator evaluator, boolean afterEdit) {
        for (int i = 0; i < works.length; i++) {
            try {
                if (afterEdit && works[i] instanceof Fusible.Fused fused) {
                    fused.refresh();
                }
                works[i].run();
            } catch (RuntimeException | LinkageError | StackOverflowError failure) {
                evaluator.report(owners[i], failure);
            }
        }
    }

    private static Runnable workOf(Step step) {
        return step.cycle == null ? step.work : step.cycle;
    }

    /** A step's level is one above the highest of those before it that it reads, so one level's are independent. */
    private static List<List<Step>> byLevelAndClass(Step[] ordered) {
        List<Map<Class<?>, List<Step>>> groups = new ArrayList<>();
        for (Step step : ordered) {
            if (step.cycle != null && step.cycle.steps[0] != step) {
                // The first step stands for the whole cycle.
                step.level = step.cycle.steps[0].level;
                continue;
            }
            int level = 0;
            for (Step writer : step.prerequisites()) {
                level = Math.max(level, writer.level + 1);
            }
            step.level = level;
            if (level == groups.size()) {
                groups.add(new LinkedHashMap<>());
            }
            groups.get(level)
                    .computeIfAbsent(workOf(step).getClass(), unused -> new ArrayList<>())
                    .add(step);
        }
        for (Step step : ordered) {
            step.level = -1;
        }
        return groups.stream().flatMap(level -> level.values().stream()).toList();
    }
}
