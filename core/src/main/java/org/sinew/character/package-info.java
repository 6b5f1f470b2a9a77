/** Characters: which nodes of a scene make up each, and their poses. */
@NullMarked
package org.sinew.character;

import org.jspecify.annotations.NullMarked;
