/** Keys, the curve nodes that hold them, and the nodes that hand a curve's value on unchanged. */
@NullMarked
package org.sinew.anim.curve;

import org.jspecify.annotations.NullMarked;
