package org.sinew.nodes.geometry.mesh;

/** The side of a face that starts at its corner number {@code index}. */
public record FaceSide(int face, int index) {}
