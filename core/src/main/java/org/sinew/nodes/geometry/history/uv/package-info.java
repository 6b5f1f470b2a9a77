/** The modelling operations that change only a mesh's UVs. */
@NullMarked
package org.sinew.nodes.geometry.history.uv;

import org.jspecify.annotations.NullMarked;
