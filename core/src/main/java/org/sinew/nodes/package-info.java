/** Registers the node types of geometry, which lie in several packages. */
@NullMarked
package org.sinew.nodes;

import org.jspecify.annotations.NullMarked;
