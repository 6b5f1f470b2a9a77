/** Shots: what a camera films. */
@NullMarked
package org.sinew.camera;

import org.jspecify.annotations.NullMarked;
