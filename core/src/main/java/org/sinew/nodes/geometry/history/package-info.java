/** Modelling history: the nodes that make geometry and change it. */
@NullMarked
package org.sinew.nodes.geometry.history;

import org.jspecify.annotations.NullMarked;
