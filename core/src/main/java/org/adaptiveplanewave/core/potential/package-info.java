/** Periodic functions and their Fourier expansions, with bounds on what is left out. */
@NullMarked
package org.adaptiveplanewave.core.potential;

import org.jspecify.annotations.NullMarked;
