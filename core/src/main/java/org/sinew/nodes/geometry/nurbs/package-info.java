/** Makes NURBS curves and surfaces, and reads and spells them as files do. */
@NullMarked
package org.sinew.nodes.geometry.nurbs;

import org.jspecify.annotations.NullMarked;
