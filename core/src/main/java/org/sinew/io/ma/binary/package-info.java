/** Maya Binary as a source of the statements that Maya ASCII would hold. */
@NullMarked
package org.sinew.io.ma.binary;

import org.jspecify.annotations.NullMarked;
