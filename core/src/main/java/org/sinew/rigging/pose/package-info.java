/** Changes whole poses: back to the bind pose, mirrored, or between IK and FK. */
@NullMarked
package org.sinew.rigging.pose;

import org.jspecify.annotations.NullMarked;
