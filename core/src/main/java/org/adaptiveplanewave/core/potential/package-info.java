/** What the solver knows of a potential: its Fourier expansions, with bounds on what they leave out. */
@NullMarked
package org.adaptiveplanewave.core.potential;

import org.jspecify.annotations.NullMarked;
