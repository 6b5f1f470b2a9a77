/** Finds the parts of a character's body, and measures them. */
@NullMarked
package org.sinew.rigging.body;

import org.jspecify.annotations.NullMarked;
