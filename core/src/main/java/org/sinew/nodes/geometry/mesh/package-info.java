/** Builds polygon meshes, and reads and spells them as files do. */
@NullMarked
package org.sinew.nodes.geometry.mesh;

import org.jspecify.annotations.NullMarked;
