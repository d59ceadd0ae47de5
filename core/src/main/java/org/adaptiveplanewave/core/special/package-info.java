/** Numerical building blocks: special functions, Legendre series, Gauss quadrature, and the way to the FFT library. */
@NullMarked
package org.adaptiveplanewave.core.special;

import org.jspecify.annotations.NullMarked;
