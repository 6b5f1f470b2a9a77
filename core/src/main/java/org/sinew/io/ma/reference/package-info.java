/** Referenced files, and the edits that a scene makes to them. */
@NullMarked
package org.sinew.io.ma.reference;

import org.jspecify.annotations.NullMarked;
