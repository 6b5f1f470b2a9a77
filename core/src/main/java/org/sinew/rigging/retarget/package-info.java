/** Carries motion from one body to another. */
@NullMarked
package org.sinew.rigging.retarget;

import org.jspecify.annotations.NullMarked;
