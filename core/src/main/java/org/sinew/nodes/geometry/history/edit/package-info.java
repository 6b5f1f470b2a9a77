/** The modelling operations that change a mesh's vertices, edges and faces, numbered as Maya numbers them. */
@NullMarked
package org.sinew.nodes.geometry.history.edit;

import org.jspecify.annotations.NullMarked;
