/** Maya ASCII, the format of Sinew itself: opening, importing and saving. What is not understood is kept. */
@NullMarked
package org.sinew.io.ma;

import org.jspecify.annotations.NullMarked;
