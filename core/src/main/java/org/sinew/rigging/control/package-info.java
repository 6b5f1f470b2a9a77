/** Builds a character's controls, and works out their keys. */
@NullMarked
package org.sinew.rigging.control;

import org.jspecify.annotations.NullMarked;
