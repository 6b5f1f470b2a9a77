/** The nodes that mix animation: layers, and keys against constraints. */
@NullMarked
package org.sinew.anim.blend;

import org.jspecify.annotations.NullMarked;
