/** Fourier coefficients of discs, spheres and ellipsoids, by the Hankel transform of their profile. */
@NullMarked
package org.adaptiveplanewave.core.potential.radial;

import org.jspecify.annotations.NullMarked;
