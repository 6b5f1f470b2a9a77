/** What the nodes of modelling history share: how they run, and how they say that they could not. */
@NullMarked
package org.sinew.nodes.geometry.history.step;

import org.jspecify.annotations.NullMarked;
