/** What interval arithmetic tells of a formula's values: their range, and where they jump or are not finite. */
@NullMarked
package org.adaptiveplanewave.core.potential.range;

import org.jspecify.annotations.NullMarked;
