/** The file behind the open scene, the parts of it that are exported, and what it holds. */
@NullMarked
package org.sinew.document;

import org.jspecify.annotations.NullMarked;
