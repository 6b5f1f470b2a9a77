/** The statements of a Maya scene, from whatever source, and what they do to a scene. */
@NullMarked
package org.sinew.io.ma.statement;

import org.jspecify.annotations.NullMarked;
