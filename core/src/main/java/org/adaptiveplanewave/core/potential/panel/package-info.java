/** Fourier coefficients of a function of one variable, from piecewise polynomials with proven errors. */
@NullMarked
package org.adaptiveplanewave.core.potential.panel;

import org.jspecify.annotations.NullMarked;
