/** Playback, and the plug-in that registers the animation nodes. */
@NullMarked
package org.sinew.anim;

import org.jspecify.annotations.NullMarked;
