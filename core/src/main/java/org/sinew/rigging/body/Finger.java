package org.sinew.rigging.body;

/** A hand's fingers, from the thumb on. */
public enum Finger {
    THUMB,
    INDEX,
    MIDDLE,
    RING,
    PINKY
}
