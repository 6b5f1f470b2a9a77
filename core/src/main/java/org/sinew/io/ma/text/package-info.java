/** Statements from and to the text of a Maya ASCII file. */
@NullMarked
package org.sinew.io.ma.text;

import org.jspecify.annotations.NullMarked;
