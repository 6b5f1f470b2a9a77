package org.sinew.graph;

/** Data whose state is an array of numbers, by which a cycle can tell whether it has come to rest. */
public interface PointData {
    double[] points();
}
