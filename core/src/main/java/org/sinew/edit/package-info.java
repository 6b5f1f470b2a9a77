/** Edits of the hierarchy that keep things where they are: reparenting, orienting, freezing and duplicating. */
@NullMarked
package org.sinew.edit;

import org.jspecify.annotations.NullMarked;
