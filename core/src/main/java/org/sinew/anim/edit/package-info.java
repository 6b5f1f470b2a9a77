/** Edits of many keys at once: baking, filtering, simplifying and selecting. */
@NullMarked
package org.sinew.anim.edit;

import org.jspecify.annotations.NullMarked;
