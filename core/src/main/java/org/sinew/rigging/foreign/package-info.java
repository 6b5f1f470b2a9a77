/** Finds the controls of a rig that Sinew did not build, and works out the values by which they show a pose. */
@NullMarked
package org.sinew.rigging.foreign;

import org.jspecify.annotations.NullMarked;
