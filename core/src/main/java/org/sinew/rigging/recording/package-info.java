/** Turns the poses of a body into the keys of a clip. */
@NullMarked
package org.sinew.rigging.recording;

import org.jspecify.annotations.NullMarked;
