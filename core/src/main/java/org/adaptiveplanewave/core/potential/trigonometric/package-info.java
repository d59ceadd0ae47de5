/** Potentials that are finite Fourier sums, and so are expanded exactly. */
@NullMarked
package org.adaptiveplanewave.core.potential.trigonometric;

import org.jspecify.annotations.NullMarked;
