/** Clips with their layers and tracks, and the wiring that plays the active ones. */
@NullMarked
package org.sinew.anim.clip;

import org.jspecify.annotations.NullMarked;
