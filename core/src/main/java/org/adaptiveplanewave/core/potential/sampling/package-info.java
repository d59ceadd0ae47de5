/** The last resort for a formula: FFTs of its samples, with estimated errors. */
@NullMarked
package org.adaptiveplanewave.core.potential.sampling;

import org.jspecify.annotations.NullMarked;
